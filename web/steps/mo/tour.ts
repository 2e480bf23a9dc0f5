// Mo's algorithm on paths, by a window over the Euler tour.
import type { EventOf } from "../../../wasm/package/trace/events.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { anchors } from "./code.js";
import { windowOrders } from "./orders.js";
import { changesAfter, type Script, turnsOf } from "./script.js";
import { Slider } from "./slider.js";
import type { Range } from "./strip.js";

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
    `A depth-first search from vertex ${stage.name(0)} writes each vertex down on entering it (↓) and again on leaving it (↑). That gives the Euler tour below, of ${2 * stage.preorder.length} positions. The children may be taken in any order.`,
    { ...timed, code: anchors.tour },
  );
  script.say(
    "A window is the part of the tour from position L to position R. If it holds a vertex twice, the search went in and came back out: a detour. So the set is the vertices held exactly once.",
    { ...timed, code: anchors.toggle },
  );
  if (!stage.all("path").length) return;
  script.say(
    "Every path has a window. Call its ends u and v, with u entered first. If u is an ancestor of v (it is v, or above v), the window runs from entering u to entering v. Otherwise it runs from leaving u to entering v.",
    { ...timed, code: anchors.windows },
  );
}

export function tellTour(stage: Stage): Step[] {
  const vertices: number[] = [];
  for (const { vertex, entry, exit } of stage.all("times")) vertices[entry] = vertices[exit] = vertex;
  const paths = stage.all("path");
  const orders = windowOrders(stage);
  const slider = new Slider({ title: "Euler tour", vertices, tour: true });
  const script = slider.scriptFor(stage, orders);
  opening(stage, script);
  slider.explainOrder(script, orders);

  for (const { query, events, answer } of turnsOf(stage)) {
    const path = paths[query] as EventOf<"path">;
    const { u, v, lca } = path;
    const goal = slider.aim(orders.points[query] as EventOf<"point">);
    script.query = query;
    script.tags =
      u === v
        ? [[u, "u v"]]
        : [
            [u, "u"],
            [v, "v"],
          ];
    script.say(goalWords(stage, path, goal), { code: lca === u ? anchors.windowDown : anchors.windowAcross });
    for (const [at, event] of events.entries())
      if (event.kind === "sweep")
        slider.sweep(script, {
          ...event,
          rightwards: event.to > event.from,
          changes: changesAfter(events, at),
        });
    if (lca !== u) script.tags.push([lca, "LCA"]);
    script.answerPath(answer, path);
  }
  return script.steps;
}
