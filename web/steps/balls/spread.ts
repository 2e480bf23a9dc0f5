// A query's virtual tree, and the reach that spreads over it.
import { html } from "lit";
import type { Ball } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { type Layout, type Link, type Point, RADIUS } from "../../drawing/layout.js";
import type { EdgeMark, VertexMark } from "../../drawing/marks.js";
import { pathBetween } from "../../model/graph.js";
import { plural } from "../../model/words.js";
import { heading } from "../panels.js";
import type { Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { tilesView } from "../tiles.js";

type Edge = EventOf<"virtual">;
type Reach = EventOf<"reach">;

/** A long edge bows away from the vertices that it skips. */
function linkOf({ layout, testCase }: Stage, { parent, vertex, length }: Edge): Link {
  const pointOf = (v: number) => layout.points[v] as Point;
  const [a, b] = [pointOf(parent), pointOf(vertex)];
  const lean = pathBetween(testCase, parent, vertex)
    .vertices.map(pointOf)
    .reduce((sum, { x, y }) => sum + (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x), 0);
  return { from: parent, to: vertex, bow: length === 1 ? 0 : (lean > 1 ? -2 : 2) * RADIUS };
}

export class Spread {
  readonly edges: Edge[];
  readonly root: number;
  /** By vertex of the virtual tree, in preorder; -1 if no ball reaches it. */
  readonly radii: Map<number, number>;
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
    const { points, links } = stage.layout;
    this.#layout = { points, links: [...links, ...this.edges.map((edge) => linkOf(stage, edge))] };
  }

  ballAt(centre: number): Ball {
    return { centre, radius: this.radii.get(centre) as number };
  }

  #step(caption: string, reach?: Reach): Step {
    const { stage } = this;
    const radii = [...this.radii];
    const scene = (): Scene => {
      const named = reach ? [reach.to] : this.balls.map(({ centre }) => centre);
      const marks = stage.light({ vertices: radii.map(([vertex]) => vertex), edges: [], named });
      for (const [vertex, radius] of radii)
        if (radius >= 0) (marks.vertices[vertex] as VertexMark).tag = `r=${radius}`;
      const virtual = this.edges.map(({ length }): EdgeMark => ({ label: `${length}`, tone: "lit" }));
      marks.edges.push(...virtual);
      const tiles = radii.map(([vertex, radius]) => ({
        label: stage.name(vertex),
        count: radius < 0 ? "–" : `r=${radius}`,
        focus: vertex === reach?.to,
      }));
      return {
        marks,
        layout: this.#layout,
        legend: "Lit: the virtual tree, with each edge’s length.",
        below: html`${heading("Reach", "The most radius that a ball has left on arriving.")}${tilesView("Reach", tiles)}`,
      };
    };
    return { caption, scene };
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
      ? `and ${this.stage.names(forks)}, where their ways to the root join`
      : "alone, since their ways to the root join at no other vertex";
    return [
      this.#step(
        `The virtual tree keeps the centres ${joined}; each stretch between these ${this.radii.size} vertices becomes one edge with a length.`,
      ),
      ...this.#tellPass(true),
      ...this.#tellPass(false),
    ];
  }
}
