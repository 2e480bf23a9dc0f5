// The balls of the virtual tree added up, and the overlap on each of its edges subtracted.
import { html } from "lit";
import type { Ball } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { pathBetween } from "../../common/graph.js";
import { list, plural } from "../../common/words.js";
import { fillOf } from "../../drawing/marks.js";
import { figureLine, sumsView } from "../panels.js";
import type { Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import type { Centroids } from "./centroids.js";
import type { Spread } from "./spread.js";
import { ballOf, radiusTags, unionOf } from "./tree.js";

interface Term {
  name: string;
  vertices: number[];
  sign: 1 | -1;
}

/** The vertices within `radius` of one centre, or of both ends of an edge. */
interface Overlap extends Term {
  edge: EventOf<"virtual">;
  halfEdges: number;
  centres: number[];
  radius: number;
}

const MOST_TERMS = 6;
const SUBTRACTING_CODE = ["overlap_size", "union_size: total -="];
const [LOWER_ONLY, UPPER_ONLY, BOTH] = [fillOf(0), fillOf(1), fillOf(3)];

const sum = (terms: readonly Term[]): number =>
  terms.reduce((total, { vertices, sign }) => total + sign * vertices.length, 0);

export class Overlaps {
  readonly #steps: Step[] = [];
  readonly #terms: Term[] = [];

  constructor(
    private readonly stage: Stage,
    private readonly centroids: Centroids,
    private readonly spread: Spread,
  ) {}

  /** Lights the vertices of `fresh`, which are new terms. A `pair` of balls is drawn in colours. */
  #say(caption: string, code: string[], fresh: readonly Term[], pair?: [Ball, Ball]): void {
    const { stage } = this;
    this.#terms.push(...fresh);
    const [terms, balls] = [[...this.#terms], pair ?? this.spread.balls];
    const scene = (): Scene => {
      const vertices = (fresh.length ? fresh : terms).flatMap((term) => term.vertices);
      const marks = stage.light({ vertices, tags: radiusTags(balls) });
      const [lower = [], upper = []] = pair?.map((ball) => ballOf(stage, ball)) ?? [];
      for (const [vertex, mark] of marks.vertices.entries()) {
        const times = terms.reduce((all, term) => all + (term.vertices.includes(vertex) ? term.sign : 0), 0);
        if (times) mark.note = `×${times}`;
        if (lower.includes(vertex)) mark.fill = upper.includes(vertex) ? BOTH : LOWER_ONLY;
        else if (upper.includes(vertex)) mark.fill = UPPER_ONLY;
      }
      const rows = terms.map((term) => [term.name, `${term.sign > 0 ? "+" : "−"}${term.vertices.length}`]);
      const focus = fresh[0]?.sign === -1 ? terms.length - 1 : undefined;
      return {
        marks,
        legend: `×: times counted. ${pair ? "Yellow and blue: in one ball. Lit: in both." : "r: a radius."}`,
        beside: html`<div>${figureLine(sum(terms), "counted")}
          ${sumsView("Terms", { columns: ["Term", "Vertices"], rows, focus })}</div>`,
      };
    };
    this.#steps.push({ caption, code, scene });
  }

  #addBalls(slowly: boolean): void {
    const { stage, spread } = this;
    const balls = spread.balls.filter(({ radius }) => radius >= 0);
    for (const ball of balls) this.#steps.push(...this.centroids.tellOnce(ball));
    const terms = balls.map(
      (ball): Term => ({
        name: `Ball of ${stage.name(ball.centre)}`,
        vertices: ballOf(stage, ball),
        sign: 1,
      }),
    );
    const sizes =
      terms.length > MOST_TERMS ? "" : `${terms.map(({ vertices }) => vertices.length).join(" + ")} = `;
    const plan = slowly
      ? " A vertex that lies in several is counted several times. So each edge of the virtual tree subtracts the overlap of the balls at its ends."
      : "";
    this.#say(
      terms.length > 1
        ? `The distance tables give the sizes of the virtual tree’s balls: ${sizes}${sum(terms)}.${plan}`
        : `There is only one ball, and the distance tables give its size: ${sum(terms)}.`,
      ["union_size: total +="],
      terms,
    );
  }

  #overlapOn(edge: EventOf<"virtual">, halfEdges: number): Overlap {
    const { stage } = this;
    const path = pathBetween(stage.testCase, edge.vertex, edge.parent).vertices;
    const centres = path.slice(Math.floor(halfEdges / 2), Math.ceil(halfEdges / 2) + 1);
    const radius = this.spread.ballAt(edge.vertex).radius - Math.ceil(halfEdges / 2);
    const vertices = unionOf(
      stage,
      centres.map((centre) => ({ centre, radius })),
    );
    const name = `Overlap of ${stage.name(edge.parent)} and ${stage.name(edge.vertex)}`;
    return { name, vertices, sign: -1, edge, halfEdges, centres, radius };
  }

  /** Such as "the virtual edges 1–4 and 4–6". */
  #edgeNames(overlaps: readonly Overlap[]): string {
    if (overlaps.length > MOST_TERMS) return `${overlaps.length} virtual edges`;
    const names = overlaps.map(
      ({ edge }) => `${this.stage.name(edge.parent)}–${this.stage.name(edge.vertex)}`,
    );
    return `the virtual ${names.length > 1 ? "edges" : "edge"} ${list(names)}`;
  }

  #subtractCrossing(overlap: Overlap): void {
    const { stage, spread } = this;
    const { edge, halfEdges, centres, radius, vertices } = overlap;
    const [lower, upper] = [spread.ballAt(edge.vertex), spread.ballAt(edge.parent)];
    const [a, b] = centres.map((centre) => stage.name(centre));
    const shape = b
      ? `in the middle of an edge. The overlap is the vertices within ${plural(radius, "edge")} of its ends, ${a} and ${b}`
      : `at vertex ${a}. The overlap is the ball of radius ${radius} there`;
    this.#say(
      `Vertices ${stage.name(edge.parent)} and ${stage.name(edge.vertex)} are ${edge.length} apart. Their balls have the same radius left at (${lower.radius} − ${upper.radius} + ${edge.length}) / 2 = ${plural(halfEdges / 2, "edge")} from vertex ${stage.name(edge.vertex)}, ${shape}: subtract ${vertices.length}.`,
      SUBTRACTING_CODE,
      [overlap],
      [lower, upper],
    );
  }

  #subtract(overlaps: readonly Overlap[]): void {
    const empty = overlaps.filter(({ radius }) => radius < 0);
    const others = overlaps.filter(({ radius }) => radius >= 0);
    const nested = others.filter(({ halfEdges, edge }) => halfEdges % (2 * edge.length) === 0);
    if (nested.length)
      this.#say(
        `On ${this.#edgeNames(nested)}, the ball at one end lies inside the ball at the other. The overlap is then the whole of the inner ball: subtract ${-sum(nested)}${nested.length > 1 ? " in all" : ""}.`,
        SUBTRACTING_CODE,
        nested,
      );
    for (const overlap of others) if (!nested.includes(overlap)) this.#subtractCrossing(overlap);
    if (empty.length)
      this.#say(
        `On ${this.#edgeNames(empty)}, no vertex is in a ball at both ends, so there is nothing to subtract.`,
        SUBTRACTING_CODE,
        [],
      );
  }

  tell(events: readonly TraceEvent[], query: number, slowly: boolean): Step[] {
    const overlaps = events.filter((event) => event.kind === "overlap");
    const halfEdgesOf = new Map(overlaps.map(({ vertex, halfEdges }) => [vertex, halfEdges]));
    this.#addBalls(slowly);
    const added = sum(this.#terms);
    this.#subtract(
      this.spread.tree.edges.map((edge) => this.#overlapOn(edge, halfEdgesOf.get(edge.vertex) as number)),
    );
    const total = sum(this.#terms);
    const balance = added > total ? `: ${added} − ${added - total} = ${total}` : "";
    this.#say(
      `Every covered vertex is counted exactly once${balance}. So the answer to query ${query + 1} is ${this.stage.trace.answers[query]}.`,
      ["union_size"],
      [],
    );
    return this.#steps;
  }
}
