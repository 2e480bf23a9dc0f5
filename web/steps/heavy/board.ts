// The heavy paths with the numbers that they hold now, and the steps told so far.
//
// Every number belongs to a vertex, its holder. A weight is held by its edge's lower end, and that
// of the closing edge by the root.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import type { Layout } from "../../drawing/layout.js";
import { fillOf, type Marks, marksOf } from "../../drawing/marks.js";
import type { Stage, Tag } from "../stage.js";
import type { Step } from "../story.js";
import { tilesView } from "../tiles.js";
import { type Chart, chartView, type Group } from "./chart.js";
import { heavyPathsOf } from "./decomposition.js";
import { type Figures, type Kind, kindOf, signed } from "./summary.js";
import { turnedToFit } from "./turn.js";

export interface Sight {
  /** The holders whose numbers are lit. */
  lit?: readonly number[];
  chart?: Chart;
  /** How each figure of a join was worked out. */
  working?: [name: string, sum: string, result: bigint][];
  /** Notes each vertex's subtree size in place of the numbers. */
  sizes?: boolean;
  code?: Step["code"];
}

function workingView({ working }: Sight) {
  const lines = working?.map(
    ([name, sum, result]) => html`<dt>${name}</dt><dd>${sum} = <b>${signed(result)}</b></dd>`,
  );
  return (
    lines && html`<div class="working"><p class="strip-title"><b>The join</b></p><dl>${lines}</dl></div>`
  );
}

export class Board {
  readonly steps: Step[] = [];
  readonly kind: Kind;
  readonly onEdges: boolean;
  readonly ring: EventOf<"ring"> | undefined;
  /** Each from its top down. */
  readonly paths: number[][];
  readonly #layout: Layout;
  /** By holder: its edge, or -1. */
  readonly #edges: number[];
  /** By holder. It is replaced, never changed, since steps keep it. */
  #numbers: Figures;
  /** How much the story has introduced: the closing edge, then heavy edges, then heavy paths. */
  shown: "graph" | "tree" | "heavy edges" | "paths" = "graph";
  query: number | undefined;
  tags: readonly Tag[] = [];
  /** By heavy path: the cells of its segment tree that have a pending flip. */
  readonly pending = new Map<readonly number[], Set<number>>();
  readonly #explained = new Set<string>();

  constructor(readonly stage: Stage) {
    const { testCase, plain } = stage;
    const { weights, values } = testCase;
    this.kind = kindOf(stage.problem.question);
    this.onEdges = !!weights;
    this.ring = stage.all("ring")[0];
    this.#layout = this.ring ? turnedToFit(stage.layout) : stage.layout;
    this.paths = heavyPathsOf(stage);
    this.#edges = plain.vertices.map((_, v) =>
      stage.place(v).parent < 0 ? (this.ring?.closingEdge ?? -1) : stage.edgeAbove(v),
    );
    this.#numbers = this.#edges.map((edge, v) => (weights ? weights[edge] : values?.[v]) ?? 0n);
  }

  /** True once for each topic. What has been explained at length is afterwards told in brief. */
  firstTime(topic: string): boolean {
    return !this.#explained.has(topic) && !!this.#explained.add(topic);
  }

  tagEnds(u: number, v: number): void {
    this.tags = [
      [u, "u"],
      [v, "v"],
      // A drawing round the cycle does not have the root at its top.
      ...(this.ring ? [[this.stage.preorder[0]?.vertex, "root"] as Tag] : []),
    ];
  }

  /** The other end of a holder's edge, or -1. */
  above(holder: number): number {
    const { parent } = this.stage.place(holder);
    return parent < 0 ? (this.ring?.far ?? -1) : parent;
  }

  pathOf(holder: number): number[] {
    return this.paths.find((path) => path.includes(holder)) as number[];
  }

  number(holder: number): bigint {
    return this.#numbers[holder] as bigint;
  }

  change(holders: readonly number[], to: (old: bigint) => bigint): void {
    this.#numbers = this.#numbers.map((number, v) => (holders.includes(v) ? to(number) : number));
  }

  /** A holder's vertex, or its edge in the direction of travel. */
  label(holder: number, upward = false): string {
    const { stage } = this;
    if (!this.onEdges) return stage.name(holder);
    if (this.above(holder) < 0) return "root";
    const ends = [stage.name(this.above(holder)), stage.name(holder)];
    return (upward ? ends.reverse() : ends).join("–");
  }

  group(name: string, holders: readonly number[], upward = false): Group {
    return { name, columns: holders.map((v) => ({ label: this.label(v, upward), number: this.number(v) })) };
  }

  #marks(numbers: Figures, shown: Board["shown"], tags: readonly Tag[], { lit, sizes }: Sight): Marks {
    const { stage, onEdges } = this;
    const held = this.#edges;
    const now = onEdges
      ? { weights: stage.testCase.weights?.map((_, edge) => numbers[held.indexOf(edge)] as bigint) }
      : { values: BigInt64Array.from(numbers) };
    const current = marksOf(stage.problem, { ...stage.testCase, ...now } as Stage["testCase"]);
    const toned = stage.light({
      vertices: lit?.flatMap((v) => (onEdges ? [v, this.above(v)] : v)) ?? [],
      edges: onEdges ? lit?.map((v) => held[v] as number) : undefined,
      tags,
    });
    return {
      vertices: current.vertices.map((mark, v) => ({
        ...mark,
        note: sizes ? `${stage.place(v).size}` : mark.note,
        fill: shown === "paths" ? fillOf(this.paths.indexOf(this.pathOf(v))) : undefined,
        tag: toned.vertices[v]?.tag,
        tone: lit && toned.vertices[v]?.tone,
      })),
      edges: current.edges.map((mark, edge) => {
        const holder = held.indexOf(edge);
        return {
          ...(sizes ? {} : mark),
          heavy: (shown === "heavy edges" || shown === "paths") && stage.place(holder).top !== holder,
          dashed: shown !== "graph" && edge === this.ring?.closingEdge,
          tone: lit && toned.edges[edge]?.tone,
        };
      }),
    };
  }

  #pathsView(numbers: Figures, lit: readonly number[] = []) {
    const { stage } = this;
    const rows = this.paths.map((path, i) =>
      tilesView(
        `Heavy path from ${stage.name(path[0] as number)}`,
        path.map((v) => ({
          label: stage.name(v),
          fill: fillOf(i),
          count: signed(numbers[v]),
          focus: lit.includes(v),
        })),
      ),
    );
    return html`<div>
      <p class="strip-title"><b>Heavy paths</b>
        <span class="hint">top first, with ${this.onEdges ? "the weight above each vertex" : "each vertex’s value"}</span></p>
      <div class="heavy-paths" role="group" aria-label="Heavy paths" tabindex="0">${rows}</div></div>`;
  }

  say(caption: string, sight: Sight = {}): void {
    const { shown, tags, query, stage } = this;
    const numbers = this.#numbers;
    const legend = [
      sight.sizes ? "Small numbers: subtree sizes." : !this.onEdges && stage.legend,
      (shown === "heavy edges" || shown === "paths") && "Thick: heavy edge.",
      shown === "paths" && "One colour: one heavy path.",
      this.ring && shown !== "graph" && "Dashed: closing edge.",
    ];
    const scene = () => ({
      marks: this.#marks(numbers, shown, tags, sight),
      layout: this.#layout,
      legend: legend.filter(Boolean).join(" "),
      below: sight.chart && chartView(sight.chart),
      beside: shown === "paths" && (workingView(sight) ?? this.#pathsView(numbers, sight.lit)),
    });
    this.steps.push({ caption, query, code: sight.code, scene });
  }
}
