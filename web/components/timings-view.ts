// <treeq-timings>: a bar for each algorithm, split into phases.
import { html, nothing } from "lit";
import { noText } from "../common/text.js";
import { bytes, duration, list, plural } from "../common/words.js";
import { type Comparison, type Contender, leadersOf, type Spread, spreadOf } from "../model/comparison.js";
import { define, option, sheets, WorkspaceElement } from "../ui/base.js";
import { phases } from "../worker/sample.js";
import styles from "./timings-view.css";

const TIME_LIMITS_MS = [1000, 10_000, 60_000];

/** What a finished comparison found, in a sentence or two. */
export function conclusionOf({ contenders }: Comparison): { words: string; sound: boolean } {
  const names = (some: Contender[]): string => list(some.map(({ id }) => id));
  const dissenters = contenders.filter(({ agrees }) => agrees === false);
  if (dissenters.length)
    return { words: `Outputs differ: ${names(dissenters)} gave other answers.`, sound: false };
  const done = contenders.filter(({ state }) => state === "done");
  const leaders = leadersOf(contenders);
  if (done.length === 0) return { words: "No algorithm finished.", sound: false };
  if (done.length === 1) return { words: `${names(done)} agrees with the answers.`, sound: true };
  const speed =
    leaders.length === done.length
      ? "They tie."
      : `${names(leaders)} ${leaders.length > 1 ? "tie for" : "is"} fastest.`;
  return {
    words: `${done.length === 2 ? "Both" : `All ${done.length}`} outputs agree. ${speed}`,
    sound: true,
  };
}

function stateInWords({ state, failure }: Contender, limitMs: number): string | undefined {
  if (state === "timed-out") return `Over the time limit of ${duration(limitMs)}`;
  if (state === "cancelled") return "Cancelled";
  return state === "waiting" ? "Waiting…" : failure;
}

function measured({ median, low, high }: Spread, samples: number, longest: number) {
  const { total, timings, repeats, peakMemory } = median;
  const widthOf = (ms: number): string => `width: ${(100 * ms) / longest}%`;
  const method = `Median of ${plural(samples, "sample")}, each of ${plural(repeats, "run")}`;
  return html`
    <span class="track" aria-hidden="true">
      ${phases.map((phase) => html`<span class=${phase} .style=${widthOf(timings[phase])}></span>`)}
    </span>
    <span class="time" title=${method}>
      <b>${duration(total)}</b> <span class="hint">± ${Math.round((50 * (high - low)) / total)}%</span>
    </span>
    <span class="parts hint">
      ${phases.map((phase) => html`<span>${phase} ${duration(timings[phase])}</span> `)}
      <span>peak ${bytes(peakMemory)}</span>
    </span>`;
}

export class TimingsView extends WorkspaceElement {
  static override styles = sheets(styles);

  #row(contender: Contender, { contenders, limitMs }: Comparison, leaders: Contender[]) {
    const { id, agrees, samples } = contender;
    const spread = spreadOf(contender);
    const longest = Math.max(...contenders.map((each) => spreadOf(each)?.median.total ?? 0));
    const state = stateInWords(contender, limitMs);
    const algorithm = this.workspace.setup.problem.algorithms.find((each) => each.id === id);
    const rank = leaders.length > 1 ? "tie" : "fastest";
    const unmeasured = html`<span class="state hint">${state ?? "Warming up…"}</span>`;
    const chosen = id === "auto" ? spread && `chose ${spread.median.algorithm}` : algorithm?.complexity;
    return html`
      <li data-algorithm=${id}>
        <span class="name" title=${algorithm?.idea ?? ""}>
          <b>${id}</b> <span class="hint">${chosen}</span>
          ${leaders.includes(contender) ? html`<span class="badge">${rank}</span>` : nothing}
          ${agrees === false ? html`<b class="bad">output differs</b>` : nothing}
        </span>
        ${spread && !state ? measured(spread, samples.length, longest) : unmeasured}
      </li>`;
  }

  #largerOffer() {
    const { workspace } = this;
    const enlarge = (): void => {
      workspace.replaceSetup({ ...workspace.setup, input: noText, generator: {}, query: 0, step: 0 });
      void workspace.run({ timed: true });
    };
    return html`<p class="offer">So small an input says little about speed.
      <button class="link" @click=${enlarge}>Time one of the judge’s size</button></p>`;
  }

  override render() {
    const { workspace } = this;
    const { comparison, setup } = workspace;
    if (!comparison) return nothing;
    const rivals = comparison.contenders.filter(({ state }) => state === "done").length > 1;
    const leaders = comparison.finished && rivals ? leadersOf(comparison.contenders) : [];
    const limits = [...new Set([...TIME_LIMITS_MS, setup.timeLimitMs])];
    const setLimit = ({ target }: Event): void =>
      workspace.set({ timeLimitMs: Number((target as HTMLSelectElement).value) });
    return html`
      <section aria-label="Timings">
        <header>
          <h2>Timings</h2>
          <span class="key hint" aria-hidden="true">
            ${phases.map((phase) => html`<span><i class=${phase}></i>${phase}</span>`)}
          </span>
        </header>
        <ul>${comparison.contenders.map((contender) => this.#row(contender, comparison, leaders))}</ul>
        ${workspace.solution?.picture && "graph" in workspace.solution.picture ? this.#largerOffer() : nothing}
        <footer class="hint">
          <span>Medians after a warm-up; ± spans the middle half of the samples.</span>
          <label>Time limit
            <select @change=${setLimit}>
              ${limits.map((ms) => option(ms, duration(ms), ms === setup.timeLimitMs))}
            </select>
          </label>
        </footer>
      </section>`;
  }
}

define("treeq-timings", TimingsView);
