// Where vertices go: a tidy tree, a ring with its trees hanging off, a forest with chords, or rows.
import { type HierarchyPointNode, hierarchy, tree } from "d3-hierarchy";
import type { Structure } from "../../wasm/package/catalogue.js";
import { cycleOf, edgeCountOf, endsOf, type Graph, Search } from "../model/graph.js";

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

/** Tidy trees side by side, a unit between neighbours. */
function tidy({ order, parent }: Search): HierarchyPointNode<number>[] {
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

function forestPoints(search: Search): Point[] {
  const nodes = tidy(search);
  const [wide, deep] = [extentOf(nodes.map(({ x }) => x)), extentOf(nodes.map(({ y }) => y))];
  const sideways = deep > 7 && deep > wide * ASPECT;
  // A wide, shallow tree gets taller levels, so that its edges do not run together.
  const down = Math.min(4 * DOWN, Math.max(DOWN, (wide * ACROSS) / (deep || 1) / (2 * ASPECT)));
  const points: Point[] = [];
  for (const { data, x, y } of nodes)
    points[data] = sideways ? { x: y * ACROSS, y: x * DOWN } : { x: x * ACROSS, y: y * down };
  return points;
}

function ringPoints(graph: Graph): Point[] {
  const nodes = tidy(new Search(graph).from(cycleOf(graph)));
  const around = extentOf(nodes.map(({ x }) => x)) + 1.2;
  const inner = Math.max(1.15 * DOWN, (around * ACROSS) / (2 * Math.PI));
  const points: Point[] = [];
  for (const { data, x, y } of nodes) {
    const angle = (2 * Math.PI * (x - (nodes[0]?.x ?? 0))) / around;
    const distance = inner + (y - 1) * 1.1 * DOWN;
    points[data] = { x: distance * Math.sin(angle), y: -distance * Math.cos(angle) };
  }
  return points;
}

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
  const points = structure === "ring" ? ringPoints(graph) : forestPoints(search);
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
