// A bare list: edges or parents with none of a problem's format around them.
import { type Graph, Search } from "../common/graph.js";

export interface BareList {
  form: "edge list" | "parent list";
  graph: Graph;
  /** The number that the list gives to its first vertex. */
  first: number;
  root: number;
}

const isTree = (graph: Graph): boolean =>
  graph.edges.length === 2 * (graph.vertexCount - 1) &&
  new Search(graph).from([0]).order.length === graph.vertexCount;

/** The vertices must be numbered from 0 or from 1, with no gap. */
function edgeList(rows: string[][]): BareList | undefined {
  const width = rows[0]?.length;
  if ((width !== 2 && width !== 3) || rows.some(({ length }) => length !== width)) return undefined;
  const ends = rows.flatMap((row) => row.slice(0, 2).map(Number));
  const named = new Set(ends);
  const first = named.has(0) ? 0 : 1;
  if (ends.some((end) => end < first || end >= first + named.size)) return undefined;
  const graph: Graph = { vertexCount: named.size, edges: Int32Array.from(ends, (end) => end - first) };
  if (width === 3) graph.weights = BigInt64Array.from(rows, (row) => BigInt(row[2] as string));
  return { form: "edge list", graph, first, root: 0 };
}

/** Every vertex has an entry. The root's is itself, or below `first`. */
function parentList(parents: readonly number[], first: number): BareList | undefined {
  const isRoot = (parent: number, v: number): boolean => parent < first || parent === v + first;
  if (parents.some((parent) => parent < -1 || parent >= first + parents.length)) return undefined;
  const edges = Int32Array.from(
    parents.flatMap((parent, v) => (isRoot(parent, v) ? [] : [parent - first, v])),
  );
  return {
    form: "parent list",
    graph: { vertexCount: parents.length, edges },
    first,
    root: parents.findIndex(isRoot),
  };
}

/** Each way to read the text, the likeliest first. Brackets and commas may part the numbers. */
function* readings(text: string, usualFirst: number): Generator<BareList | undefined> {
  const rows = text
    .split(/[\r\n\])}]+/)
    .map((line) => line.match(/-?\d+/g) ?? [])
    .filter(({ length }) => length);
  const [head = [], ...body] = rows;
  const count = Number(head[0]);
  const counted = (list: BareList | undefined) => (list?.graph.vertexCount === count ? list : undefined);
  const isHeading = head.length === 1 || (head.length === 2 && Number(head[1]) === body.length);
  if (isHeading) yield counted(edgeList(body));
  yield edgeList(rows);
  // The second number may count queries that have yet to be written.
  if (head.length === 2) yield counted(edgeList(body));

  const isColumn = rows.every(({ length }) => length === 1);
  for (const headed of [true, false]) {
    if (!isColumn && !(headed ? rows.length === 2 && head.length === 1 : rows.length === 1)) continue;
    const parents = (headed ? body : rows).flat().map(Number);
    const firsts = [usualFirst, 1 - usualFirst];
    const withRoot = firsts.map((first) => parentList(parents, first));
    const withoutRoot = firsts.map((first) => parentList([-1, ...parents], first));
    // "1 1 2" lists the parents of 2, 3 and 4, as judges do. "0 1 1" opens with the root, unless vertices count from 0.
    const lists = [withoutRoot[0], withRoot[0], withoutRoot[1], withRoot[1]];
    for (const list of lists) if (list && isTree(list.graph)) yield headed ? counted(list) : list;
  }
}

/** A reading as a tree is preferred to any other. */
export function bareListIn(text: string, usualFirst: number): BareList | undefined {
  if (/[^\s\d,()[\]{}-]|\d-|\d{19}/.test(text)) return undefined;
  const lists = [...readings(text, usualFirst)].filter(
    (list) => list && list.graph.vertexCount > 1,
  ) as BareList[];
  return lists.find(({ graph }) => isTree(graph)) ?? lists[0];
}
