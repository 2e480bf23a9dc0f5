// The tree divided into parts, in each of which only one ball matters.
import { html } from "lit";
import type { Ball } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { type EdgeMark, fillOf, letters } from "../../drawing/marks.js";
import { figureLine, heading, sumsView } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { swatch } from "../tiles.js";
import type { Centroids } from "./centroids.js";
import type { Spread } from "./spread.js";
import { ballOf, signed, subtreeOf } from "./tree.js";

interface Part extends Ball {
  top: number;
  count: number;
}

export class Parts {
  readonly steps: Step[] = [];
  readonly #parts: Part[] = [];
  /** By vertex. */
  readonly #partOf: number[];
  /** By vertex: whether it is in its part's count. */
  readonly #counted: boolean[];

  constructor(
    private readonly stage: Stage,
    private readonly centroids: Centroids,
    private readonly spread: Spread,
  ) {
    this.#partOf = stage.preorder.map(() => 0);
    this.#counted = stage.preorder.map(() => false);
  }

  get total(): number {
    return this.#parts.reduce((sum, { count }) => sum + count, 0);
  }

  /** `sized` are balls whose centroids to list. */
  #say(caption: string, focus?: number, sized: readonly Ball[] = [], named: number[] = []): void {
    const { stage, total } = this;
    const [parts, partOf] = [structuredClone(this.#parts), [...this.#partOf]];
    const vertices = [...this.#counted.keys()].filter((vertex) => this.#counted[vertex]);
    const scene = (): Scene => {
      const tags = parts.flatMap(({ centre, radius }): Tag[] =>
        radius < 0 ? [] : [[centre, `r=${radius}`]],
      );
      const marks = stage.light({
        vertices,
        tags,
        named: named.filter((vertex) => vertices.includes(vertex)),
      });
      for (const [vertex, mark] of marks.vertices.entries()) {
        const part = partOf[vertex] as number;
        Object.assign(mark, { note: letters(part), fill: fillOf(part) });
      }
      for (const { top } of parts.slice(1)) (marks.edges[stage.edgeAbove(top)] as EdgeMark).tone = "cut";
      const rows = parts.map(({ centre, radius, count }, i) => [
        swatch(letters(i), fillOf(i)),
        stage.name(centre),
        radius < 0 ? "–" : radius,
        count,
      ]);
      const tables = sized.filter(({ radius }) => radius >= 0).map((ball) => this.centroids.table(ball));
      return {
        marks,
        legend: "Letters are parts. Lit: counted.",
        below: tables.length
          ? tables
          : heading(
              "Parts",
              "In each, one ball reaches at least as far as any other. What a ball holds of a subtree is all of it down to some depth, which a persistent segment tree counts.",
            ),
        beside: html`<div>${figureLine(total, "counted")}
          ${sumsView("Parts", { columns: ["Part", "Centre", "Radius", "Count"], rows, focus })}</div>`,
      };
    };
    this.steps.push({ caption, scene });
  }

  #count(ball: Ball, part: number): void {
    for (const vertex of ballOf(this.stage, ball))
      if (this.#partOf[vertex] === part) this.#counted[vertex] = true;
  }

  #tellTop(): void {
    const { centroids, spread } = this;
    const ball = spread.ballAt(spread.root);
    const part = { ...ball, top: 0, count: 0 };
    const name = this.stage.name(ball.centre);
    const opening = `The whole tree starts as one part, A, which belongs to vertex ${name}${spread.edges.length ? " at the top of the virtual tree" : ""}`;
    this.#parts.push(part);
    if (ball.radius < 0) {
      this.#say(`${opening}; no ball reaches that, so A counts 0.`, 0);
      return;
    }
    const lesson = centroids.tellOnce(ball);
    if (lesson.length)
      this.#say(`${opening}, so its ball of radius ${ball.radius} is the first to be sized.`, 0);
    this.steps.push(...lesson);
    part.count = centroids.sizeOf(ball);
    this.#count(ball, 0);
    const outcome = `Part A counts the whole of its ball, ${plural(part.count, "vertex", "vertices")}`;
    this.#say(
      lesson.length
        ? `${outcome}.`
        : `${opening}, and counts its ball of radius ${ball.radius}: ${plural(part.count, "vertex", "vertices")}, by the centroids’ notes.`,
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
    const [old, fresh] = [this.#partOf[cut] as number, this.#parts.length];
    const ball = this.spread.ballAt(edge.vertex);
    const part = { ...ball, top: cut, count: 0 };
    const loser = this.#parts[old] as Part;
    this.#parts.push(part);
    loser.count -= givenUp;
    for (const vertex of subtreeOf(stage, cut)) {
      this.#partOf[vertex] = fresh;
      this.#counted[vertex] = false;
    }
    const loss = givenUp ? `gives up the ${givenUp} it counted` : "had counted nothing";
    const why =
      ball.radius < 0 || this.spread.ballAt(edge.parent).radius < 0
        ? `No ball reaches vertex ${ball.radius < 0 ? lower : upper}, and the edge from ${upper} to ${lower} is split above ${at}`
        : `Going down from ${upper} to ${lower}, the lower ball first does as well as the upper at vertex ${at} (radius left: ${signed(fromBelow)} against ${signed(fromAbove)}), so the split is there`;
    this.#say(
      `${why}: the subtree of ${at} becomes part ${letters(fresh)}, in which ${letters(old)} ${loss}.`,
      old,
    );
    if (ball.radius < 0) return;

    this.steps.push(...centroids.tellOnce(ball));
    const escaping = { centre: cut, radius: fromBelow };
    const [size, around] = [centroids.sizeOf(ball), centroids.sizeOf(escaping)];
    part.count = size - around + kept;
    this.#count(ball, fresh);
    const escapes =
      fromBelow < 0
        ? `it stops short of ${at}, so it has none above the split`
        : `above the split it has ${around - kept} (the ${around} within radius ${fromBelow} of vertex ${at}, less the ${kept} in its subtree)`;
    this.#say(
      `The ball of radius ${ball.radius} around ${lower} has ${plural(size, "vertex", "vertices")}; ${escapes}, which leaves ${part.count} for part ${letters(fresh)}.`,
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
    for (const edge of spread.edges) {
      const at = divides.findIndex(({ vertex }) => vertex === edge.vertex);
      const [divide, handover] = [divides[at], handovers[at]];
      const [lower, upper] = [stage.name(edge.vertex), stage.name(edge.parent)];
      const part = this.#partOf[edge.vertex] as number;
      if (divide && handover) this.#tellSplit(edge, divide, handover);
      else
        this.#say(
          `Vertex ${lower} has no reach beyond what the ball of ${upper} brings, so the edge between them is not split, and ${lower} stays in part ${letters(part)}.`,
          part,
          [],
          [edge.vertex],
        );
    }
    const counts = this.#parts.map(({ count }) => count);
    const sum =
      counts.length > 8 ? `the ${counts.length} counts add up` : `the counts add up, ${counts.join(" + ")}`;
    this.#say(
      `${counts.length > 1 ? `No vertex is in two parts, so ${sum}, and` : "There is only one part, so"} the answer to query ${query + 1} is ${this.total}.`,
    );
    return this.steps;
  }
}
