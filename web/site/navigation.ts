// Keeps the workspace, the address and the drafts in step.
import type { Problem } from "../../wasm/package/catalogue.js";
import { decodeLink, isLink } from "../../wasm/share/link.js";
import { messageOf } from "../engine/errors.js";
import { FIRST_PROBLEM, hasOwnWork, type Setup, sameWork, setupFrom, withProblem } from "../model/setup.js";
import { MOST_DISPLACED, Workspace } from "../model/workspace.js";
import { attempt } from "./draft-records.js";
import { Drafts } from "./drafts.js";

const NOT_KEPT =
  "This browser will not keep your latest work: its storage is full or blocked. Copy or save your text before you leave.";
const NOT_OPENED = "A saved draft could not be opened.";

function addressOf({ id }: Problem, fragment: string): URL {
  const address = new URL(location.href);
  address.searchParams.set("problem", id);
  address.hash = fragment;
  return address;
}

export class Navigation {
  readonly workspace: Workspace;
  readonly #drafts: Drafts;
  /** The problem that the address names. Undefined until the first is open. */
  #named: Problem | undefined;
  /** What a link opened. It becomes a draft only once it is edited. */
  #linked: Setup | undefined;
  /** The workspace's count when its work was last kept. */
  #replacements = 0;
  /** Counts the moves, so that one that is overtaken can tell. */
  #moves = 0;
  #warned = false;

  constructor(
    problems: readonly Problem[],
    private readonly tell: (notice: string | undefined) => void,
  ) {
    this.#drafts = new Drafts(problems);
    this.workspace = new Workspace(problems, setupFrom(problems, { problem: FIRST_PROBLEM }));
    this.workspace.readsBareLists = true;
    this.workspace.addEventListener("change", () => this.#follow());
    addEventListener("popstate", () => this.openAddress());
  }

  /** Opens the link in the address, or else its problem, or else the last problem. */
  async openAddress(): Promise<void> {
    const { problems } = this.workspace;
    const move = ++this.#moves;
    const asked = new URLSearchParams(location.search).get("problem") || undefined;
    const byId = (wanted: string | undefined) => problems.find(({ id }) => id === wanted?.toLowerCase());
    let notice = asked && !byId(asked) ? `There is no problem "${asked}". Search for it below.` : undefined;
    let linked: Setup | undefined;
    try {
      if (isLink(location.hash)) linked = setupFrom(problems, await decodeLink(location.hash));
    } catch (error) {
      notice = messageOf(error);
    }
    const problem =
      linked?.problem ??
      byId(asked) ??
      this.#named ??
      byId(this.#drafts.lastProblem) ??
      (byId(FIRST_PROBLEM) as Problem);
    const draft = await this.#drafts.latest(problem);
    if (move !== this.#moves) return;
    this.#linked = linked;
    this.#name(problem, "replaceState", linked ? location.hash : "");
    this.#resume(linked ?? draft ?? setupFrom(problems, { problem: problem.id }), notice);
  }

  /** Opens the problem's own work. A text that the present problem refuses comes along, if it suits. */
  async choose(problem: Problem): Promise<void> {
    const { workspace } = this;
    const move = ++this.#moves;
    const draft = await this.#drafts.latest(problem);
    const { setup, fault, problems, visiting } = workspace;
    if (move !== this.#moves || problem === setup.problem) return;
    const isBare = fault?.filling && !(draft && hasOwnWork(draft));
    if (isBare || fault?.fits?.includes(problem.id)) return workspace.chooseProblem(problem);
    const fresh = setupFrom(problems, { problem: problem.id });
    const generated = setup.generator && !visiting && { ...fresh, ...withProblem(setup, problem) };
    const next = draft && (hasOwnWork(draft) || draft.generator) ? draft : generated || draft || fresh;
    this.#linked = undefined;
    this.#name(problem, "pushState");
    this.#resume({ ...next, view: setup.view }, undefined);
  }

  #resume(setup: Setup, notice: string | undefined): void {
    this.tell(notice ?? (this.#drafts.damaged ? NOT_OPENED : undefined));
    this.#drafts.damaged = this.#warned = false;
    this.workspace.resume(setup, this.#drafts.besides(setup));
  }

  #name(problem: Problem, how: "pushState" | "replaceState", fragment = ""): void {
    this.#named = problem;
    // A sandboxed frame may refuse.
    attempt(() => history[how](null, "", addressOf(problem, fragment)));
    document.title = `${problem.title} (${problem.source}) · treeq`;
  }

  #follow(): void {
    const { setup, visiting, replacements } = this.workspace;
    if (setup.problem !== this.#named) {
      this.#linked = undefined;
      this.#name(setup.problem, "pushState");
      void this.#offerDrafts(setup.problem);
    }
    if (visiting || (this.#linked && sameWork(setup, this.#linked))) return;
    if (this.#linked) this.#name(setup.problem, "replaceState");
    this.#linked = undefined;
    const replaced = replacements !== this.#replacements;
    this.#replacements = replacements;
    this.#drafts.keep(setup, replaced).catch(() => {
      if (!this.#warned && hasOwnWork(setup)) this.tell(NOT_KEPT);
      this.#warned ||= hasOwnWork(setup);
    });
  }

  /** For when a button has brought an input to a problem that has work of its own. */
  async #offerDrafts(problem: Problem): Promise<void> {
    const { workspace } = this;
    this.#moves++;
    await this.#drafts.latest(problem);
    if (workspace.setup.problem !== problem) return;
    const { displaced } = workspace;
    const others = this.#drafts
      .besides(workspace.setup)
      .filter((draft) => !displaced.some((each) => sameWork(each, draft)));
    workspace.displaced = [...displaced, ...others].slice(0, MOST_DISPLACED);
    workspace.changed();
  }
}
