// Where vertices go: a tree, a ring with its trees hanging off, a forest with chords, or rows.
import { type HierarchyPointNode, hierarchy, tree } from "d3-hierarchy";
import type { Structure } from "../../wasm/package/catalogue.js";
import { cycleOf, edgeCountOf, endsOf, type Graph, Search } from "../common/graph.js";

export interface Point {
  x: number;
  y: number;
}

export interface Link {
  from: number;
  to: number;
  /** How far its middle bows aside. */
  bow: number;
}

export interface Layout {
  /** By vertex. */
  points: Point[];
  /** By edge. */
  links: Link[];
}

export const RADIUS = 15;
const ACROSS = 64;
const DOWN = 62;
const ABOVE_ROOTS = -1;
/** The usual width of a drawing over its height. */
const ASPECT = 1.6;
const LEGIBLE_SIZE = 7 * DOWN;
const MOST_FANNED_DEPTH = 3;
const WIDEST_BOW = 72;
/** Room for back edges, and for a note and a tag at every vertex. */
const DEPTH_FIRST_STRETCH = 1.7;

/** `data` is the vertex, and `y` its level, from 1. */
type Node = HierarchyPointNode<number>;

/** Tidy trees side by side, a unit between neighbours. */
function tidy({ order, parent }: Search): Node[] {
  const children = new Map<number, number[]>([ABOVE_ROOTS, ...order].map((v) => [v, []]));
  for (const v of order) children.get(parent[v] as number)?.push(v);
  const place = tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : 1.2));
  return place(hierarchy(ABOVE_ROOTS, (v) => children.get(v)))
    .descendants()
    .slice(1);
}

function extentOf(numbers: readonly number[]): number {
  return Math.max(...numbers) - Math.min(...numbers);
}

/** The height of the smallest drawing of the usual shape that holds the points. */
const sizeOf = (points: readonly Point[]): number =>
  Math.max(extentOf(points.map(({ x }) => x)) / ASPECT, extentOf(points.map(({ y }) => y)));

function pointsBy(nodes: readonly Node[], place: (node: Node) => Point): Point[] {
  const points: Point[] = [];
  for (const node of nodes) points[node.data] = place(node);
  return points;
}

/** Levels become circles, each wide enough for its vertices. A lone root goes in the middle. */
function radialPoints(nodes: readonly Node[], gap: number): Point[] {
  const turn = (2 * Math.PI) / (extentOf(nodes.map(({ x }) => x)) + 1.2);
  const radii = [0];
  for (let level = 1; nodes.some(({ y }) => y === level); level++) {
    const xs = nodes.filter(({ y }) => y === level).map(({ x }) => x);
    const closest = Math.min(...xs.slice(1).map((x, i) => x - (xs[i] as number)));
    const least = level === 1 && xs.length === 1 ? 0 : (radii.at(-1) as number) + 1.15 * DOWN;
    radii.push(Math.max(least, gap / (closest * turn)));
  }
  return pointsBy(nodes, ({ x, y }) => {
    const [angle, radius] = [turn * (x - (nodes[0]?.x ?? 0)), radii[y] as number];
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
}

/** A path, folded to and fro. */
function snakePoints(graph: Graph, end: number): Point[] {
  const columns = Math.ceil(Math.sqrt(graph.vertexCount * ASPECT));
  return Array.from(new Search(graph).from([end]).depth, (along) => {
    const [row, column] = [Math.floor(along / columns), along % columns];
    return { x: (row % 2 ? columns - 1 - column : column) * ACROSS, y: row * DOWN };
  });
}

function uprightPoints(nodes: readonly Node[]): Point[] {
  const [wide, deep] = [extentOf(nodes.map(({ x }) => x)), extentOf(nodes.map(({ y }) => y))];
  // A wide, shallow tree gets taller levels, so that its edges stay apart.
  const down = Math.min(4 * DOWN, Math.max(DOWN, (wide * ACROSS) / (deep || 1) / (2 * ASPECT)));
  return pointsBy(nodes, ({ x, y }) => ({ x: x * ACROSS, y: y * down }));
}

/** From the top down, unless another way would show the vertices much larger. */
function forestPoints(graph: Graph, search: Search): Point[] {
  const nodes = tidy(search);
  const upright = uprightPoints(nodes);
  if (sizeOf(upright) <= LEGIBLE_SIZE) return upright;

  const others = [pointsBy(nodes, ({ x, y }) => ({ x: y * ACROSS, y: x * DOWN }))];
  const isTree = edgeCountOf(graph) === graph.vertexCount - 1 && nodes[1]?.y === 2;
  const isPath = isTree && nodes.every(({ children = [], y }) => children.length <= (y === 1 ? 2 : 1));
  if (isPath) others.push(snakePoints(graph, search.order.at(-1) as number));
  const deep = extentOf(nodes.map(({ y }) => y));
  if (isTree && deep <= MOST_FANNED_DEPTH) others.push(radialPoints(nodes, 3 * RADIUS));
  const best = others.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));
  return sizeOf(best) < 0.75 * sizeOf(upright) ? best : upright;
}

const ringPoints = (graph: Graph): Point[] =>
  radialPoints(tidy(new Search(graph).from(cycleOf(graph))), ACROSS);

function rowPoints(count: number): Point[] {
  const columns = count <= 60 ? 10 : 20;
  return Array.from({ length: count }, (_, i) => ({
    x: (i % columns) * 0.75 * ACROSS,
    y: Math.floor(i / columns) * DOWN,
  }));
}

export function layOut(structure: Structure, graph: Graph): Layout {
  if (structure === "sequence") return { points: rowPoints(graph.vertexCount), links: [] };
  const search = new Search(graph).everywhere();
  const points = structure === "ring" ? ringPoints(graph) : forestPoints(graph, search);
  const straight = new Set(search.parentEdge);
  const links = Array.from({ length: edgeCountOf(graph) }, (_, edge): Link => {
    const [from, to] = endsOf(graph, edge);
    const [a, b] = [points[from] as Point, points[to] as Point];
    // A chord bows, so as to miss the vertices between its ends and any edge that it repeats.
    const length = Math.hypot(a.x - b.x, a.y - b.y);
    const chord = structure === "graph" && !straight.has(edge);
    return { from, to, bow: chord ? (a.x <= b.x ? 1 : -1) * Math.min(2 * RADIUS, 0.16 * length) : 0 };
  });
  return { points, links };
}

/** A depth-first forest, always from the top down. Back edges bow outwards, around the path between their ends. */
export function layOutDepthFirst(graph: Graph, treeEdges: readonly number[]): Layout {
  const edges = Int32Array.from(treeEdges.flatMap((edge) => endsOf(graph, edge)));
  const nodes = tidy(new Search({ vertexCount: graph.vertexCount, edges }).everywhere());
  const points = uprightPoints(nodes).map(({ x, y }) => ({ x: x * DEPTH_FIRST_STRETCH, y }));
  const links = Array.from({ length: edgeCountOf(graph) }, (_, edge): Link => {
    const heightOf = (v: number): number => (points[v] as Point).y;
    const [from, to] = endsOf(graph, edge).sort((u, v) => heightOf(u) - heightOf(v)) as [number, number];
    const [upper, lower] = [points[from] as Point, points[to] as Point];
    const bow = Math.min(WIDEST_BOW, RADIUS + 0.3 * (lower.y - upper.y));
    return { from, to, bow: treeEdges.includes(edge) ? 0 : lower.x <= upper.x ? bow : -bow };
  });
  return { points, links };
}
