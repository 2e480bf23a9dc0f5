// Mo's algorithm on paths, by a window over the Euler tour.
import type { EventOf } from "../../../wasm/package/trace/events.js";
import type { Point } from "../../drawing/layout.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { ordersView, orderWords, windowOrders } from "./orders.js";
import { Script } from "./script.js";
import { pointerWords, type Range, type Strip, stripView } from "./strip.js";

function goalWords(stage: Stage, { query, u, v, lca }: EventOf<"path">, { begin, end }: Range): string {
  const [from, to] = [stage.name(u), stage.name(v)];
  if (u === v)
    return `Query ${query + 1} is vertex ${from} alone, so the window must be just position ${end}, where the search enters it.`;
  const reason = lca === u ? `${from} is an ancestor of ${to}` : "neither is an ancestor of the other";
  return `Query ${query + 1} is the path between ${from} and ${to}: ${reason}, so the window must run from ${lca === u ? "entering" : "leaving"} ${from} (position ${begin + 1}) to entering ${to} (position ${end}).`;
}

function opening(stage: Stage, script: Script): void {
  const marks = structuredClone(stage.plain);
  for (const { vertex, entry, exit } of stage.all("times"))
    marks.vertices[vertex] = { ...stage.mark(vertex), note: `${entry + 1}–${exit + 1}` };
  const timed = { marks, legend: "Beside each vertex: its two positions in the tour." };
  script.introduce("on a path");
  script.say(
    `A depth-first search from vertex ${stage.name(0)} writes each vertex down on entering it (↓) and again on leaving it (↑), which gives the Euler tour below, of ${2 * stage.preorder.length} positions.`,
    timed,
  );
  const edges = script.statistic.onEdges ? ", each standing for the edge above it" : "";
  script.say(
    `A window on the tour, from position L to position R, is a piece of that search, and a vertex that it holds twice was only a detour, so the set is the vertices held exactly once${edges}.`,
    timed,
  );
}

export function tellTour(stage: Stage): Step[] {
  const vertices: number[] = [];
  for (const { vertex, entry, exit } of stage.all("times")) vertices[entry] = vertices[exit] = vertex;
  const paths = stage.all("path");
  const orders = windowOrders(stage);
  let strip: Strip = { title: "Euler tour", vertices, tour: true };
  const script = new Script(stage, ({ query }) => {
    const now = strip;
    return () => ({ below: stripView(stage, now), beside: ordersView(orders, query) });
  });
  opening(stage, script);
  if (paths.length) script.say(`Each query is a window, and so a point (L, R): ${orderWords(orders)}.`);

  let sweep: EventOf<"sweep"> | undefined;
  for (const event of stage.trace.events) {
    if (event.kind === "query") {
      const path = paths[event.query] as EventOf<"path">;
      const { x: begin, y: end } = orders.points[event.query] as Point;
      strip = { ...strip, window: strip.window ?? { begin, end: begin }, goal: { begin, end } };
      script.query = event.query;
      script.tags = [path.u, path.v].slice(path.u === path.v ? 1 : 0).map((vertex) => [vertex, "end"]);
      script.say(goalWords(stage, path, { begin, end }));
    } else if (event.kind === "sweep") sweep = event;
    else if (event.kind === "change" && sweep && strip.window) {
      const { vertex, enters } = event;
      const [side, rightwards] = [sweep.back ? "end" : "begin", sweep.to > sweep.from] as const;
      const passed = strip.window[side] - (rightwards ? 0 : 1);
      strip = { ...strip, window: { ...strip.window, [side]: rightwards ? passed + 1 : passed }, passed };
      const grows = sweep.back === rightwards;
      const fate = enters
        ? `is held once${grows ? "" : ", not twice,"} and joins the set`
        : grows
          ? "is held twice and cancels out of the set"
          : "is no longer held and leaves the set";
      script.apply(event);
      script.say(
        `${pointerWords(stage, sweep.back, rightwards, passed)}, so vertex ${stage.name(vertex)} ${fate}: ${script.statistic.effect(event)}.`,
        { focus: [vertex], tags: [[vertex, enters ? "+" : "−"]] },
      );
    } else if (event.kind === "answer") {
      const path = paths[event.query] as EventOf<"path">;
      strip = { ...strip, passed: undefined };
      if (path.lca !== path.u) script.tags.push([path.lca, "LCA"]);
      script.answerPath(event, path);
    }
  }
  return script.steps;
}
