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

type Edge = EventOf<"virtual"> & { halfEdges: number };

interface Term {
  name: string;
  vertices: number[];
  sign: 1 | -1;
}

const MOST_TERMS = 6;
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
      const focus = pair && terms.length - 1;
      return {
        marks,
        legend: `×: times counted. ${pair ? "Yellow and blue: in one ball. Lit: in both." : "r: a radius."}`,
        beside: html`<div>${figureLine(sum(terms), "counted")}
          ${sumsView("Terms", { columns: ["Term", "Vertices"], rows, focus })}</div>`,
      };
    };
    this.#steps.push({ caption, code, scene });
  }

  #addBalls(): void {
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
    this.#say(
      terms.length > 1
        ? `The distance tables give the size of the ball at each vertex of the virtual tree: ${sizes}${sum(terms)} in all. A vertex that lies in several balls is counted several times, so the overlap of the two balls on each virtual edge is subtracted next.`
        : `There is only one ball, and the distance tables give its size: ${sum(terms)}.`,
      ["union_size: total +="],
      terms,
    );
  }

  /** The overlap is the ball of this radius around one centre, or around both ends of an edge. */
  #overlapOn({ vertex, parent, halfEdges }: Edge) {
    const { stage } = this;
    const path = pathBetween(stage.testCase, vertex, parent).vertices;
    const centres = path.slice(Math.floor(halfEdges / 2), Math.ceil(halfEdges / 2) + 1);
    const radius = this.spread.ballAt(vertex).radius - Math.ceil(halfEdges / 2);
    const vertices = unionOf(
      stage,
      centres.map((centre) => ({ centre, radius })),
    );
    const term: Term = {
      name: `Overlap of ${stage.name(parent)} and ${stage.name(vertex)}`,
      vertices,
      sign: -1,
    };
    return { centres, radius, term };
  }

  #subtract(edge: Edge): void {
    const { stage, spread } = this;
    const { centres, radius, term } = this.#overlapOn(edge);
    const pair: [Ball, Ball] = [spread.ballAt(edge.vertex), spread.ballAt(edge.parent)];
    const [lower, upper] = [stage.name(edge.vertex), stage.name(edge.parent)];
    const [a, b] = centres.map((centre) => stage.name(centre));
    const place = `(${pair[0].radius} − ${pair[1].radius} + ${edge.length}) / 2 = ${plural(edge.halfEdges / 2, "edge")}`;
    const inside = [edge.vertex, edge.parent].includes(centres[0] as number) && !b;
    const shape = b
      ? `in the middle of an edge. Their overlap is the vertices within ${radius} of its ends, ${a} and ${b}`
      : `at vertex ${a}. Their overlap is the ball of radius ${radius} there`;
    const size = plural(term.vertices.length, "vertex", "vertices");
    this.#say(
      inside
        ? `The ball of ${a} lies inside the ball of ${a === lower ? upper : lower}, so their overlap is all of it. Subtract its ${size}.`
        : `The balls of ${lower} (r=${pair[0].radius}) and ${upper} (r=${pair[1].radius}) are ${plural(edge.length, "edge")} apart. They have the same radius left ${place} from ${lower}, ${shape}. Subtract its ${size}.`,
      ["overlap_size", "union_size: total -="],
      [term],
      pair,
    );
  }

  tell(events: readonly TraceEvent[], query: number): Step[] {
    const { stage } = this;
    const overlaps = events.filter((event) => event.kind === "overlap");
    const edges = this.spread.tree.edges.map(
      (edge) =>
        ({ ...edge, halfEdges: overlaps.find(({ vertex }) => vertex === edge.vertex)?.halfEdges }) as Edge,
    );
    const apart = edges.filter((edge) => this.#overlapOn(edge).radius < 0);
    this.#addBalls();
    for (const edge of edges) if (!apart.includes(edge)) this.#subtract(edge);
    if (apart.length) {
      const names = apart.map(({ parent, vertex }) => `from ${stage.name(parent)} to ${stage.name(vertex)}`);
      const which =
        names.length > MOST_TERMS
          ? `${names.length} edges`
          : `the ${names.length > 1 ? "edges" : "edge"} ${list(names)}`;
      this.#say(
        `On ${which} of the virtual tree, the two ends have no vertex that is in both their balls, so there is nothing to subtract.`,
        ["overlap_size: return"],
        [],
      );
    }
    const added = sum(this.#terms.filter(({ sign }) => sign > 0));
    const total = sum(this.#terms);
    const balance = added > total ? `: ${added} − ${added - total} = ${total}` : "";
    this.#say(
      `Every covered vertex is now counted exactly once${balance}. So the answer to query ${query + 1} is ${stage.trace.answers[query]}.`,
      ["main: printf"],
      [],
    );
    return this.#steps;
  }
}
