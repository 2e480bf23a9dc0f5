// The time axis of Mo's algorithm with updates: the colours at each time, and the steps that move through it.
import { html, nothing } from "lit";
import type { Operation } from "../../../wasm/package/case.js";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { groupsView, heading } from "../panels.js";
import { Stage } from "../stage.js";
import { Novelty } from "./novelty.js";
import type { Script } from "./script.js";

type Recount = EventOf<"recount">;

/** With the counts that it changed: none, or the old colour's and then the new one's. */
type Update = EventOf<"update"> & { recounts: Recount[] };

function updatesIn(events: readonly TraceEvent[]): Update[] {
  const start = events.findIndex(({ kind }) => kind === "update");
  const recounts = events.slice(start).filter((event) => event.kind === "recount");
  return events
    .filter((event) => event.kind === "update")
    .map((update) => ({ ...update, recounts: recounts.splice(0, update.inside ? 2 : 0) }));
}

export class Timeline {
  /** The index of each query, and of each update, among all the operations. */
  readonly queries: number[];
  readonly updates: number[];
  /** What an update changes: a "vertex" or a "position". */
  readonly item: string;
  /** How many updates are applied. */
  now = 0;
  /** The case as it stands at each time. */
  readonly #stages: Stage[];
  readonly #novelty = new Novelty();

  constructor(private readonly stage: Stage) {
    const { testCase, problem, trace, words } = stage;
    const { operations } = testCase;
    this.queries = [...operations.keys()].filter((at) => operations[at]?.kind === "ask");
    this.updates = [...operations.keys()].filter((at) => operations[at]?.kind !== "ask");
    this.item = problem.structure === "sequence" ? "position" : "vertex";
    const updates = this.updates.map((at) => operations[at] as Operation);
    // Every colour of any time follows the vertices' own, so that each keeps its fill and its tile.
    const own = [...(testCase.colours ?? [])];
    const colours = [...own, ...own, ...updates.map(({ x }) => x)];
    const current = () =>
      new Stage(problem, {
        trace,
        words,
        firstOperation: 0,
        testCase: { ...testCase, colours: BigInt64Array.from(colours) },
      });
    this.#stages = [current()];
    for (const { u, x } of updates) {
      colours[u] = x;
      this.#stages.push(current());
    }
  }

  at(time: number): Stage {
    return this.#stages[time] as Stage;
  }

  /** As the list of operations numbers it. */
  #numberOf(update: number): number {
    return (this.updates[update] as number) + 1;
  }

  view(now: number) {
    const groups = this.updates.map((operation, update) => {
      const { u } = this.stage.testCase.operations[operation] as Operation;
      const members = [update, update + 1].map((time) => {
        const { note = "", fill } = this.at(time).mark(u);
        return { label: note, fill };
      });
      return { name: `${operation + 1}: ${this.item} ${this.stage.name(u)}`, members, focus: update < now };
    });
    const key = "The updates, each with its old and new colour · highlighted: applied";
    return groups.length ? html`${heading(`Time ${now}`, key)}${groupsView("Updates", groups)}` : nothing;
  }

  /** Tells the updates among a query's events. Each has a step to itself when it is first applied. */
  travel(script: Script, events: readonly TraceEvent[]): void {
    const sortsOf = ({ update, forwards, inside }: Update) => [`${update}`, `${forwards} ${inside}`];
    for (const group of this.#novelty.group(updatesIn(events), sortsOf))
      if (group.length === 1) this.#tellOne(script, group[0]);
      else this.#tellMany(script, group);
  }

  #tellOne(script: Script, { update, vertex, forwards, recounts }: Update): void {
    const before = script.stage;
    this.now += forwards ? 1 : -1;
    const after = this.at(this.now);
    const item = `${this.item} ${before.name(vertex)}`;
    const colours = `from colour ${before.mark(vertex).note} ${forwards ? "" : "back "}to ${after.mark(vertex).note}`;
    const deed = `Time moves ${forwards ? "on" : "back"} to ${this.now}, so update ${this.#numberOf(update)} is ${forwards ? "applied" : "undone"}: ${item} goes ${colours}.`;
    const about = { focus: [vertex], operation: this.updates[update] };
    const tell = (lead: string, recount: Recount): void => {
      const change = { ...recount, kind: "change", vertex } as const;
      script.apply(change);
      script.say(`${lead}: ${script.statistic.effect(change)}.`, {
        ...about,
        tags: [[vertex, change.enters ? "+" : "−"]],
      });
    };

    const [leaving, joining] = recounts;
    if (leaving)
      tell(`${deed} It is in the set, so it first leaves with colour ${before.mark(vertex).note}`, leaving);
    script.stage = after;
    if (joining)
      tell(`Now ${item} takes colour ${after.mark(vertex).note}, and joins the set again`, joining);
    else
      script.say(`${deed} It is outside the set, so no count changes.`, {
        operation: about.operation,
        tags: [[vertex, "changed"]],
      });
  }

  #tellMany(script: Script, group: [Update, ...Update[]]): void {
    const [{ forwards }] = group;
    const inside = group.filter((update) => update.inside);
    this.now += forwards ? group.length : -group.length;
    script.stage = this.at(this.now);
    script.total = inside.at(-1)?.recounts[1]?.total ?? script.total;
    const outcome = inside.length
      ? `${inside.length} of them ${inside.length === 1 ? "changes" : "change"} a colour in the set, which gives ${script.reading}`
      : "All are outside the set, so no count changes";
    const changed = [...new Set(group.map(({ vertex }) => vertex))];
    script.say(
      `Time moves ${forwards ? "on" : "back"} to ${this.now}, so ${plural(group.length, "update")} are ${forwards ? "applied in order" : "undone, the latest first"}. ${outcome}.`,
      { focus: inside.map(({ vertex }) => vertex), tags: changed.map((vertex) => [vertex, "changed"]) },
    );
  }
}
