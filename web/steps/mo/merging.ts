// Small-to-large merging: each vertex keeps its largest child's set, and merges the other children into it.
import { html } from "lit";
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import type { Stage, Tag } from "../stage.js";
import type { Step } from "../story.js";
import { tilesView } from "../tiles.js";
import { changesAfter, Script } from "./script.js";
import type { Change } from "./statistic.js";

const subtreeOf = (stage: Stage, top: number): number[] => {
  const { position, size } = stage.place(top);
  return stage.preorder.slice(position, position + size).map(({ vertex }) => vertex);
};

/** `merged` lists a vertex once for each time that it has been merged. */
function mergeCountsView(stage: Stage, merged: readonly number[], focus: readonly number[]) {
  const most = Math.floor(Math.log2(stage.preorder.length));
  const tiles = stage.plain.vertices.map(({ label, fill }, vertex) => {
    const count = `${merged.filter((other) => other === vertex).length}`;
    return { label, fill, count, focus: focus.includes(vertex) };
  });
  return html`
    <p class="strip-title"><b>Times merged</b>
      <span class="hint">A vertex is merged into a set at least as large as its own, so here none moves more than ${plural(most, "time")}.</span></p>
    ${tilesView("Times merged", tiles)}`;
}

/** The changes that make the set a vertex's subtree. `onMerge` hears of each subtree merged. */
function tellVertex(
  stage: Stage,
  script: Script,
  vertex: number,
  changes: Change[],
  onMerge: (merged: number[]) => void,
): void {
  const name = stage.name(vertex);
  const [heavy, ...lights] = stage.preorder.filter(({ parent }) => parent === vertex);
  const own = changes.at(-1) as Change;
  script.tags = [[vertex, "now"]];
  if (!heavy) {
    const start = script.vertices.length ? "the last set is put aside and a new one starts" : "a set starts";
    for (const change of changes) script.apply(change);
    script.say(`Vertex ${name} is a leaf, so ${start} with it alone, which gives ${script.reading}.`, {
      focus: [vertex],
    });
    return;
  }
  const kept: Tag = [heavy.vertex, "kept"];
  script.say(
    `Vertex ${name} takes over the set of its ${lights.length ? "largest" : "only"} child, ${stage.name(heavy.vertex)}, as it stands: ${plural(heavy.size, "vertex", "vertices")} at no cost.`,
    { tags: [kept] },
  );
  for (const light of lights) {
    const merged = subtreeOf(stage, light.vertex);
    const before = script.vertices.length;
    for (const change of changes) if (merged.includes(change.vertex)) script.apply(change);
    onMerge(merged);
    script.say(
      `The subtree of ${stage.name(light.vertex)} (${plural(light.size, "vertex", "vertices")}) is merged into the kept set (${plural(before, "vertex", "vertices")}), since moving the smaller side costs less, which gives ${script.reading}.`,
      { focus: merged, tags: [kept, [light.vertex, "merged"]] },
    );
  }
  script.apply(own);
  script.say(`Vertex ${name} itself joins, which completes its subtree: ${script.statistic.effect(own)}.`, {
    focus: [vertex],
  });
}

export function tellMerging(stage: Stage): Step[] {
  let merged: readonly number[] = [];
  const script = new Script(stage, ({ focus }) => {
    const now = merged;
    return () => ({ below: mergeCountsView(stage, now, focus) });
  });
  script.say(
    `Each query asks ${script.statistic.asks} in a subtree. Working up from the leaves, each vertex keeps its largest child’s set and merges the smaller ones into it.`,
  );

  /** The set as it stood when each subtree was complete. */
  const completed = new Map<number, Pick<Script, "vertices" | "total">>();
  const answer = (event: EventOf<"answer">): void => {
    const { u } = stage.testCase.operations[event.query] as Operation;
    const subtree = `the subtree of ${stage.name(u)}`;
    Object.assign(script, completed.get(u), { query: event.query, tags: [[u, "top"]] });
    // Only the count of different colours is worked out for every subtree before any query.
    if (stage.problem.question !== "subtree-distinct") script.answer(event, subtree);
    else
      script.say(
        `When the set was ${subtree} it had ${script.reading}, and that was noted, so the answer to query ${event.query + 1} is ${event.answer}.`,
      );
    script.query = undefined;
  };

  const { events } = stage.trace;
  for (const [at, event] of events.entries()) {
    if (event.kind === "answer") answer(event);
    if (event.kind !== "subtree") continue;
    tellVertex(stage, script, event.vertex, changesAfter(events, at), (vertices) => {
      merged = [...merged, ...vertices];
    });
    completed.set(event.vertex, { vertices: script.vertices, total: script.total });
  }
  return script.steps;
}
