// Mo's algorithm on paths, with a path window whose two ends move through the tree.
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { pathBetween } from "../../common/graph.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { ordersOf, ordersView, orderWords } from "./orders.js";
import { changesAfter, Script } from "./script.js";
import type { Change } from "./statistic.js";

type Path = EventOf<"path">;
type Ends = Pick<Path, "u" | "v">;

/** Takes one end over a segment of a heavy path, and gives the ends after it. */
function tellSegment(
  stage: Stage,
  script: Script,
  ends: Ends,
  segment: EventOf<"run">,
  changes: Change[],
): Ends {
  const { enters } = changes[0] as Change;
  const vertices = changes.map(({ vertex }) => vertex);
  if (segment.upward) vertices.reverse();
  const [mover, rester] = segment.back ? (["v", "u"] as const) : (["u", "v"] as const);
  const starts = script.vertices.length === 0;
  const last = vertices.at(-1) as number;
  const to = enters ? last : (pathBetween(stage.testCase, last, ends[rester]).vertices[1] as number);
  const after = { ...ends, [mover]: to };

  for (const change of changes) script.apply(change);
  const one = changes.length === 1;
  const deed = starts
    ? `Both ends start at vertex ${stage.name(to)}, which joins the set`
    : `End ${mover} moves from ${stage.name(ends[mover])} to ${stage.name(to)}, ${enters ? "away from" : "towards"} ${rester}, so ${stage.names(vertices)} ${enters ? "join" : "leave"}${one ? "s" : ""} the set`;
  const outcome = one
    ? `: ${script.statistic.effect(changes[0] as Change)}`
    : `, which gives ${script.reading}`;
  script.tags = [
    [after.u, "u"],
    [after.v, "v"],
  ];
  script.say(`${deed}${outcome}.`, {
    focus: vertices,
    tags: vertices.map((vertex) => [vertex, enters ? "+" : "−"]),
  });
  return after;
}

export function tellPathWindow(stage: Stage): Step[] {
  const paths = stage.all("path").toSorted((a, b) => a.query - b.query);
  const distance = (a: number, b: number): number => pathBetween(stage.testCase, a, b).edges.length;
  const orders = ordersOf(stage, ["place of u", "place of v"], (from, to) => {
    const [start, { u, v }] = [paths[from ?? -1], paths[to] as Path];
    return start ? distance(start.u, u) + distance(start.v, v) : distance(u, v) + 1;
  });
  const script = new Script(stage, (held) => () => ({ beside: ordersView(orders, held.query) }));
  script.introduce("on a path");
  const edges = script.statistic.onEdges ? " (each stands for the edge above it)" : "";
  script.say(
    `The set is always the vertices on the path between two ends, u and v${edges}; an end walks through the tree itself, and each edge that it crosses adds or removes one vertex.`,
  );
  if (paths.length)
    script.say(`A query is a point, by its ends’ places in a depth-first search: ${orderWords(orders)}.`);

  let ends: Ends | undefined;
  const { events } = stage.trace;
  for (const [at, event] of events.entries()) {
    if (event.kind === "query") {
      const path = paths[event.query] as Path;
      const [u, v] = [stage.name(path.u), stage.name(path.v)];
      const plan = ends
        ? `u must get to ${u}, and then v to ${v}`
        : `u starts at ${u}, and v must get to ${v}`;
      ends ??= { u: path.u, v: path.u };
      script.query = event.query;
      script.say(`Query ${event.query + 1} is the path between ${u} and ${v}, so ${plan}.`, {
        tags: [...new Set([path.u, path.v])].map((vertex) => [vertex, "goal"]),
      });
    } else if (event.kind === "run" && ends) {
      ends = tellSegment(stage, script, ends, event, changesAfter(events, at));
    } else if (event.kind === "answer") script.answerPath(event, paths[event.query] as Path);
  }
  return script.steps;
}
