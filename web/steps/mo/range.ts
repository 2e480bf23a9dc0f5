// Mo's algorithm on a sequence, or on subtrees as ranges of the preorder.
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { windowOrders } from "./orders.js";
import { type Script, turnsOf } from "./script.js";
import { rangeWords, Slider } from "./slider.js";
import type { Range } from "./strip.js";

export const WINDOW_WORDS = "The set is a window: the part of the list below from position L to position R.";

/** Takes the window to a point, for the query that `asked` describes. */
export function tellSlide(
  script: Script,
  slider: Slider,
  point: EventOf<"point">,
  events: readonly TraceEvent[],
  asked: string,
): void {
  const before = slider.strip.window;
  const goal = slider.aim(point);
  const { begin, end } = slider.strip.window as Range;
  const target = script.stage.preorder.length ? `cover ${rangeWords(script.stage, goal)}` : "move there";
  const there = before?.begin === goal.begin && before.end === goal.end;
  const plan = there ? "The window is there already" : `The window must ${target}`;
  const care =
    goal.begin > end || goal.end < begin ? ", growing before it shrinks so that L and R never cross" : "";
  script.say(`Query ${(script.query as number) + 1} is ${asked}. ${plan}${care}.`);

  const changes = events.filter((event) => event.kind === "change");
  for (const [back, rightwards, distance] of [
    [false, false, begin - goal.begin],
    [true, true, goal.end - end],
    [false, true, goal.begin - begin],
    [true, false, end - goal.end],
  ] as const)
    slider.sweep(script, { back, rightwards, changes: changes.splice(0, distance) });
}

export function tellRange(stage: Stage): Step[] {
  const inTree = stage.preorder.length > 0;
  const vertices = inTree ? stage.preorder.map(({ vertex }) => vertex) : [...stage.plain.vertices.keys()];
  const orders = windowOrders(stage);
  const slider = new Slider({ title: inTree ? "Preorder" : "Values", vertices });
  const script = slider.scriptFor(stage, orders);
  script.introduce(inTree ? "in a subtree" : "in a range");
  script.say(
    inTree
      ? `A depth-first search from vertex ${stage.name(0)} lists each vertex as it enters it: the preorder, below. It finishes a subtree before going elsewhere, so a subtree is a window: the part of the list from some position L to some position R.`
      : WINDOW_WORDS,
  );
  slider.explainOrder(script, orders);

  for (const { query, events, answer } of turnsOf(stage)) {
    const point = orders.points[query] as EventOf<"point">;
    const { u, x } = stage.testCase.operations[query] as Operation;
    const asked = inTree
      ? `the subtree of ${stage.name(u)}`
      : rangeWords(stage, { begin: point.x, end: point.y });
    const least = stage.problem.question === "subtree-frequent" ? ` with k = ${x}` : "";
    script.query = query;
    script.tags = inTree ? [[u, "top"]] : [];
    tellSlide(script, slider, point, events, asked + least);
    script.answer(answer, asked);
  }
  return script.steps;
}
