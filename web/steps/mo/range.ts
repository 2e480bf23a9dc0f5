// Mo's algorithm on a sequence, or on subtrees as ranges of the preorder.
import type { Operation } from "../../../wasm/package/case.js";
import type { Point } from "../../drawing/layout.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { ordersView, orderWords, windowOrders } from "./orders.js";
import { Script } from "./script.js";
import { pointerWords, type Range, type Strip, stripView } from "./strip.js";

function rangeWords(stage: Stage, { begin, end }: Range): string {
  const first = stage.problem.firstVertex;
  if (begin === end) return "an empty range";
  return begin + 1 === end ? `position ${begin + first}` : `positions ${begin + first} to ${end - 1 + first}`;
}

export function tellRange(stage: Stage): Step[] {
  const inTree = stage.preorder.length > 0;
  const vertices = inTree ? stage.preorder.map(({ vertex }) => vertex) : [...stage.plain.vertices.keys()];
  const orders = windowOrders(stage);
  let strip: Strip = { title: inTree ? "Preorder" : "Values", vertices };
  const script = new Script(stage, ({ query }) => {
    const now = strip;
    return () => ({ below: stripView(stage, now), beside: ordersView(orders, query) });
  });
  script.introduce(inTree ? "in a subtree" : "in a range");
  if (inTree)
    script.say(
      `A depth-first search from vertex ${stage.name(0)} lists each vertex as it enters it, and finishes a subtree before going elsewhere, so every subtree is one unbroken window on the list below.`,
    );
  if (orders.points.length)
    script.say(`Each query is a window, and so a point (L, R): ${orderWords(orders)}.`);

  let asked = "";
  for (const event of stage.trace.events) {
    if (event.kind === "query") {
      const { x: begin, y: end } = orders.points[event.query] as Point;
      const { u, x } = stage.testCase.operations[event.query] as Operation;
      const range = rangeWords(stage, { begin, end });
      const before = strip.window;
      strip = { ...strip, window: before ?? { begin, end: begin }, goal: { begin, end } };
      asked = inTree ? `the subtree of ${stage.name(u)}` : range;
      script.query = event.query;
      script.tags = inTree ? [[u, "top"]] : [];
      const least = stage.problem.question === "subtree-frequent" ? ` with k = ${x}` : "";
      const plan =
        before?.begin === begin && before.end === end
          ? "and the window is there already"
          : `so the window must ${inTree ? `cover ${range}` : "move there"}`;
      const care =
        before && (begin > before.end || end < before.begin)
          ? ", growing before it shrinks so that L and R never cross"
          : "";
      script.say(`Query ${event.query + 1} is ${asked}${least}, ${plan}${care}.`);
    } else if (event.kind === "change" && strip.window && strip.goal) {
      const { vertex, enters } = event;
      const { window, goal } = strip;
      const passed = vertices.indexOf(vertex);
      const back = enters ? window.begin <= goal.begin : window.begin >= goal.begin;
      const rightwards = back === enters;
      strip = {
        ...strip,
        window: { ...window, [back ? "end" : "begin"]: passed + Number(rightwards) },
        passed,
      };
      const fate = inTree ? `, so vertex ${stage.name(vertex)} ${enters ? "joins" : "leaves"} the set` : "";
      script.apply(event);
      script.say(
        `${pointerWords(stage, back, rightwards, passed)}${fate}: ${script.statistic.effect(event)}.`,
        {
          focus: [vertex],
          tags: inTree ? [[vertex, enters ? "+" : "−"]] : [],
        },
      );
    } else if (event.kind === "answer") {
      strip = { ...strip, passed: undefined };
      script.answer(event, asked);
    }
  }
  return script.steps;
}
