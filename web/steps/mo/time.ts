// Mo's algorithm with updates, on a sequence and on paths: the set moves as without them, and then the time.
import { html } from "lit";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { sumsView } from "../panels.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { ENDS_WORDS, type Ends, tellWalk } from "./path-window.js";
import { tellSlide, WINDOW_WORDS } from "./range.js";
import { Script, turnsOf } from "./script.js";
import { rangeWords, Slider } from "./slider.js";
import type { Change } from "./statistic.js";
import { stripView } from "./strip.js";
import { Timeline } from "./timeline.js";

/** What differs between a sequence and a tree. */
interface Setting {
  where: string;
  /** Says what the set is. */
  set: string;
  /** The names of the two ends, and where they are for a query. */
  axes: [string, string];
  endsOf(query: number): [unknown, unknown];
  /** Says what is cut into blocks of this size. */
  blocks(size: number): string;
  /** Copies what is to be drawn above the updates. */
  strip?(): (stage: Stage) => unknown;
  /** Moves the set to a query, and gives the way to answer it. */
  move(
    script: Script,
    query: number,
    events: TraceEvent[],
    when: string,
  ): (answer: EventOf<"answer">) => void;
}

function tellInTime(stage: Stage, setting: Setting): Step[] {
  const timeline = new Timeline(stage);
  const turns = turnsOf(stage);
  const [points, times] = [stage.all("point"), stage.all("time")];
  const size = stage.all("sorted")[0]?.blockWidth ?? 1;
  const [x, y] = setting.axes;
  const rows = turns.map(({ query }) => {
    const point = points[query] as EventOf<"point">;
    const blocks = [point.x, point.y].map((place) => Math.floor(place / size) + 1).join(", ");
    return [(timeline.queries[query] as number) + 1, ...setting.endsOf(query), blocks, times[query]?.time];
  });
  const script: Script = new Script(timeline.at(0), ({ query }) => {
    const [{ now }, current, strip] = [timeline, script.stage, setting.strip?.()];
    const focus = turns.findIndex((turn) => timeline.queries[turn.query] === query);
    const table = { columns: ["Query", x, y, "Blocks", "Time"], rows, focus };
    return () => ({
      below: html`${strip?.(current)}${timeline.view(now)}`,
      beside: sumsView("The queries in sorted order", table),
    });
  });

  script.introduce(setting.where);
  script.say(setting.set);
  script.say(
    `Between the queries are updates, which each change the colour of one ${timeline.item}. Both are numbered in one list. A query’s time is the number of updates before it, and the set must be at that time too. It starts at time 0.`,
  );
  script.say(
    "Time moves on by applying the next update, and back by undoing the last one. So each update keeps the colour that it replaces, as well as the new one.",
  );
  if (turns.length) {
    script.say(
      `${setting.blocks(size)} Larger blocks let ${x} and ${y} move farther for each query. Smaller ones make more pairs of blocks, and each pair may pass through all the updates. The size balances the two.`,
    );
    script.say(
      `Sort the queries by the block of ${x}, then by the block of ${y}, then by time, as in the table. The last two keys rise and fall in turn, so that ${y} and the time never have to jump back to the start.`,
    );
  }

  for (const { query, events, answer } of turns) {
    script.query = timeline.queries[query];
    const finish = setting.move(script, query, events, `, at time ${times[query]?.time}`);
    timeline.travel(script, events);
    finish(answer);
  }
  const [unused, ...more] = timeline.updates.slice(times.at(-1)?.time ?? 0);
  if (unused !== undefined)
    script.say(
      `No query comes after update ${unused + 1}, so it is never applied${more.length ? ", and nor are the later ones" : ""}.`,
      { operation: unused },
    );
  return script.steps;
}

export function tellRangeInTime(stage: Stage): Step[] {
  const points = stage.all("point");
  const slider = new Slider({ title: "Colours", vertices: [...stage.plain.vertices.keys()] });
  return tellInTime(stage, {
    where: "in a range",
    set: WINDOW_WORDS,
    axes: ["L", "R"],
    endsOf: (query) => [(points[query] as EventOf<"point">).x + 1, points[query]?.y],
    blocks: (size) => `Cut the positions into blocks of ${size}. (R counts as the position just after it.)`,
    strip() {
      const { strip } = slider;
      return (current) => stripView(current, strip);
    },
    move(script, query, events, when) {
      const point = points[query] as EventOf<"point">;
      const asked = rangeWords(stage, { begin: point.x, end: point.y });
      tellSlide(script, slider, point, events, asked + when);
      return (answer) => script.answer(answer, asked + when);
    },
  });
}

/** Joins each `pass` and the `recount` before it into one change. */
const withChanges = (events: readonly TraceEvent[]): (TraceEvent | Change)[] =>
  events.flatMap((event, at): (TraceEvent | Change)[] => {
    if (event.kind === "pass")
      return [{ ...(events[at - 1] as EventOf<"recount">), ...event, kind: "change" }];
    return event.kind === "recount" ? [] : [event];
  });

export function tellPathInTime(stage: Stage): Step[] {
  const paths = stage.all("path");
  const pathOf = (query: number) => paths.find((path) => path.query === query) as EventOf<"path">;
  let ends: Ends | undefined;
  return tellInTime(stage, {
    where: "on a path",
    set: ENDS_WORDS,
    axes: ["u", "v"],
    endsOf: (query) => [stage.name(pathOf(query).u), stage.name(pathOf(query).v)],
    blocks: (size) =>
      `Cut a depth-first search into blocks of ${size} moves, and put each vertex in the block that enters it.`,
    move(script, query, events, when) {
      ends = tellWalk(script, ends, pathOf(query), withChanges(events), when);
      return (answer) => script.answerPath(answer, pathOf(query));
    },
  });
}
