// The depth-first search that finds the blocks and the cut vertices.
import { html } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { endsOf } from "../../common/graph.js";
import { plural } from "../../common/words.js";
import type { Marks } from "../../drawing/marks.js";
import { groupsView, heading } from "../panels.js";
import type { Lighting, Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";

export interface Block {
  /** Only a block of three or more vertices has one. */
  name: string | undefined;
  /** The top one is first. */
  members: number[];
}

export class Blocks {
  readonly steps: Step[] = [];
  readonly all: Block[] = [];
  readonly #waiting: number[] = [];
  #path: number[] = [];

  constructor(private readonly stage: Stage) {
    const { events } = stage.trace;
    for (const [at, event] of events.entries()) {
      const next = events[at + 1];
      if (event.kind === "visit") this.#visit(event.vertex);
      if (event.kind === "retreat") this.#retreat(event, next?.kind === "block" ? next : undefined);
      // A component is done when the search is back at its start and goes no further.
      if (this.#path.length === 1 && next?.kind === "visit" && !this.#adjoins(next.vertex)) this.#path = [];
    }
    this.#conclude();
  }

  #adjoins(vertex: number): boolean {
    return this.#edgesBetween(vertex, this.#path.at(-1) as number).length > 0;
  }

  #edgesBetween(u: number, v: number): number[] {
    const { testCase, plain } = this.stage;
    return [...plain.edges.keys()].filter((edge) => {
      const [a, b] = endsOf(testCase, edge);
      return (a === u && b === v) || (a === v && b === u);
    });
  }

  #labelEdges(marks: Marks, blocks: readonly Block[]): Marks {
    for (const [edge, mark] of marks.edges.entries()) {
      const [u, v] = endsOf(this.stage.testCase, edge);
      if (u !== v)
        mark.label = blocks.find(({ members }) => members.includes(u) && members.includes(v))?.name;
    }
    return marks;
  }

  #say(caption: string, lighting: Lighting, legend: string, closed?: Block): void {
    const { stage } = this;
    const [blocks, waiting] = [[...this.all], [...this.#waiting]];
    const marksOf = (vertices: readonly number[]) => vertices.map((vertex) => stage.mark(vertex));
    const scene = (): Scene => {
      const groups = blocks.map((block) => ({
        name: block.name ?? "Bridge",
        members: marksOf(block.members),
        focus: block === closed,
      }));
      const stack = waiting.length ? [{ name: "Waiting", members: marksOf(waiting) }] : [];
      return {
        marks: this.#labelEdges(stage.light(lighting), blocks),
        legend: `${stage.legend} ${legend}`,
        below: html`
          ${heading("Blocks", "A block stays connected whichever vertex goes. A bridge is a block of two.")}
          ${groupsView("The stack", stack)}${groupsView("Blocks", groups)}`,
      };
    };
    this.steps.push({ caption, scene });
  }

  #edgesAlong(path: readonly number[]): number[] {
    return path.slice(1).flatMap((vertex, i) => this.#edgesBetween(vertex, path[i] as number));
  }

  #visit(vertex: number): void {
    const { stage } = this;
    const from = this.#path.at(-1);
    const name = stage.name(vertex);
    if (from === undefined) this.#waiting.length = 0;
    this.#path.push(vertex);
    this.#waiting.push(vertex);
    let caption = `The search goes from ${stage.name(from ?? vertex)} to a new vertex, ${name}, which waits on the stack until its block is known.`;
    if (from === undefined)
      caption = this.steps.length
        ? `No path has led to vertex ${name}, so the search starts again there, in a new component.`
        : `A depth-first search from vertex ${name} finds the blocks: the largest sets that stay connected whichever one vertex goes.`;
    const vertices = [...this.#path];
    this.#say(
      caption,
      { vertices, edges: this.#edgesAlong(vertices), named: [vertex] },
      "Lit: the search’s path.",
    );
  }

  #retreat({ vertex, parent, highest }: EventOf<"retreat">, closing: EventOf<"block"> | undefined): void {
    const { stage } = this;
    const [name, above] = [stage.name(vertex), stage.name(parent)];
    this.#path.pop();
    if (!closing) {
      const below = this.#waiting.slice(this.#waiting.indexOf(vertex));
      const edges = below.flatMap((u) =>
        [highest, parent, ...below].flatMap((v) => this.#edgesBetween(u, v)),
      );
      this.#say(
        `Back at ${above}: an edge from ${name} or below it leads up to ${stage.name(highest)}, which is a way round ${above}, so ${name} keeps waiting.`,
        { vertices: [highest, parent, ...below], edges, named: [parent], tags: [[highest, "highest"]] },
        "Lit: the way round.",
      );
      return;
    }
    const members = [closing.top, ...this.#waiting.splice(-closing.taken)];
    const number = this.all.filter((block) => block.name).length + 1;
    const block = { name: members.length > 2 ? `B${number}` : undefined, members };
    this.all.push(block);
    this.#say(
      `Back at ${above}: no edge from ${name} or below it leads above ${above}, so the stack is emptied down to ${name}, and ${stage.names(members)} make ${block.name ? `block ${block.name}` : "a bridge"}.`,
      { vertices: members, named: [parent] },
      "Lit: the new block.",
      block,
    );
  }

  #conclude(): void {
    const { stage, all } = this;
    const cuts = [...stage.plain.vertices.keys()].filter(
      (vertex) => all.filter(({ members }) => members.includes(vertex)).length > 1,
    );
    this.#waiting.length = 0;
    const found = `The search has found ${plural(all.length, "block")}, bridges included`;
    this.#say(
      cuts.length
        ? `${found}; removing a vertex that lies in two or more splits its component, and here the cut ${stage.names(cuts).replace(" ", cuts.length > 1 ? " are " : " is ")}.`
        : `${found}; no vertex lies in two, so there is no cut vertex, whose removal would split the rest.`,
      { vertices: cuts, edges: [], named: cuts },
      "Heavy rings mark the cut vertices.",
    );
  }
}
