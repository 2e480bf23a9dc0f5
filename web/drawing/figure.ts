// A layout and its marks as SVG.
import { nothing, type SVGTemplateResult, svg } from "lit";
import { type Layout, type Link, type Point, RADIUS } from "./layout.js";
import type { EdgeMark, Marks, VertexMark } from "./marks.js";

const MARGIN = 42;
/** Room for a note beside a vertex that a long label has widened. */
const WIDE_MARGIN = 72;
const LEAST_WIDTH = 340;
const LEAST_HEIGHT = 250;
const MOST_PLAIN_DIGITS = 3;
const LOOP_ANGLE = -0.75 * Math.PI;

/** The view box. A small figure gets a wide margin rather than huge vertices. */
export function boxOf(layout: Layout, marks?: Marks): [x: number, y: number, width: number, height: number] {
  // Only a bow that is wider than the margin needs room of its own.
  const wideBows = layout.links.filter(({ bow }) => Math.abs(bow) > MARGIN);
  const points = [...layout.points, ...wideBows.map((link) => curveOf(layout, link).middle)];
  const side = (axis: keyof Point, least: number, margin = MARGIN): [number, number] => {
    const all = points.length ? points.map((point) => point[axis]) : [0];
    const [low, high] = [Math.min(...all), Math.max(...all)];
    const length = Math.max(least, high - low + 2 * margin);
    return [(low + high - length) / 2, length];
  };
  const wide = marks?.vertices.some(({ label }) => label.length > MOST_PLAIN_DIGITS);
  const [[x, width], [y, height]] = [
    side("x", LEAST_WIDTH, wide ? WIDE_MARGIN : MARGIN),
    side("y", LEAST_HEIGHT),
  ];
  return [x, y, width, height];
}

function curveOf({ points }: Layout, { from, to, bow }: Link): { path: string; middle: Point } {
  const [a, b] = [points[from] as Point, points[to] as Point];
  if (from === to) return { path: `M${a.x},${a.y}c-52,-6 -6,-52 0,0`, middle: a };
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const aside = (distance: number): Point => ({
    x: (a.x + b.x) / 2 - ((b.y - a.y) * distance) / length,
    y: (a.y + b.y) / 2 + ((b.x - a.x) * distance) / length,
  });
  const control = aside(2 * bow);
  return { path: `M${a.x},${a.y}Q${control.x},${control.y} ${b.x},${b.y}`, middle: aside(bow) };
}

const tooltip = (title: string | undefined) => (title ? svg`<title>${title}</title>` : nothing);

function edgeLabel({ x, y }: Point, { label, title, tone }: EdgeMark) {
  if (!label) return nothing;
  const width = 9 + 6.6 * label.length;
  return svg`<g class="weight ${tone}" transform="translate(${x},${y})">${tooltip(title)}
    <rect x=${-width / 2} y="-8" width=${width} height="16" rx="8"/><text dy="0.35em">${label}</text></g>`;
}

/** The directions in which a vertex's edges leave it. */
function edgeAngles({ points, links }: Layout, v: number): number[] {
  const own = points[v] as Point;
  return links
    .filter(({ from, to }) => from === v || to === v)
    .map(({ from, to }) => points[from + to - v] as Point)
    .map((other) => (other === own ? LOOP_ANGLE : Math.atan2(other.y - own.y, other.x - own.x)));
}

/** The first of the choices, in half turns, that is clear of what is taken; or else the clearest. */
function clearAngle(choices: readonly number[], taken: readonly number[]): number {
  const crowding = (angle: number): number => Math.max(0.6, ...taken.map((other) => Math.cos(angle - other)));
  const angles = choices.map((turns) => turns * Math.PI);
  return angles.reduce((best, angle) => (crowding(angle) < crowding(best) ? angle : best));
}

/** A note goes beyond a leaf. Otherwise it goes up and to the right, unless an edge is in the way. */
function noteAngle(layout: Layout, v: number): number {
  if (layout.links.length === 0) return -Math.PI / 2;
  const taken = edgeAngles(layout, v);
  const only = taken.length === 1 ? taken[0] : undefined;
  if (only !== undefined) return Math.sin(only) < -0.35 ? Math.PI / 2 : only + Math.PI;
  return clearAngle([-0.2, -0.8, 0, 1, -0.5, 0.5], taken);
}

function vertexTag(layout: Layout, marks: Marks, v: number, tag: string) {
  const own = layout.points[v] as Point;
  const noted = !!marks.vertices[v]?.note;
  // A vertex with a tag of its own needs room for both.
  const room = (other: number): number => (marks.vertices[other]?.tag ? 9 : 5) * RADIUS;
  const neighbours = layout.points
    .filter(({ x, y }, other) => other !== v && Math.hypot(x - own.x, y - own.y) < room(other))
    .map(({ x, y }) => Math.atan2(y - own.y, x - own.x));
  const note = noted ? [noteAngle(layout, v)] : [];
  const taken = [...edgeAngles(layout, v), ...neighbours, ...note];
  const angle = clearAngle([-0.75, -0.25, -0.5, 0.5, 1, 0, 0.75, 0.25], taken);
  const half = 5 + 2.8 * tag.length;
  // Straight above or below, a long tag gives way to the note.
  const aside = Math.abs(Math.cos(angle)) < 0.1 && noted ? -(half - 9) * Math.cos(note[0] as number) : 0;
  const [x, y] = [(RADIUS - 1 + half) * Math.cos(angle) + aside, (RADIUS + 8) * Math.sin(angle)];
  return svg`<g class="tag" transform="translate(${x},${y})">
    <rect x=${-half} y="-7.5" width=${2 * half} height="15" rx="7.5"/><text dy="0.35em">${tag}</text></g>`;
}

function vertexNote(note: string, angle: number, halfWidth: number) {
  const [across, down] = [Math.cos(angle), Math.sin(angle)];
  const anchor = across > 0.1 ? "start" : across < -0.1 ? "end" : "middle";
  return svg`<text class="note" x=${(Math.max(RADIUS, halfWidth) + 6) * across} y=${(RADIUS + 12) * down} dy="0.35em"
    text-anchor=${anchor}>${note}</text>`;
}

function vertex(
  layout: Layout,
  marks: Marks,
  v: number,
  { label, note, tag, title, fill, square, tone }: VertexMark,
) {
  const { x, y } = layout.points[v] as Point;
  const half = square ? RADIUS - 1 : RADIUS;
  const long = label.length > MOST_PLAIN_DIGITS;
  const halfWidth = long ? Math.max(half, 3.5 * label.length + 3) : half;
  return svg`<g class="vertex ${tone}" transform="translate(${x},${y})" data-vertex=${label}>${tooltip(title)}
    <rect class="backing" x=${-halfWidth} y=${-half} width=${2 * halfWidth} height=${2 * half} rx=${square ? 5 : half}/>
    <rect class="body" x=${-halfWidth} y=${-half} width=${2 * halfWidth} height=${2 * half} rx=${square ? 5 : half}
      fill=${fill ?? "#e9e7e0"}/>
    <text class="label ${long ? "long" : ""}" dy="0.35em">${label}</text>
    ${note ? vertexNote(note, noteAngle(layout, v), halfWidth) : nothing}
    ${tag ? vertexTag(layout, marks, v, tag) : nothing}</g>`;
}

export function figure(layout: Layout, marks: Marks): SVGTemplateResult {
  const edges = layout.links.map((link, edge) => ({
    ...curveOf(layout, link),
    mark: marks.edges[edge] ?? {},
  }));
  const glowing = layout.points.filter((_, v) => ["lit", "named"].includes(marks.vertices[v]?.tone ?? ""));
  return svg`
    <g class="glow">
      ${edges.map(({ path, mark }) => (mark.tone === "lit" ? svg`<path d=${path}/>` : nothing))}
      ${glowing.map(({ x, y }) => svg`<circle cx=${x} cy=${y} r=${RADIUS + 6}/>`)}
    </g>
    ${edges.map(({ path, mark }) => svg`<path class="edge ${mark.tone} ${mark.heavy ? "heavy" : mark.dashed ? "dashed" : ""}" d=${path}/>`)}
    ${edges.map(({ middle, mark }) => edgeLabel(middle, mark))}
    ${marks.vertices.map((mark, v) => vertex(layout, marks, v, mark))}`;
}
