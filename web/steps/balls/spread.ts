// The radii that spread over a query's virtual tree.
import type { Ball } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { radiusTags } from "./tree.js";
import { VirtualTree } from "./virtual-tree.js";

type Reach = EventOf<"reach">;

const MOST_CHANGES_TOLD = 2;
const BOTH_PASSES_CODE = ["spread_up", "spread_down"];

export class Spread {
  readonly tree: VirtualTree;
  /** By vertex of the virtual tree, in preorder; -1 for an empty ball. */
  readonly #radii: Map<number, number>;

  constructor(
    private readonly stage: Stage,
    balls: readonly Ball[],
    private readonly events: readonly TraceEvent[],
  ) {
    const edges = events.filter((event) => event.kind === "virtual");
    this.tree = new VirtualTree(
      stage,
      balls.map(({ centre }) => centre),
      edges,
    );
    this.#radii = new Map(this.tree.vertices.map((vertex) => [vertex, -1]));
    for (const { centre, radius } of balls)
      this.#radii.set(centre, Math.max(radius, this.ballAt(centre).radius));
  }

  ballAt(centre: number): Ball {
    return { centre, radius: this.#radii.get(centre) as number };
  }

  /** One for each vertex of the virtual tree, from its root. */
  get balls(): Ball[] {
    return this.tree.vertices.map((vertex) => this.ballAt(vertex));
  }

  #step(caption: string, code: string[], changes: readonly Reach[] = []): Step {
    const tags = radiusTags(this.balls);
    const named = changes.map(({ to }) => to);
    const lit = changes.map(({ from, to, upward }) => (upward ? from : to));
    return { caption, code, scene: () => this.tree.scene(tags, named, lit) };
  }

  /** A pass that changes nothing has a step only if told `slowly`. */
  #tellPass(upward: boolean, slowly: boolean): Step[] {
    const { stage } = this;
    const changes: Reach[] = [];
    const sentences: string[] = [];
    for (const event of this.events) {
      if (event.kind !== "reach" || event.upward !== upward) continue;
      const [before, offered] = [this.ballAt(event.to).radius, this.ballAt(event.from).radius];
      if (event.radius === before) continue;
      this.#radii.set(event.to, event.radius);
      changes.push(event);
      sentences.push(
        `Vertex ${stage.name(event.to)} takes radius ${offered} − ${offered - event.radius} = ${event.radius} from vertex ${stage.name(event.from)}${before < 0 ? "" : `, in place of its ${before}`}.`,
      );
    }
    if (!changes.length && !slowly) return [];
    const untold = sentences.splice(MOST_CHANGES_TOLD).length;
    if (untold) sentences.push(`There ${untold > 1 ? "are" : "is"} ${plural(untold, "more change")}.`);
    const pass = upward
      ? "From the leaves to the root, each vertex offers its parent its radius minus the edge’s length."
      : "From the root to the leaves, each vertex offers its children its radius minus the edge’s length.";
    const outcome =
      sentences.join(" ") || "Every offer is negative, or no better than the radius that is there.";
    return [this.#step(`${pass} ${outcome}`, [upward ? "spread_up" : "spread_down"], changes)];
  }

  /** Leaves the radii as they are once spread. With `slowly`, it gives the reasons too. */
  tell(slowly: boolean): Step[] {
    if (!this.tree.edges.length) return [];
    const reasons = [
      this.#step(
        "This is the virtual tree alone. Each path has become one edge, with a length. A centre has its radius, and an added LCA has no ball of its own yet. With k centres, it has fewer than 2k vertices.",
        ["link_virtual_tree: length[vertex]", "choose"],
      ),
      this.#step(
        "A ball of radius r contains the ball of radius r − d around any vertex d edges away. So giving that vertex this radius adds nothing to the union. Two passes give each vertex here the largest such radius.",
        BOTH_PASSES_CODE,
      ),
    ];
    const passes = [...this.#tellPass(true, slowly), ...this.#tellPass(false, slowly)];
    if (!passes.length)
      passes.push(this.#step("The two passes over the virtual tree change no radius.", BOTH_PASSES_CODE));
    return [...this.tree.tell(slowly), ...(slowly ? reasons : []), ...passes];
  }
}
