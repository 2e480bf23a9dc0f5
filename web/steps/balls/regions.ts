// The tree divided into regions, in each of which only one ball matters.
import { html } from "lit";
import type { Ball } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { type EdgeMark, fillOf, letters } from "../../drawing/marks.js";
import { figureLine, heading, sumsView } from "../panels.js";
import type { Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { swatch } from "../tiles.js";
import type { Centroids } from "./centroids.js";
import type { Spread } from "./spread.js";
import { ballOf, radiusTags, signed, subtreeOf } from "./tree.js";

interface Region extends Ball {
  top: number;
  count: number;
}

export class Regions {
  readonly steps: Step[] = [];
  readonly #regions: Region[] = [];
  /** By vertex. */
  readonly #regionOf: number[];
  /** By vertex: whether it is in its region's count. */
  readonly #counted: boolean[];

  constructor(
    private readonly stage: Stage,
    private readonly centroids: Centroids,
    private readonly spread: Spread,
  ) {
    this.#regionOf = stage.preorder.map(() => 0);
    this.#counted = stage.preorder.map(() => false);
  }

  get total(): number {
    return this.#regions.reduce((sum, { count }) => sum + count, 0);
  }

  /** `sized` are balls whose centroids to list. */
  #say(caption: string, focus?: number, sized: readonly Ball[] = [], named: number[] = []): void {
    const { stage, total } = this;
    const [regions, regionOf] = [structuredClone(this.#regions), [...this.#regionOf]];
    const vertices = [...this.#counted.keys()].filter((vertex) => this.#counted[vertex]);
    const scene = (): Scene => {
      const tags = radiusTags(regions);
      const marks = stage.light({
        vertices,
        tags,
        named: named.filter((vertex) => vertices.includes(vertex)),
      });
      for (const [vertex, mark] of marks.vertices.entries()) {
        const region = regionOf[vertex] as number;
        Object.assign(mark, { note: letters(region), fill: fillOf(region) });
      }
      for (const { top } of regions.slice(1)) (marks.edges[stage.edgeAbove(top)] as EdgeMark).tone = "cut";
      const rows = regions.map(({ centre, radius, count }, i) => [
        swatch(letters(i), fillOf(i)),
        stage.name(centre),
        radius < 0 ? "–" : radius,
        count,
      ]);
      const tables = sized.filter(({ radius }) => radius >= 0).map((ball) => this.centroids.table(ball));
      return {
        marks,
        legend: "Letters are regions. Lit: counted.",
        below: tables.length
          ? tables
          : heading(
              "Regions",
              "In each, one ball reaches at least as far as any other. A ball that enters a subtree covers it down to some depth. A persistent segment tree, which keeps the depths of every prefix of the preorder, counts those vertices.",
            ),
        beside: html`<div>${figureLine(total, "counted")}
          ${sumsView("Regions", { columns: ["Region", "Centre", "Radius", "Count"], rows, focus })}</div>`,
      };
    };
    this.steps.push({ caption, scene });
  }

  #count(ball: Ball, region: number): void {
    for (const vertex of ballOf(this.stage, ball))
      if (this.#regionOf[vertex] === region) this.#counted[vertex] = true;
  }

  #tellTop(): void {
    const { centroids, spread } = this;
    const ball = spread.balls[0] as Ball;
    const region = { ...ball, top: 0, count: 0 };
    const name = this.stage.name(ball.centre);
    const opening = `The whole tree starts as one region, A, which belongs to vertex ${name}${spread.tree.edges.length ? ", the root of the virtual tree" : ""}`;
    this.#regions.push(region);
    if (ball.radius < 0) {
      this.#say(`${opening}. No ball reaches that vertex, so A counts 0.`, 0);
      return;
    }
    const lesson = centroids.tellOnce(ball);
    if (lesson.length)
      this.#say(`${opening}. Its ball, of radius ${ball.radius}, is the first to be counted.`, 0);
    this.steps.push(...lesson);
    region.count = centroids.sizeOf(ball);
    this.#count(ball, 0);
    const outcome = `Region A counts the whole of its ball, ${plural(region.count, "vertex", "vertices")}`;
    this.#say(
      lesson.length
        ? `${outcome}.`
        : `${opening}. By the distance tables, its ball of radius ${ball.radius} has ${plural(region.count, "vertex", "vertices")}.`,
      0,
      [ball],
    );
  }

  #tellSplit(
    edge: EventOf<"virtual">,
    divide: EventOf<"divide">,
    { kept, givenUp }: EventOf<"handover">,
  ): void {
    const { stage, centroids } = this;
    const { cut, fromBelow, fromAbove } = divide;
    const [lower, upper, at] = [edge.vertex, edge.parent, cut].map((vertex) => stage.name(vertex));
    const [old, fresh] = [this.#regionOf[cut] as number, this.#regions.length];
    const ball = this.spread.ballAt(edge.vertex);
    const region = { ...ball, top: cut, count: 0 };
    const loser = this.#regions[old] as Region;
    this.#regions.push(region);
    loser.count -= givenUp;
    for (const vertex of subtreeOf(stage, cut)) {
      this.#regionOf[vertex] = fresh;
      this.#counted[vertex] = false;
    }
    const loss = givenUp ? `gives up the ${givenUp} it counted` : "had counted nothing";
    const why =
      fromBelow < 0
        ? `On the way from ${upper} to ${lower}, the ball of ${upper} does not reach vertex ${at}`
        : `On the way from ${upper} to ${lower}, vertex ${at} is the first where the ball of ${lower} has at least as much radius left (${fromBelow} against ${signed(fromAbove)})`;
    this.#say(
      `${why}. So the subtree of ${at} becomes region ${letters(fresh)}, and ${letters(old)} ${loss} there.`,
      old,
    );
    if (ball.radius < 0) return;

    this.steps.push(...centroids.tellOnce(ball));
    const escaping = { centre: cut, radius: fromBelow };
    const [size, around] = [centroids.sizeOf(ball), centroids.sizeOf(escaping)];
    region.count = size - around + kept;
    this.#count(ball, fresh);
    const escapes =
      fromBelow < 0
        ? `It stops short of ${at}, so none of them is outside the subtree of ${at}`
        : `Outside the subtree of ${at} it has ${around - kept}: the ${around} within ${fromBelow} of vertex ${at}, minus the ${kept} of those in the subtree`;
    this.#say(
      `The ball of radius ${ball.radius} around ${lower} has ${plural(size, "vertex", "vertices")}. ${escapes}. That leaves ${region.count} for region ${letters(fresh)}.`,
      fresh,
      cut === ball.centre ? [ball] : [ball, escaping],
      [ball.centre],
    );
  }

  tell(events: readonly TraceEvent[], query: number): Step[] {
    const { stage, spread } = this;
    const divides = events.filter((event) => event.kind === "divide");
    const handovers = events.filter((event) => event.kind === "handover");
    this.#tellTop();
    const whole: number[] = [];
    for (const edge of spread.tree.edges) {
      const at = divides.findIndex(({ vertex }) => vertex === edge.vertex);
      const [divide, handover] = [divides[at], handovers[at]];
      if (divide && handover) this.#tellSplit(edge, divide, handover);
      else whole.push(edge.vertex);
    }
    if (whole.length)
      this.#say(
        `At ${stage.names(whole)}, the ball lies inside the ball of the parent in the virtual tree, so it needs no region of its own.`,
        undefined,
        [],
        whole,
      );
    const counts = this.#regions.map(({ count }) => count);
    const sum =
      counts.length > 8 ? `the ${counts.length} counts add up` : `the counts add up, ${counts.join(" + ")}`;
    this.#say(
      `${counts.length > 1 ? `No vertex is in two regions, so ${sum}, and` : "There is only one region, so"} the answer to query ${query + 1} is ${this.total}.`,
    );
    return this.steps;
  }
}
