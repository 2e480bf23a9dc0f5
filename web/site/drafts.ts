// Every problem's drafts, as one tab sees them. Where the browser keeps nothing, they last for the visit.
import type { Problem } from "../../wasm/package/catalogue.js";
import { hasOwnWork, losesWork, type Setup, sameWork } from "../model/setup.js";
import { MOST_DISPLACED } from "../model/workspace.js";
import { Draft } from "./draft.js";
import {
  allRecords,
  attempt,
  KEY_PREFIX,
  pruneRecords,
  recordAt,
  recordKeys,
  sweepTexts,
} from "./draft-records.js";

const LAST_PROBLEM_KEY = "treeq-problem";
const TAB_KEY = "treeq-tab";

/** What a tab remembers across a reload. */
interface TabMemory {
  problem?: string;
  /** The key of each problem's draft in use. */
  inUse: Record<string, string>;
  /** Set only between leaving and loading, so that a duplicate of the tab does not inherit them. */
  mine: string[];
}

export class Drafts {
  /** Whether the latest draft could not be opened. It is left as it is. */
  damaged = recordKeys().length > 0 && allRecords().length === 0;
  #known: Draft[] = [];
  readonly #inUse = new Map<Problem, Draft>();
  readonly #memory: TabMemory = {
    inUse: {},
    mine: [],
    ...attempt(() => JSON.parse(sessionStorage.getItem(TAB_KEY) ?? "")),
  };

  constructor(private readonly problems: readonly Problem[]) {
    this.#remember();
    addEventListener("pageshow", () => this.#remember());
    addEventListener("pagehide", () => {
      this.#rescue();
      this.#remember([...this.#memory.mine, ...this.#known.filter(({ mine }) => mine).map(({ key }) => key)]);
    });
    document.addEventListener("visibilitychange", () => this.#rescue());
    addEventListener("beforeunload", (event) => {
      if (this.#known.some(({ atRisk }) => atRisk)) event.preventDefault();
    });
    sweepTexts().catch(() => {});
  }

  /** The id of the problem that was last worked on: in this tab, or else in any. */
  get lastProblem(): string | undefined {
    return (
      this.#memory.problem ??
      attempt(() => localStorage.getItem(LAST_PROBLEM_KEY)) ??
      recordAt(KEY_PREFIX)?.state.problem
    );
  }

  /** The work that this tab last had on a problem, or else the latest of any tab. */
  async latest(problem: Problem): Promise<Setup | undefined> {
    await this.#read(problem);
    const drafts = this.#draftsOf(problem);
    const inUse =
      this.#inUse.get(problem) ?? drafts.find(({ key }) => key === this.#memory.inUse[problem.id]);
    // An untouched example gives way to work from another tab.
    return (inUse?.changedAt ? inUse : drafts[0])?.setup;
  }

  /** The user's other work on the same problem, the latest first. Call `latest` before, to read it. */
  besides(setup: Setup): Setup[] {
    const all = [setup, ...this.#draftsOf(setup.problem).map((draft) => draft.setup)];
    return all
      .filter((each, i) => i > 0 && hasOwnWork(each) && all.findIndex((other) => sameWork(other, each)) === i)
      .slice(0, MOST_DISPLACED);
  }

  /** `replaced` tells that it took the place of the earlier work, and is no edit of it. Rejects if it is not kept. */
  async keep(setup: Setup, replaced: boolean): Promise<void> {
    const { problem } = setup;
    const held = this.#inUse.get(problem);
    if (held?.setup === setup && !replaced) return;
    const draft = this.#draftFor(setup, held, replaced);
    const isNew = draft.storedAt === undefined;
    draft.setup = setup;
    this.#inUse.set(problem, draft);
    this.#memory.problem = problem.id;
    // Another tab has carried this work on, and a mere choice here is no reason to keep the old state.
    const written = draft.mine || !draft.overtaken ? draft.write() : undefined;
    this.#remember();
    attempt(() => localStorage.setItem(LAST_PROBLEM_KEY, problem.id));
    await written;
    if (isNew && draft.storedAt !== undefined) this.#prune(draft);
  }

  #draftFor(setup: Setup, held: Draft | undefined, replaced: boolean): Draft {
    if (held && sameWork(held.setup, setup)) return held;
    const drafts = this.#draftsOf(setup.problem);
    const now = Math.max(Date.now(), (drafts[0]?.changedAt ?? 0) + 1);
    const same = (replaced || !held) && drafts.find((draft) => sameWork(draft.setup, setup));
    if (same && !held) return same;
    const followsOn = held?.mine && !(replaced && losesWork(held.setup, setup));
    const draft = same || (followsOn ? held : new Draft(setup, 0));
    if (held || hasOwnWork(setup) || setup.generator) draft.changedAt = now;
    if (!this.#known.includes(draft)) this.#known.push(draft);
    return draft;
  }

  #draftsOf(problem: Problem): Draft[] {
    return this.#known
      .filter(({ setup }) => setup.problem === problem)
      .sort((a, b) => b.changedAt - a.changedAt);
  }

  async #read(problem: Problem): Promise<void> {
    const records = allRecords().filter(([, { state }]) => state.problem === problem.id);
    for (const [key, record] of records) {
      const isKnown = () =>
        this.#known.some((draft) => draft.key === key && draft.storedAt === record.changedAt);
      if (isKnown()) continue;
      const draft = await Draft.read(this.problems, key, record).catch(() => undefined);
      this.damaged ||= !draft && record === records[0]?.[1];
      if (!draft || isKnown()) continue;
      const outdated = this.#known.find((each) => each.key === key);
      draft.mine = !outdated && this.#memory.mine.includes(key);
      this.#known = [...this.#known.filter((each) => each !== outdated || each.mine), draft];
      if (outdated && !outdated.mine && this.#inUse.get(problem) === outdated)
        this.#inUse.set(problem, draft);
    }
  }

  #prune({ key, setup: { problem } }: Draft): void {
    pruneRecords(problem.id, key, MOST_DISPLACED);
    const gone = this.#draftsOf(problem).filter(
      (draft) => draft !== this.#inUse.get(problem) && draft.overtaken,
    );
    this.#known = this.#known.filter((draft) => !gone.includes(draft));
  }

  /** Other tabs may have made so many drafts that one in use here was pruned. */
  #rescue(): void {
    for (const draft of this.#inUse.values())
      if (hasOwnWork(draft.setup) && draft.overtaken && (draft.mine || !recordAt(draft.key)))
        draft.write().catch(() => {});
  }

  #remember(mine: string[] = []): void {
    for (const [{ id }, { key }] of this.#inUse) this.#memory.inUse[id] = key;
    const stored = recordKeys();
    const memory: TabMemory = { ...this.#memory, mine: stored.filter((key) => mine.includes(key)) };
    attempt(() => sessionStorage.setItem(TAB_KEY, JSON.stringify(memory)));
  }
}
