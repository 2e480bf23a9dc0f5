// The depth-first search that finds the low links, the blocks and the cut vertices.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { endsOf } from "../../common/graph.js";
import { groupsView, heading } from "../panels.js";
import { runsOf } from "../runs.js";
import type { Lighting, Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { SearchTree } from "./search-tree.js";

export interface Block {
  /** Only a block of three or more vertices has one. */
  name: string | undefined;
  /** The top one is first. */
  members: number[];
}

/** `taken` is how many vertices leave the stack. */
type Retreat = EventOf<"retreat"> & { taken: number };
type Move = EventOf<"visit"> | Retreat;

const LOW_LINK_CODE = ["search_component: else if (depth[neighbour]", "go_back: low[child] < low[vertex]"];
const BLOCK_TEST_CODE = "go_back: close_block";

export class Blocks {
  readonly steps: Step[] = [];
  readonly all: Block[] = [];
  readonly #tree: SearchTree;
  readonly #lowLinks: Tag[] = [];
  #waiting: number[] = [];

  constructor(private readonly stage: Stage) {
    this.#tree = new SearchTree(stage);
    const { events } = stage.trace;
    const moves = events.flatMap((event, at): Move[] => {
      const next = events[at + 1];
      if (event.kind === "retreat") return [{ ...event, taken: next?.kind === "block" ? next.taken : 0 }];
      return event.kind === "visit" ? [event] : [];
    });
    this.#introduce();
    for (const run of runsOf(moves, (move, before) => this.#repeats(move, before))) {
      const [first] = run;
      const vertices = run.map(({ vertex }) => vertex);
      if (first.kind === "visit") this.#descend(vertices);
      else if (first.taken === 0) this.#goAround(first, vertices);
      else if (first.taken === 1) this.#closeBridges(run as Retreat[]);
      else this.#closeBlock(first);
    }
    this.#conclude();
  }

  #isAlone(vertex: number): boolean {
    return ![...this.#tree.parent].flat().includes(vertex);
  }

  #repeats(move: Move, before: Move): boolean {
    if (move.kind === "visit" && before.kind === "visit")
      return this.#tree.parent.has(move.vertex) || this.#isAlone(move.vertex);
    if (move.kind === "visit" || before.kind === "visit" || move.taken !== before.taken) return false;
    return move.taken === 1 || (move.taken === 0 && move.highest === before.highest);
  }

  #say(caption: string, code: string[], lighting: Lighting, closed: readonly Block[] = []): void {
    const { stage } = this;
    const [blocks, waiting, tags] = [[...this.all], [...this.#waiting], [...this.#lowLinks]];
    const marksOf = (vertices: readonly number[]) =>
      vertices.map((vertex) => ({ label: stage.name(vertex) }));
    const scene = (): Scene => {
      const groups = blocks.map((block) => ({
        name: block.name ?? "Bridge",
        members: marksOf(block.members),
        focus: closed.includes(block),
      }));
      return {
        marks: this.#tree.marks({ ...lighting, tags }),
        layout: this.#tree.layout,
        legend: `d: depth. ${tags.length ? "low: low link. " : ""}Dashed: back edges.`,
        beside: html`<div>${heading("Stack", waiting.length ? "" : "Empty")}
          ${groupsView("Stack", waiting.length ? [{ name: "Waiting", members: marksOf(waiting) }] : [])}
          ${heading("Blocks", blocks.length ? "" : "None yet")}${groupsView("Blocks", groups)}</div>`,
      };
    };
    this.steps.push({ caption, code, scene });
  }

  #introduce(): void {
    const { stage } = this;
    const { backEdges } = this.#tree;
    this.steps.push({
      caption:
        "First come the blocks. A block (biconnected component) is a largest set of vertices that stays connected when any one of them is removed, as a cycle does. One depth-first search finds them all.",
      code: ["main: search_component"],
      scene: () => ({ marks: stage.plain }),
    });
    const others = backEdges.length
      ? "The edges that it does not follow are dashed. They are back edges: each joins a vertex to an ancestor."
      : "An edge that it does not follow would be a back edge, which leads to an ancestor. This graph has none.";
    this.#say(
      `This is the same graph, drawn as the search will walk it: each vertex hangs below its parent, from which it is reached. ${others}`,
      ["search_component"],
      { vertices: backEdges.flatMap((edge) => endsOf(stage.testCase, edge)), edges: backEdges },
    );
    this.#say(
      "The start has depth 1. A vertex’s low link is the least depth that one edge from its subtree leads to. The search works it out on the way back up, and it shows whether the subtree has a way around its parent.",
      LOW_LINK_CODE,
      { vertices: [], edges: [] },
    );
  }

  #descend(vertices: number[]): void {
    const { stage } = this;
    const [first, last] = [vertices[0], vertices.at(-1)] as [number, number];
    const parent = this.#tree.parent.get(first);
    if (parent === undefined) this.#waiting = [];
    if (this.#isAlone(first)) {
      const caption = `No edge joins ${stage.names(vertices)} to another vertex, so a search that starts there ends at once.`;
      this.#say(caption, ["search_component: attach("], { vertices });
      return;
    }
    const again = this.#lowLinks.length ? " again, in a new component," : "";
    const opening =
      parent === undefined
        ? `The search starts${again} at vertex ${stage.name(first)} and goes down to ${stage.names(vertices.slice(1))}`
        : `From vertex ${stage.name(parent)}, the search goes down to ${stage.names(vertices)}`;
    const rule = this.#lowLinks.length ? "" : "A new vertex waits on a stack until its block is known. ";
    this.#waiting.push(...vertices);
    const path = this.#tree.climb(last);
    this.#say(`${opening}. ${rule}Vertex ${stage.name(last)} has no unvisited neighbour.`, ["visit"], {
      vertices: path,
      edges: this.#tree.edgesAlong(path),
      named: [last],
    });
  }

  /** Shows the low link at these vertices from now on. */
  #noteLowLink(vertices: readonly number[], highest: number): number {
    const low = this.#tree.depth(highest);
    this.#lowLinks.push(...vertices.map((vertex): Tag => [vertex, `low ${low}`]));
    return low;
  }

  /** The way from a vertex down its subtree, and up one back edge to `highest`. */
  #wayAround({ vertex, highest }: Retreat): { source: number; way: number[] } {
    const tree = this.#tree;
    const source = this.#waiting.findLast(
      (other) => tree.climb(other).includes(vertex) && tree.edgeBetween(other, highest) >= 0,
    ) as number;
    const climb = tree.climb(source);
    return { source, way: [highest, ...climb.slice(0, climb.indexOf(vertex) + 1)] };
  }

  #goAround(first: Retreat, vertices: number[]): void {
    const { stage } = this;
    const { source, way } = this.#wayAround(first);
    const low = this.#noteLowLink(vertices, first.highest);
    const path = [...way, ...vertices.slice(1)];
    const it = vertices.length > 1 ? "each" : "it";
    this.#say(
      `The search goes back up from ${stage.names(vertices)}. The back edge from ${stage.name(source)} to ${stage.name(first.highest)} gives ${it} the low link ${low}. That is less than its parent’s depth, so ${it} has a way around its parent, and stays on the stack.`,
      LOW_LINK_CODE,
      { vertices: path, edges: this.#tree.edgesAlong(path), named: vertices },
    );
  }

  #close({ vertex, parent, highest, taken }: Retreat): Block {
    this.#noteLowLink([vertex], highest);
    const number = this.all.filter((block) => block.name).length + 1;
    const members = [parent, ...this.#waiting.splice(-taken)];
    const block = { name: taken > 1 ? `B${number}` : undefined, members };
    this.all.push(block);
    return block;
  }

  #closeBlock(retreat: Retreat): void {
    const { stage } = this;
    const [name, parent] = [stage.name(retreat.vertex), stage.name(retreat.parent)];
    const block = this.#close(retreat);
    this.#say(
      `Vertex ${name} has the low link ${this.#tree.depth(retreat.highest)}, the depth of its parent: no edge from its subtree leads above vertex ${parent}. So ${stage.names(block.members.slice(1))} leave the stack, and with vertex ${parent} they make block ${block.name}.`,
      [BLOCK_TEST_CODE, "close_block: int block", "close_block: while", "close_block: attach(block"],
      { vertices: block.members, named: [retreat.vertex] },
      [block],
    );
  }

  #closeBridges(retreats: readonly Retreat[]): void {
    const named = retreats.map(({ vertex }) => vertex);
    const bridges = retreats.map((retreat) => this.#close(retreat));
    this.#say(
      `The search goes back up from ${this.stage.names(named)}. ${named.length > 1 ? "Each" : "It"} has its parent’s depth as its low link, and nothing waits after it. So it is the only one to leave the stack, and with its parent it makes a block of two, called a bridge.`,
      [BLOCK_TEST_CODE, "close_block: if (waiting"],
      { vertices: bridges.flatMap(({ members }) => members), named },
      bridges,
    );
  }

  #conclude(): void {
    const { stage, all } = this;
    const cuts = [...stage.plain.vertices.keys()].filter(
      (vertex) => all.filter(({ members }) => members.includes(vertex)).length > 1,
    );
    this.#waiting = [];
    const here = cuts.length
      ? `Here the cut ${stage.names(cuts).replace(" ", cuts.length > 1 ? " are " : " is ")}`
      : "This graph has none";
    this.#say(
      `The search is over. A vertex that lies in two or more blocks is a cut vertex: removing it disconnects those blocks from each other. ${here}.`,
      ["search_component: attach("],
      { vertices: cuts, edges: [], named: cuts },
    );
  }
}
