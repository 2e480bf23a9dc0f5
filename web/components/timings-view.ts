// <treeq-timings>: a bar for each algorithm, fastest first, split into phases.
import { html, nothing } from "lit";
import { rankInWords, ratioOf } from "../../wasm/timing/cells.js";
import { type Comparison, type Contender, splitSpreadOf } from "../../wasm/timing/comparison.js";
import { conclusionOf } from "../../wasm/timing/lesson.js";
import { nameOf, type Place, type Ranking, rank } from "../../wasm/timing/ranking.js";
import { phases, type Sample } from "../../wasm/timing/sample.js";
import { plusOrMinus, type Spread } from "../../wasm/timing/statistics.js";
import { bytes, duration, list, plural } from "../common/words.js";
import { define, option, sheets, WorkspaceElement } from "../ui/base.js";
import styles from "./timings-view.css";

const TIME_LIMITS_MS = [1000, 10_000, 60_000];

/** Whether the outputs of a finished comparison are the answers, in a sentence. */
export function agreementIn({ contenders }: Comparison): { words: string; sound: boolean } {
  const names = (some: Contender[]): string => list(some.map(({ id }) => id));
  const dissenters = contenders.filter(({ agrees }) => agrees === false);
  if (dissenters.length)
    return { words: `Outputs differ: ${names(dissenters)} gave other answers.`, sound: false };
  const done = contenders.filter(({ state }) => state === "done");
  const [only] = rank(done).places;
  if (!only) return { words: "No algorithm finished.", sound: false };
  if (done.length === 1) return { words: `${nameOf(only)} agrees with the answers.`, sound: true };
  return { words: `${done.length === 2 ? "Both" : `All ${done.length}`} outputs agree.`, sound: true };
}

function stateInWords({ state, failure }: Contender, limitMs: number): string | undefined {
  if (state === "timed-out") return `Over the time limit of ${duration(limitMs)}`;
  if (state === "cancelled") return "Cancelled";
  return state === "waiting" ? "Waiting…" : failure;
}

function measured(spread: Spread<Sample>, samples: number, longest: number) {
  const { total, timings, repeats } = spread.median;
  const widthOf = (ms: number): string => `width: ${(100 * ms) / longest}%`;
  const method = `Median of ${plural(samples, "sample")}, each of ${plural(repeats, "run")}`;
  return html`
    <span class="track" aria-hidden="true">
      ${phases.map((phase) => html`<span class=${phase} .style=${widthOf(timings[phase])}></span>`)}
    </span>
    <span class="time" title=${method}>
      ${duration(total)} <span class="hint">${samples > 1 ? `± ${plusOrMinus(spread)}%` : "once"}</span>
    </span>`;
}

const details = ({ timings, peakMemory }: Sample, cost: string | undefined) => html`
  <span class="parts hint">
    ${phases.map((phase) => html`<span>${phase} ${duration(timings[phase])}</span> `)}
    <span>peak ${bytes(peakMemory)}</span> <span>${cost}</span>
  </span>`;

export class TimingsView extends WorkspaceElement {
  static override styles = sheets(styles);
  /** Opens the Compare tab, where there is one. */
  onCompare: (() => void) | undefined;
  #detailed = false;

  #toggleDetails = (): void => {
    this.#detailed = !this.#detailed;
    this.requestUpdate();
  };

  #row(place: Place<Contender>, { complete, limitMs }: Comparison, longest: number) {
    const { id, agrees, samples } = place.entry;
    const state = stateInWords(place.entry, limitMs);
    const spread = state ? undefined : splitSpreadOf(place.entry);
    const algorithm = this.workspace.setup.problem.algorithms.find((each) => each.id === place.ran);
    const leads = complete && (place.rank === "fastest" || place.rank === "tie");
    const unmeasured = html`<span class="state hint">${state ?? "Warming up…"}</span>`;
    return html`
      <li data-algorithm=${id}>
        <span class="name" title=${algorithm?.idea ?? ""}>
          <b>${nameOf(place)}</b>
          ${leads ? html`<span class="badge">${rankInWords(place)}</span>` : nothing}
          ${agrees === false ? html`<b class="bad">output differs</b>` : nothing}
        </span>
        ${spread ? measured(spread, samples.length, longest) : unmeasured}
        <b class="ratio">${spread || place.entry.state === "timed-out" ? ratioOf(place) : ""}</b>
        ${spread && this.#detailed ? details(spread.median, algorithm?.complexity) : nothing}
      </li>`;
  }

  #largerOffer() {
    return this.onCompare
      ? html`<button class="secondary" @click=${this.onCompare}>Compare at the judge’s size</button>`
      : html`<button class="secondary"
          @click=${() => this.workspace.timeGenerated({})}>Time one of the judge’s size</button>`;
  }

  #bars(comparison: Comparison, { places }: Ranking<Contender>) {
    const { workspace } = this;
    const { timeLimitMs } = workspace.setup;
    const longest = Math.max(...places.map(({ spread }) => spread?.median.total ?? 0));
    const limits = [...new Set([...TIME_LIMITS_MS, timeLimitMs])];
    const setLimit = ({ target }: Event): void =>
      workspace.set({ timeLimitMs: Number((target as HTMLSelectElement).value) });
    return html`
      <ul>${places.map((place) => this.#row(place, comparison, longest))}</ul>
      <footer class="hint">
        <span class="key" aria-hidden="true">
          ${phases.map((phase) => html`<span><i class=${phase}></i>${phase}</span>`)}
        </span>
        <button class="quiet" aria-expanded=${this.#detailed} @click=${this.#toggleDetails}>Details</button>
        <label>Time limit
          <select @change=${setLimit}>
            ${limits.map((ms) => option(ms, duration(ms), ms === timeLimitMs))}
          </select>
        </label>
        ${this.#detailed ? html`<p>Medians after a warm-up; ± spans the middle half of the samples.</p>` : nothing}
      </footer>`;
  }

  override render() {
    const { comparison, solution } = this.workspace;
    if (!comparison) return nothing;
    const ranking = rank(comparison.contenders);
    const troubled = comparison.contenders.some(({ agrees, failure }) => agrees === false || failure);
    // Until the first figures come, an input that can be drawn is taken for a small one, so no bars flash by.
    const unknown =
      !comparison.finished && ranking.places.every(({ spread, entry }) => !spread && !entry.overMs);
    const small =
      !troubled && (ranking.tooSmall || (unknown && !!solution?.picture && "graph" in solution.picture));
    const pending = comparison.finished ? "Cancelled before the end." : "Timing…";
    return html`
      <section aria-label="Timings">
        <header>
          <h2>Timings</h2>
          <p class="conclusion" aria-live="polite">${comparison.complete ? conclusionOf(ranking) : pending}</p>
          ${small && comparison.complete ? this.#largerOffer() : nothing}
        </header>
        ${small ? nothing : this.#bars(comparison, ranking)}
      </section>`;
  }
}

define("treeq-timings", TimingsView);
