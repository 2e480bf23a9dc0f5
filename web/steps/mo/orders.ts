// <treeq-orders>: the queries as points joined in the order visited, and what each order would cost.
import { html, LitElement, nothing, svg } from "lit";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import type { Point } from "../../drawing/layout.js";
import { define, sheets } from "../../ui/base.js";
import type { Stage } from "../stage.js";
import { anchors } from "./code.js";
import styles from "./orders.css";
import type { Script } from "./script.js";

const SIZE = 130;
const MOST_LABELLED = 16;

interface Route {
  name: string;
  queries: number[];
  moves: number;
}

export interface Orders {
  points: EventOf<"point">[];
  sorted: EventOf<"sorted">;
  /** In the input's order, by blocks, and along the Hilbert curve. */
  routes: [Route, Route, Route];
  used: Route;
  axes: [x: string, y: string];
}

/** `cost` gives the moves from one query to another, or from the empty set. */
export function ordersOf(
  stage: Stage,
  axes: Orders["axes"],
  cost: (from: number | undefined, to: number) => number,
): Orders {
  const turns = stage.all("turn");
  const route = (name: string, field: "turn" | "byBlocks" | "byHilbert"): Route => {
    const queries = turns.map((turn) => turn[field]);
    return { name, queries, moves: queries.reduce((sum, query, i) => sum + cost(queries[i - 1], query), 0) };
  };
  const sorted = stage.all("sorted")[0] as EventOf<"sorted">;
  const routes: Orders["routes"] = [
    route("Input", "turn"),
    route("Block", "byBlocks"),
    route("Hilbert", "byHilbert"),
  ];
  return { points: stage.all("point"), sorted, routes, used: routes[sorted.hilbert ? 2 : 1], axes };
}

export function windowOrders(stage: Stage): Orders {
  const points = stage.all("point");
  return ordersOf(stage, ["L", "R"], (from, to) => {
    const goal = points[to] as Point;
    const start = points[from ?? -1] ?? { x: goal.x, y: goal.x };
    return Math.abs(goal.x - start.x) + Math.abs(goal.y - start.y);
  });
}

/** The steps that explain the order. `length` is that of the list under the window. */
export function tellOrder(
  script: Script,
  { sorted, points, axes, routes: [input], used }: Orders,
  length: number,
): void {
  const [x, y] = axes;
  if (!sorted.hilbert)
    script.say(
      `Cut the ${length} positions into blocks of ${sorted.blockWidth} (dashed in the plot). Larger blocks let ${x} move farther for each query, and smaller ones make ${y} cross the list more often. A size near positions / √queries, here ${length} / √${points.length}, balances the two.`,
      { code: anchors.blockSize },
    );
  const how = sorted.hilbert
    ? "along a Hilbert curve, a line that fills the square one quarter at a time and so keeps near points together"
    : `by the block of ${x}, and within a block by ${y}: rising in the first block, falling in the next, and so on`;
  const excuse = used.moves < input.moves ? "" : " (sorting pays when there are many queries)";
  script.say(
    `Sort the queries ${how}. That takes ${plural(used.moves, "move")}, against ${input.moves} in the input’s order${excuse}.`,
    { code: anchors.sort },
  );
}

/** Each label takes the first free corner of its point, and is left out if there is none. */
function labelsOf(places: readonly Point[], queries: readonly number[]) {
  const taken = [...places];
  return queries.map((query) => {
    const { x, y } = places[query] as Point;
    const corners = [1, -1].flatMap((down) =>
      [1, -1].map((across) => ({ x: x + 9 * across, y: y - 8 * down })),
    );
    const free = corners.find((own) =>
      taken.every((other) => Math.hypot(own.x - other.x, own.y - other.y) > 11),
    );
    if (free) taken.push(free);
    return free ? svg`<text class="query" x=${free.x} y=${free.y} dy="0.35em">${query + 1}</text>` : nothing;
  });
}

export class OrdersView extends LitElement {
  static override styles = sheets(styles);
  static override properties = { orders: {}, query: {}, compared: { state: true } };
  declare orders: Orders;
  declare query: number | undefined;
  /** A route that the reader has asked to see. */
  declare compared: Route | undefined;

  #plot(route: Route) {
    const { points, sorted, routes, axes } = this.orders;
    const { query = -1 } = this;
    const scale = SIZE / sorted.side;
    const places = points.map(({ x, y }) => ({ x: (x + 0.5) * scale, y: SIZE - (y + 0.5) * scale }));
    const line = (queries: number[]): string =>
      queries.map((i) => `${places[i]?.x},${places[i]?.y}`).join(" ");
    const walls = route === routes[1] ? Math.ceil(sorted.side / sorted.blockWidth) - 1 : 0;
    const labelled = [
      ...(query < 0 ? [] : [query]),
      ...route.queries.filter((i) => i !== query && points.length <= MOST_LABELLED),
    ];
    return html`
      <svg viewBox="-16 -12 ${SIZE + 30} ${SIZE + 32}" role="img" aria-label="The queries as points, in ${route.name} order">
        <rect width=${SIZE} height=${SIZE} rx="3"/>
        ${Array.from({ length: walls }, (_, i) => svg`<path d="M${(i + 1) * sorted.blockWidth * scale},0v${SIZE}"/>`)}
        <polyline points=${line(route.queries)}/>
        <polyline class="done" points=${line(route.queries.slice(0, route.queries.indexOf(query) + 1))}/>
        ${places.map(({ x, y }, i) => svg`<circle class=${i === query ? "now" : ""} cx=${x} cy=${y} r=${i === query ? 4.5 : 2.5}/>`)}
        ${labelsOf(places, labelled)}
        <text x=${SIZE / 2} y=${SIZE + 13}>${axes[0]} →</text>
        <text transform="translate(-6,${SIZE / 2}) rotate(-90)">${axes[1]} →</text>
      </svg>`;
  }

  override render() {
    const { routes, used } = this.orders;
    const shown = routes.find((route) => route === this.compared) ?? used;
    const compare = (route: Route) => () => {
      this.compared = route;
    };
    const buttons = routes.map(
      (route) => html`<button class="quiet" aria-pressed=${route === shown} @click=${compare(route)}>
        <b>${route.moves}</b> ${route.name}${route === used ? html`<span role="img" aria-label="in use"> ✓</span>` : nothing}</button>`,
    );
    return html`
      <p class="hint">Query order, and its total moves</p>
      ${this.#plot(shown)}
      <div role="group" aria-label="Total moves in each order">${buttons}</div>`;
  }
}

define("treeq-orders", OrdersView);

export const ordersView = (orders: Orders, query: number | undefined) =>
  html`<treeq-orders .orders=${orders} .query=${query}></treeq-orders>`;
