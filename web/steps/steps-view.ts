// <treeq-steps>: fetches the trace for a workspace and gives it to a player, or says why there is none.
import { html } from "lit";
import type { Algorithm, Problem } from "../../wasm/package/catalogue.js";
import { textFrom } from "../common/text.js";
import { messageOf, Stopped } from "../engine/errors.js";
import { awaitsGenerator, setupFrom } from "../model/setup.js";
import type { Solution } from "../model/solution.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import { algorithmInView, algorithmPicker } from "./choice.js";
import { listingOf } from "./listings.js";
import "./player.js";
import { MOST_STEPPED } from "../worker/trace.js";
import { Stage } from "./stage.js";
import styles from "./steps-view.css";
import { storytellers } from "./stories.js";
import type { Step } from "./story.js";

const TOO_LARGE = `This input is too large to step through. The limit is ${MOST_STEPPED} vertices and ${MOST_STEPPED} queries.`;

const tracedIn = ({ algorithms }: Problem): Algorithm[] => algorithms.filter(({ trace }) => trace);

const notice = (message: string, offer?: string, accept?: () => void) =>
  html`<div class="empty"><p>${message}</p>${offer && html`<button @click=${accept}>${offer}</button>`}</div>`;

interface Topic {
  solution: Solution;
  algorithm: Algorithm;
  caseIndex: number;
}

interface Story {
  topic: Topic;
  stage: Stage;
  steps: Step[];
  firstOperation: number;
}

export class StepsView extends WorkspaceElement {
  static override styles = sheets(styles);
  #asked: Topic | undefined;
  /** The latest one, which stays in view until the next arrives; or why there is none. */
  #story: Story | string | undefined;
  /** The step and query when they last agreed. */
  #seen = { step: 0, query: 0 };
  #started: unknown;

  async #fetch(topic: Topic): Promise<void> {
    const { solution, algorithm, caseIndex } = topic;
    this.#asked = topic;
    let story: Story | string = TOO_LARGE;
    try {
      const request = { job: solution.job, algorithm: algorithm.id, caseIndex };
      const traced = solution.browsable && (await this.workspace.engine.ask("trace", request));
      if (traced) {
        const stage = new Stage(solution.problem, traced);
        const steps = storytellers[traced.trace.family](stage);
        story = { topic, stage, steps, firstOperation: traced.firstOperation };
      }
    } catch (error) {
      if (error instanceof Stopped && this.#asked === topic) this.#asked = undefined;
      story = `This input cannot be stepped through: ${messageOf(error)}.`;
    }
    if (this.#asked === topic) this.#story = story;
    if (this.isConnected) this.requestUpdate();
  }

  /** Shows a step, and marks its query among the answers. */
  #go({ steps, firstOperation }: Story, step: number): void {
    const { workspace } = this;
    const query = steps[step]?.query;
    if (step !== workspace.setup.step) workspace.set({ step });
    if (query !== undefined && firstOperation + query !== workspace.setup.query)
      void workspace.chooseQuery(firstOperation + query);
    this.#seen = { step, query: workspace.setup.query };
  }

  /** A query chosen elsewhere, such as among the answers, takes the player to it. */
  #follow(story: Story): void {
    const { solution, setup, stale } = this.workspace;
    const { step, query } = setup;
    if (stale || story.topic.solution !== solution) this.#seen = { step, query };
    else if (step === this.#seen.step && query !== this.#seen.query) {
      const first = story.steps.findIndex((each) => each.query === query - story.firstOperation);
      // If there is none, it is in another case, whose trace is on its way.
      if (first >= 0) this.#go(story, first);
    } else if (story.topic === this.#asked) this.#go(story, step);
  }

  override willUpdate(): void {
    const { workspace } = this;
    const { solution, setup } = workspace;
    const algorithm = algorithmInView(setup);
    if (!algorithm.trace) return;
    // An element that opens on this view has no other use than to be run.
    if (this.#started !== workspace && !solution && !workspace.busy && !workspace.fault) workspace.start();
    this.#started = workspace;

    const caseIndex = solution?.picture?.caseIndex ?? 0;
    const asked = this.#asked;
    if (!solution) this.#asked = this.#story = undefined;
    else if (asked?.solution !== solution || asked.algorithm !== algorithm || asked.caseIndex !== caseIndex)
      if (!workspace.stale) void this.#fetch({ solution, algorithm, caseIndex });
    if (typeof this.#story === "object") this.#follow(this.#story);
    else this.#seen = { step: setup.step, query: setup.query };
  }

  #noTrace(algorithm: Algorithm) {
    const { workspace } = this;
    const { problem } = workspace.setup;
    const [own] = tracedIn(problem);
    if (own)
      return notice(`There are no steps for ${algorithm.id}.`, `Step through ${own.id}`, () =>
        workspace.set({ stepAlgorithm: own.id, step: 0 }),
      );
    const others = workspace.problems.filter((other) => tracedIn(other).length);
    const other = others.find(({ group }) => group === problem.group) ?? (others[0] as Problem);
    return notice("There are no steps for this problem.", `Step through “${other.title}”`, () => {
      workspace.replaceSetup(
        setupFrom(workspace.problems, { problem: other.id, view: workspace.setup.view }),
      );
      workspace.start();
    });
  }

  #player(story: Story) {
    const { workspace } = this;
    const { stage, steps, topic } = story;
    const own = listingOf(stage.problem.id);
    const listing = own?.algorithm === topic.algorithm.id ? own : undefined;
    const { showsListing } = workspace;
    const extras = html`
      ${algorithmPicker(workspace, tracedIn(workspace.setup.problem))}
      ${listing && html`<button aria-pressed=${showsListing} @click=${() => workspace.showListing(!showsListing)}>Code</button>`}`;
    return html`
      <treeq-player class=${workspace.stale ? "stale" : ""} .stage=${stage} .steps=${steps}
        .step=${Math.min(workspace.setup.step, steps.length - 1)} .go=${(step: number) => this.#go(story, step)}
        .listing=${showsListing ? listing : undefined} .extras=${extras}></treeq-player>`;
  }

  override render() {
    const { workspace } = this;
    const { setup, solution } = workspace;
    const algorithm = algorithmInView(setup);
    const story = this.#story;
    const refusal = (message: string) =>
      notice(message, "Show a small example", () => workspace.replaceInput(textFrom(setup.problem.example)));
    if (!algorithm.trace) return this.#noTrace(algorithm);
    if (awaitsGenerator(setup) && !workspace.busy) return refusal("This input has yet to be generated.");
    if (typeof story === "object") return this.#player(story);
    if (story) return refusal(story);
    if (workspace.busy || solution) return notice("Working…");
    return refusal("There are no steps until there is an input that can be read.");
  }
}

define("treeq-steps", StepsView);
