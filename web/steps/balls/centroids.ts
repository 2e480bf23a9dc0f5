// The centroid decomposition, and how it gives the size of one ball.
import { html } from "lit";
import type { Ball } from "../../../wasm/package/case.js";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { endsOf, Search } from "../../common/graph.js";
import { plural } from "../../common/words.js";
import { heading, sumsView } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { swatch } from "../tiles.js";
import { ballName, ballOf, radiusTags, signed } from "./tree.js";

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
  #component(centroid: number): number[] {
    const below = this.#centroids.filter(({ parent }) => parent === centroid);
    return [centroid, ...below.flatMap(({ vertex }) => this.#component(vertex))];
  }

  /** From the smallest component up. A ball that is counted twice is listed once. */
  #consulted(ball: Ball): Consult[] {
    const own = this.#consults.filter(
      ({ centre, otherCentre, radius }) =>
        centre === ball.centre && otherCentre === centre && radius === ball.radius,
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
      ${heading("Centroids consulted", `for ${ballName(stage, ball)}`)}
      ${sumsView("Centroids consulted", {
        columns: ["Centroid", "Edges away", "Radius left", "Within that", "Counted already", "New"],
        rows,
        focus: upTo,
        foot: [["Size", "", "", "", "", addedBy(consults)]],
      })}`;
  }

  /** How many vertices of a centroid's component are within 0, 1, 2… edges of `from`. */
  #distanceTable(centroid: number, from: number): number[] {
    const { depth } = new Search(this.stage.testCase).from([from]);
    const distances = this.#component(centroid).map((vertex) => depth[vertex] as number);
    return Array.from(
      { length: Math.max(...distances) + 1 },
      (_, d) => distances.filter((own) => own <= d).length,
    );
  }

  #levelScene(centroids: readonly number[], parent?: number): Scene {
    const { stage } = this;
    const vertices = centroids.flatMap((centroid) => this.#component(centroid));
    const marks = stage.light({ vertices, named: [...centroids] });
    for (const [edge, mark] of marks.edges.entries())
      if (mark.tone !== "lit" && endsOf(stage.testCase, edge).some((end) => vertices.includes(end)))
        mark.tone = "cut";
    const rows = centroids.flatMap((centroid) =>
      [centroid, ...(parent === undefined ? [] : [parent])].map((from) => [
        swatch(stage.name(centroid), undefined),
        stage.name(from),
        this.#distanceTable(centroid, from).join(", "),
      ]),
    );
    return {
      marks,
      legend: "Heavy rings mark this level’s centroids. Dashed: removed.",
      beside: html`<div>${heading("Distance tables", "")}
        ${sumsView("Distance tables", { columns: ["Centroid", "From", "Within 0, 1, 2… edges"], rows })}</div>`,
    };
  }

  #allLevelsScene(): Scene {
    const { stage } = this;
    const tags = this.#centroids.map(({ vertex, level }): Tag => [vertex, `${level}`]);
    const marks = stage.light({ vertices: tags.map(([vertex]) => vertex), edges: [], tags });
    return { marks, legend: "Badges: the level at which each vertex is a centroid." };
  }

  /** The first two levels have steps of their own, and the rest share one. */
  tellLevels(): Step[] {
    const { stage } = this;
    const at = (level: number): number[] =>
      this.#centroids.filter((centroid) => centroid.level === level).map(({ vertex }) => vertex);
    const [first, second] = [at(0), at(1)];
    const root = first[0] as number;
    const levels = Math.max(...this.#centroids.map(({ level }) => level)) + 1;
    const steps: Step[] = [
      {
        caption: `First the tree is prepared for counting any ball quickly. A centroid is a vertex whose removal leaves no component (connected set of vertices) with more than half of the tree. Here it is vertex ${stage.name(root)}.`,
        code: ["find_centroid"],
        scene: () => ({ ...this.#levelScene(first), beside: undefined }),
      },
      {
        caption: `The centroid stores a distance table: how many vertices are within 0, 1, 2… edges of it. The size of any ball around vertex ${stage.name(root)} is now one look-up. This is level 0.`,
        code: ["make_table", "remove_centroid: own_table"],
        scene: () => this.#levelScene(first),
      },
    ];
    if (levels === 1) return steps;
    return [
      ...steps,
      {
        caption: `Removing vertex ${stage.name(root)} leaves ${plural(second.length, "component")}. At level 1 each gets its own centroid: ${stage.names(second)}. Each stores a table for its component alone, and a second table of the same vertices, measured from vertex ${stage.name(root)}.`,
        code: ["remove_centroid"],
        scene: () => this.#levelScene(second, root),
      },
      {
        caption: `This goes on until every vertex has been a centroid: the centroid decomposition. Each level at least halves the components, so there are few levels, here ${levels}. A vertex lies in at most one component of each.`,
        code: ["decompose"],
        scene: () => this.#allLevelsScene(),
      },
    ];
  }

  #consultCaption(ball: Ball, consults: readonly Consult[]): string {
    const { stage } = this;
    const { centroid, left, reached, again } = consults.at(-1) as Consult;
    const [name, centre] = [stage.name(centroid), stage.name(ball.centre)];
    if (consults.length === 1)
      return `To count the ball of ${ballName(stage, ball)}, go through the components that contain ${centre}, from the smallest. There ${centre} itself is the centroid, and its distance table has ${plural(reached, "vertex", "vertices")} within ${plural(left, "edge")}.`;
    const next = `The next larger component has vertex ${name} as its centroid, at distance ${ball.radius - left} from the centre.`;
    if (left < 0)
      return `${next} The radius runs out before it, and every path to a new vertex goes through it, so the count stays at ${addedBy(consults)}.`;
    return `${next} Radius ${left} is left there, and its table has ${plural(reached, "vertex", "vertices")} within that. The smaller component’s second table has ${again} of them, counted already. That makes ${addedBy(consults)} so far.`;
  }

  /** A step for each centroid consulted, for the first ball that needs several. Any other gets none. */
  tellOnce(ball: Ball): Step[] {
    const { stage } = this;
    const consults = this.#consulted(ball);
    if (this.#told || consults.length < 2) return [];
    this.#told = true;
    return consults.map(({ centroid }, row) => {
      const scene = (): Scene => {
        const component = this.#component(centroid);
        const vertices = ballOf(stage, ball).filter((vertex) => component.includes(vertex));
        const tags: Tag[] = [[centroid, "centroid"], ...radiusTags([ball])];
        const marks = stage.light({ vertices, named: [ball.centre], tags });
        for (const [vertex, mark] of marks.vertices.entries()) mark.square = component.includes(vertex);
        return {
          marks,
          legend: "Squares: the component. Lit: the ball so far.",
          below: this.table(ball, row),
        };
      };
      const code = [row ? "ball_size: for" : "ball_size: int size"];
      return { caption: this.#consultCaption(ball, consults.slice(0, row + 1)), code, scene };
    });
  }
}
