// A window on a list of vertices, and the steps that move its two ends.
import type { EventOf } from "../../../wasm/package/trace/events.js";
import type { Stage, Tag } from "../stage.js";
import { anchors, moveAnchors } from "./code.js";
import { Novelty } from "./novelty.js";
import { type Orders, ordersView, tellOrder } from "./orders.js";
import { Script } from "./script.js";
import type { Change } from "./statistic.js";
import { type Range, type Strip, stripView } from "./strip.js";

/** One end of the window, R if `back`, moves one way, with a change for each position. */
export interface Sweep {
  back: boolean;
  rightwards: boolean;
  changes: Change[];
}

export function rangeWords({ problem }: Stage, { begin, end }: Range): string {
  const first = problem.firstVertex;
  if (begin === end) return "an empty range";
  if (begin + 1 === end) return `position ${begin + first}`;
  return `positions ${begin + first} ${begin + 2 === end ? "and" : "to"} ${end - 1 + first}`;
}

function tourFate(grows: boolean, { enters }: Change): string {
  if (enters) return `is held once${grows ? "" : ", not twice,"} and joins the set`;
  return grows ? "is held twice and cancels out of the set" : "is no longer held and leaves the set";
}

/** What some changes add up to, as clauses. In a tour, a vertex may change twice, or cancel. */
function netWords(stage: Stage, grows: boolean, changes: readonly Change[]): string {
  const once = changes.filter(
    ({ vertex }) => changes.filter((other) => other.vertex === vertex).length === 1,
  );
  const twice = new Set(changes.filter((change) => !once.includes(change)).map(({ vertex }) => vertex));
  const going = (way: boolean) => once.filter(({ enters }) => enters === way).map(({ vertex }) => vertex);
  const clause = (vertices: number[], one: string, many: string) =>
    vertices.length ? [`${stage.names(vertices)} ${vertices.length === 1 ? one : many}`] : [];
  const [joining, leaving] = grows ? ["", " (now held twice)"] : [" (now held once)", ""];
  return [
    ...clause(going(true), `joins the set${joining}`, `join the set${joining}`),
    ...clause(going(false), `leaves the set${leaving}`, `leave the set${leaving}`),
    ...clause([...twice], "is passed twice, to no effect", "are passed twice, to no effect"),
  ].join("; ");
}

export class Slider {
  readonly #novelty = new Novelty();

  constructor(public strip: Strip) {}

  /** A script that draws this window, with the plot of the queries beside it. */
  scriptFor(stage: Stage, orders: Orders): Script {
    return new Script(stage, ({ query }) => {
      const { strip } = this;
      return () => ({ below: stripView(stage, strip), beside: ordersView(orders, query) });
    });
  }

  explainOrder(script: Script, orders: Orders): void {
    if (!orders.points.length) return;
    script.say(
      "So each query is a point (L, R), as in the plot. A move shifts L or R by one position, and near points are few moves apart. All the queries are known, so we may answer them in any order.",
      { code: anchors.queries },
    );
    tellOrder(script, orders, this.strip.vertices.length);
  }

  /** The first window starts empty, at its goal. */
  aim({ x: begin, y: end }: EventOf<"point">): Range {
    const goal = { begin, end };
    this.strip = { ...this.strip, window: this.strip.window ?? { begin, end: begin }, goal };
    return goal;
  }

  sweep(script: Script, sweep: Sweep): void {
    let before = script.total;
    const sortsOf = ({ enters, total }: Change): string[] => {
      const counted = `${enters} ${total === before}`;
      before = total;
      return [`moved ${sweep.back === sweep.rightwards} ${enters}`, counted];
    };
    for (const changes of this.#novelty.group(sweep.changes, sortsOf)) this.#tell(script, sweep, changes);
    this.strip = { ...this.strip, passed: undefined };
  }

  #tell(script: Script, { back, rightwards }: Sweep, changes: [Change, ...Change[]]): void {
    const { stage } = script;
    const side = back ? "end" : "begin";
    const window = this.strip.window as Range;
    const to = window[side] + (rightwards ? changes.length : -changes.length);
    const passed = { begin: Math.min(window[side], to), end: Math.max(window[side], to) };
    this.strip = { ...this.strip, window: { ...window, [side]: to }, passed };
    for (const change of changes) script.apply(change);

    const grows = back === rightwards;
    const inTree = stage.preorder.length > 0;
    const deed = `${back ? "R" : "L"} moves ${rightwards ? "right" : "left"}, and the window ${grows ? "gains" : "loses"} ${rangeWords(stage, passed)}`;
    const [first] = changes;
    const alone = changes.length === 1;
    const fate =
      alone && this.strip.tour
        ? `vertex ${stage.name(first.vertex)} ${tourFate(grows, first)}`
        : netWords(stage, grows, changes);
    const outcome = alone ? `: ${script.statistic.effect(first)}` : `. That gives ${script.reading}`;
    const tags = changes.map(({ vertex, enters }): Tag => [vertex, enters ? "+" : "−"]);
    script.say(`${deed}${inTree ? `. So ${fate}` : ""}${outcome}.`, {
      focus: changes.map(({ vertex }) => vertex),
      tags: inTree ? tags : [],
      code: moveAnchors(back, rightwards, changes),
    });
  }
}
