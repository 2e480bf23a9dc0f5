// A query's virtual tree, and the reach that spreads over it.
import { html } from "lit";
import type { Ball } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { pathBetween } from "../../common/graph.js";
import { plural } from "../../common/words.js";
import { type Layout, layOut } from "../../drawing/layout.js";
import type { Marks } from "../../drawing/marks.js";
import { heading } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { tilesView } from "../tiles.js";

type Edge = EventOf<"virtual">;
type Reach = EventOf<"reach">;

export class Spread {
  readonly edges: Edge[];
  readonly root: number;
  /** By vertex of the virtual tree, in preorder; -1 if no ball reaches it. */
  readonly radii: Map<number, number>;
  /** Of the virtual tree alone. */
  readonly #layout: Layout;

  constructor(
    private readonly stage: Stage,
    private readonly balls: readonly Ball[],
    private readonly events: readonly TraceEvent[],
  ) {
    this.edges = events.filter((event) => event.kind === "virtual");
    this.root = this.edges[0]?.parent ?? (balls[0] as Ball).centre;
    this.radii = new Map([this.root, ...this.edges.map(({ vertex }) => vertex)].map((v) => [v, -1]));
    for (const { centre, radius } of balls)
      this.radii.set(centre, Math.max(radius, this.ballAt(centre).radius));
    const vertices = [...this.radii.keys()];
    const ends = this.edges.flatMap(({ parent, vertex }) => [parent, vertex]);
    const edges = Int32Array.from(ends, (end) => vertices.indexOf(end));
    this.#layout = layOut("tree", { vertexCount: vertices.length, edges });
  }

  ballAt(centre: number): Ball {
    return { centre, radius: this.radii.get(centre) as number };
  }

  #reachView(focus?: number) {
    const tiles = [...this.radii].map(([vertex, radius]) => ({
      label: this.stage.name(vertex),
      count: radius < 0 ? "–" : `r=${radius}`,
      focus: vertex === focus,
    }));
    return html`${heading("Reach", "The most radius that a ball has left on arriving.")}${tilesView("Reach", tiles)}`;
  }

  /** The virtual tree where it lies in the whole tree. */
  #stepInPlace(caption: string): Step {
    const { stage } = this;
    const vertices = [...this.radii.keys()];
    const edges = this.edges.flatMap(
      ({ parent, vertex }) => pathBetween(stage.testCase, parent, vertex).edges,
    );
    const named = this.balls.map(({ centre }) => centre);
    const tags = vertices.filter((vertex) => !named.includes(vertex)).map((vertex): Tag => [vertex, "LCA"]);
    const below = this.#reachView();
    return { caption, scene: () => ({ marks: stage.light({ vertices, edges, named, tags }), below }) };
  }

  /** The virtual tree alone. */
  #step(caption: string, reach?: Reach): Step {
    const ends = [reach?.from, reach?.to];
    const marks: Marks = {
      vertices: [...this.radii].map(([vertex, radius]) => ({
        ...this.stage.mark(vertex),
        tag: radius < 0 ? undefined : `r=${radius}`,
        tone: vertex === reach?.to ? "named" : vertex === reach?.from ? "lit" : undefined,
      })),
      edges: this.edges.map(({ parent, vertex, length }) => ({
        label: `${length}`,
        tone: ends.includes(parent) && ends.includes(vertex) ? "lit" : undefined,
      })),
    };
    const legend = "The virtual tree. On each edge: its length.";
    const scene: Scene = { marks, layout: this.#layout, legend, below: this.#reachView(reach?.to) };
    return { caption, scene: () => scene };
  }

  #tellPass(upward: boolean): Step[] {
    const { stage } = this;
    const way = upward ? "up" : "down";
    const steps: Step[] = [];
    for (const event of this.events) {
      if (event.kind !== "reach" || event.upward !== upward) continue;
      const [before, offered] = [this.ballAt(event.to).radius, this.ballAt(event.from).radius];
      if (event.radius === before) continue;
      this.radii.set(event.to, event.radius);
      const why = before < 0 ? "which no ball had reached" : `which beats the ${before} it had`;
      const caption = `Reach spreads ${way}: radius ${offered} at vertex ${stage.name(event.from)}, less ${plural(offered - event.radius, "edge")}, leaves ${event.radius} at vertex ${stage.name(event.to)}, ${why}; this smaller ball lies inside the first, so the union is the same.`;
      steps.push(this.#step(caption, event));
    }
    if (steps.length) return steps;
    return [
      this.#step(
        `Each vertex offers its radius ${way} the virtual tree, less the edge’s length, but every offer runs out or is no better than what is there.`,
      ),
    ];
  }

  /** Leaves `radii` as they are once spread. */
  tell(): Step[] {
    if (!this.edges.length) return [];
    const forks = [...this.radii.keys()].filter((vertex) => this.ballAt(vertex).radius < 0);
    const joined = forks.length
      ? `, with ${this.stage.names(forks)}, where their ways up join (the lowest common ancestor, or LCA)`
      : ", and here those ways fork at no other vertex";
    return [
      this.#stepInPlace(
        `One ball overtakes another only on the way between their centres, so the centres are picked out${joined}.`,
      ),
      this.#step(
        `These ${this.radii.size} vertices make the virtual tree, in which each stretch between two of them is one edge with a length, however large the real tree is.`,
      ),
      ...this.#tellPass(true),
      ...this.#tellPass(false),
    ];
  }
}
