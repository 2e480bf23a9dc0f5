// The centroid decomposition, and how it gives the size of one ball.
import { html } from "lit";
import type { Ball } from "../../../wasm/package/case.js";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { endsOf } from "../../common/graph.js";
import { plural } from "../../common/words.js";
import { groupsView, heading, sumsView } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { swatch } from "../tiles.js";
import { ballOf, signed } from "./tree.js";

type Consult = EventOf<"consult">;

const addedBy = (consults: readonly Consult[]): number =>
  consults.reduce((sum, { reached, again }) => sum + reached - again, 0);

export class Centroids {
  readonly #centroids: EventOf<"centroid">[];
  readonly #consults: Consult[];
  #told = false;

  constructor(private readonly stage: Stage) {
    this.#centroids = stage.all("centroid");
    this.#consults = stage.all("consult");
  }

  /** Its centroid first. */
  #piece(centroid: number): number[] {
    const below = this.#centroids.filter(({ parent }) => parent === centroid);
    return [centroid, ...below.flatMap(({ vertex }) => this.#piece(vertex))];
  }

  /** From the smallest piece up. A ball that is counted twice is listed once. */
  #consulted(ball: Ball): Consult[] {
    const own = this.#consults.filter(
      ({ centre, radius }) => centre === ball.centre && radius === ball.radius,
    );
    return [...new Map(own.map((consult) => [consult.centroid, consult])).values()];
  }

  sizeOf(ball: Ball): number {
    return addedBy(this.#consulted(ball));
  }

  /** The centroids consulted, as far as the row `upTo`. */
  table(ball: Ball, upTo?: number) {
    const { stage } = this;
    const consults = this.#consulted(ball).slice(0, upTo === undefined ? undefined : upTo + 1);
    const rows = consults.map(({ centroid, left, reached, again }) => [
      swatch(stage.name(centroid), undefined),
      ball.radius - left,
      signed(left),
      reached,
      again,
      `+${reached - again}`,
    ]);
    return html`
      ${heading("Centroids consulted", `for the ball of radius ${ball.radius} around ${stage.name(ball.centre)}`)}
      ${sumsView("Centroids consulted", {
        columns: ["Centroid", "Edges away", "Radius left", "Reached in its piece", "Counted already", "New"],
        rows,
        focus: upTo,
        foot: [["Size", "", "", "", "", addedBy(consults)]],
      })}`;
  }

  #roundScene(round: readonly EventOf<"centroid">[]): Scene {
    const { stage } = this;
    const pieces = round.map(({ vertex }) => this.#piece(vertex));
    const named = round.map(({ vertex }) => vertex);
    const marks = stage.light({ vertices: pieces.flat(), named });
    for (const [edge, mark] of marks.edges.entries())
      if (mark.tone !== "lit" && endsOf(stage.testCase, edge).some((end) => pieces.flat().includes(end)))
        mark.tone = "cut";
    const groups = pieces.map((piece) => ({
      name: `Piece of ${stage.name(piece[0] as number)}`,
      members: piece.map((vertex) => stage.mark(vertex)),
    }));
    return {
      marks,
      legend: "Heavy rings mark this round’s centroids.",
      below: html`
        ${heading("Pieces", "Each centroid notes how many vertices of its piece are within 0, 1, 2… edges.")}
        ${groupsView("Pieces", groups)}`,
    };
  }

  /** A step for each round of the decomposition. */
  tellRounds(): Step[] {
    const rounds = Math.max(...this.#centroids.map(({ level }) => level)) + 1;
    return Array.from({ length: rounds }, (_, level) => {
      const round = this.#centroids.filter((centroid) => centroid.level === level);
      const names = this.stage.names(round.map(({ vertex }) => vertex));
      const largest = plural(Math.max(...round.map(({ size }) => size)), "vertex", "vertices");
      const left = `${plural(round.length, "piece")}, the largest of ${largest}`;
      const ending = level === rounds - 1 ? `; so no vertex lies in more than ${rounds} pieces` : "";
      const caption = level
        ? `Without the centroids so far, the tree is in ${left}, and round ${level + 1} takes a centroid from each: ${names}${ending}.`
        : `To size any ball quickly, the tree is first taken apart at a centroid, ${names}: removing it leaves no piece with more than half of the ${largest}.`;
      return { caption, scene: () => this.#roundScene(round) };
    });
  }

  /** A step for each centroid consulted, for the first ball that needs several. Any other gets none. */
  tellOnce(ball: Ball): Step[] {
    const { stage } = this;
    const consults = this.#consulted(ball);
    if (this.#told || consults.length < 2) return [];
    this.#told = true;
    return consults.map(({ centroid, left, reached, again }, row) => {
      const piece = this.#piece(centroid);
      const [name, centre] = [stage.name(centroid), stage.name(ball.centre)];
      const reach = `${reached} of the piece’s ${plural(piece.length, "vertex", "vertices")}`;
      const next = `The next larger piece has centroid ${name}, which is ${plural(ball.radius - left, "edge")} from ${centre}`;
      const size = addedBy(consults.slice(0, row + 1));
      let caption = `${next}, so radius ${left} is left there and reaches ${reach}; less ${again} counted in the smaller piece, that brings the ball to ${size}.`;
      if (left < 0)
        caption = `${next}, and radius ${ball.radius} runs out before it, so the ball stays at ${size}.`;
      if (row === 0)
        caption = `The ball around ${centre} is sized without walking it, from the pieces that hold ${centre}; in the smallest, ${centre} is the centroid, and has noted that radius ${left} reaches ${reach}.`;
      const scene = (): Scene => {
        const vertices = ballOf(stage, ball).filter((vertex) => piece.includes(vertex));
        const tags: Tag[] = [[centroid, "centroid"]];
        if (row) tags.push([ball.centre, `r=${ball.radius}`]);
        const marks = stage.light({ vertices, named: [ball.centre], tags });
        for (const [vertex, mark] of marks.vertices.entries()) mark.square = piece.includes(vertex);
        return {
          marks,
          legend: "Squares: the piece. Lit: the ball so far.",
          below: this.table(ball, row),
        };
      };
      return { caption, scene };
    });
  }
}
