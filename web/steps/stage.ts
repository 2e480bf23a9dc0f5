// A traced case, with what every view needs to name and draw it.
import type { Case } from "../../wasm/package/case.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import type { EventOf, TraceEvent } from "../../wasm/package/trace/events.js";
import type { Trace } from "../../wasm/package/trace/trace.js";
import { endsOf } from "../common/graph.js";
import { list } from "../common/words.js";
import { type Layout, layOut } from "../drawing/layout.js";
import { legendOf, type Marks, marksOf, type VertexMark, withHighlight } from "../drawing/marks.js";
import type { TracedCase } from "../worker/trace.js";

const MOST_NAMED = 6;

export type Tag = [vertex: number, text: string];

export interface Lighting {
  vertices: readonly number[];
  /** The default is those with both ends lit. */
  edges?: number[] | undefined;
  /** Ringed, and lit too. */
  named?: number[] | undefined;
  tags?: readonly Tag[] | undefined;
}

export class Stage {
  readonly trace: Trace;
  readonly testCase: Case;
  /** Each operation in words. */
  readonly words: string[];
  readonly layout: Layout;
  readonly legend: string;
  /** The case's own labels and colours. */
  readonly plain: Marks;
  /** The algorithm's rooted tree. Empty for a sequence or a graph. */
  readonly preorder: EventOf<"vertex">[];

  constructor(
    readonly problem: Problem,
    { trace, testCase, words }: TracedCase,
  ) {
    this.trace = trace;
    this.testCase = testCase;
    this.words = words;
    this.preorder = this.all("vertex");
    this.plain = marksOf(problem, testCase);
    this.legend = legendOf(problem, testCase);
    this.layout = layOut(problem.structure, testCase);
    if (problem.structure !== "tree") return;
    // Children stand from left to right in the order that the algorithm visits them.
    const edges = Int32Array.from(this.preorder.slice(1).flatMap(({ parent, vertex }) => [parent, vertex]));
    this.layout.points = layOut("tree", { ...testCase, edges }).points;
  }

  all<Kind extends TraceEvent["kind"]>(kind: Kind): EventOf<Kind>[] {
    return this.trace.events.filter((event): event is TraceEvent & EventOf<Kind> => event.kind === kind);
  }

  /** A vertex's place in the algorithm's tree. */
  place(vertex: number): EventOf<"vertex"> {
    return this.preorder.find((place) => place.vertex === vertex) as EventOf<"vertex">;
  }

  /** The edge to the parent, or -1. */
  edgeAbove(vertex: number): number {
    const { parent } = this.place(vertex);
    return this.layout.links.findIndex(
      ({ from, to }) => from + to === vertex + parent && [from, to].includes(parent),
    );
  }

  mark(vertex: number): VertexMark {
    return this.plain.vertices[vertex] as VertexMark;
  }

  /** As the input numbers it. */
  name(vertex: number): string {
    return this.mark(vertex).label;
  }

  /** "vertex 4", or "vertices 4, 2 and 1". */
  names(vertices: readonly number[]): string {
    const named = vertices.slice(0, MOST_NAMED).map((vertex) => this.name(vertex));
    if (vertices.length > MOST_NAMED) named.push(`${vertices.length - MOST_NAMED} more`);
    return `${vertices.length === 1 ? "vertex" : "vertices"} ${list(named)}`;
  }

  /** Marks with these vertices lit and the rest dimmed. */
  light({ vertices, edges, named = [], tags = [] }: Lighting): Marks {
    const between = [...this.plain.edges.keys()].filter((edge) =>
      endsOf(this.testCase, edge).every((end) => vertices.includes(end)),
    );
    const highlight = { vertices: [...vertices], edges: edges ?? between, named, cut: [] };
    const marks = withHighlight(this.plain, highlight, true);
    for (const [vertex, text] of tags) {
      const mark = marks.vertices[vertex] as VertexMark;
      mark.tag = mark.tag ? `${mark.tag} ${text}` : text;
    }
    return marks;
  }
}
