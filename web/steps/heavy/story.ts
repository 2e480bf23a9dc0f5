// Heavy-light decomposition: how the heavy paths are made, and then each operation on them.
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import type { Stage } from "../stage.js";
import type { Step } from "../story.js";
import { Board } from "./board.js";
import { computedChart } from "./cells.js";
import { tellPath } from "./path.js";
import { tellSetup } from "./setup.js";
import { reading, signed } from "./summary.js";

function tellLeaf(board: Board, { kind, x }: Operation, leaf: EventOf<"leaf">): void {
  const { vertex, number, figures } = leaf;
  const path = board.pathOf(vertex);
  const [old, name] = [signed(board.number(vertex)), board.label(vertex)];
  const what = board.onEdges ? `the weight of edge ${name}` : `the value of vertex ${name}`;
  const deed = kind === "add-value" ? `adds ${signed(x)} to ${what}, taking it` : `changes ${what}`;
  board.tags = [];
  board.say(
    `Operation ${(board.query as number) + 1} ${deed} from ${old} to ${signed(number)}. That number is in just one heavy path, so only one segment tree changes.`,
    { lit: [vertex] },
  );
  board.change([vertex], () => number);
  const chart = computedChart(board, path, leaf);
  const rejoined = chart.rows.length
    ? `only the ${plural(chart.rows.length, "larger cell that contains it is", "larger cells that contain it, one of each size, are")} joined again`
    : "it is alone in its array";
  board.say(
    `The ${signed(number)} is written in, and ${rejoined}. The heavy path now has ${reading(board.kind, figures)}.`,
    { lit: [vertex], chart },
  );
}

export function tellHeavyPaths(stage: Stage): Step[] {
  const board = new Board(stage);
  tellSetup(board);
  const { events } = stage.trace;
  const answers = [...stage.trace.answers];
  const starts = stage.all("query").map((event) => events.indexOf(event));
  for (const [query, operation] of stage.testCase.operations.entries()) {
    const own = events.slice((starts[query] as number) + 1, starts[query + 1]);
    board.query = query;
    const leaf = own.find((event) => event.kind === "leaf");
    if (leaf) tellLeaf(board, operation, leaf);
    else tellPath(board, operation, own, operation.kind === "ask" ? answers.shift() : undefined);
  }
  return board.steps;
}
