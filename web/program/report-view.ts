// The parts of a report below its verdict.
import { html, nothing } from "lit";
import { nameOf, rank } from "../../wasm/timing/ranking.js";
import { count, duration, plural } from "../common/words.js";
import type { Workspace } from "../model/workspace.js";
import type { Note } from "./messages.js";
import type { Report } from "./report.js";
import type { AnswerRow, Answers } from "./workers/referee.js";

/** Below this, a browser's clock and the start of a program swamp its work. */
const LEAST_TIMED_MS = 2;

export function notesView(notes: readonly Note[], goTo: (line: number) => void) {
  const item = ({ line, text, tone }: Note) =>
    html`<li class=${tone ?? "plain"}>
      ${line && html`<button class="link" @click=${() => goTo(line)}>Line ${line}</button>`} ${text}</li>`;
  return notes.length > 0 ? html`<ul class="notes">${notes.map(item)}</ul>` : nothing;
}

/** What could not be judged here, and the command that can. */
export function referralView({ unjudged = new Map(), refers, seed }: Report, problem: string, file: string) {
  if (!refers) return nothing;
  const reasons = [...unjudged].map(
    ([reason, inputs]: [string, string[]]) => html`
      <p>On these, ${reason}:</p>
      <ul>${[...new Set(inputs)].map((input) => html`<li>${input}</li>`)}</ul>`,
  );
  const command = `treeq stress ${problem} ${file}${seed === undefined ? "" : ` --seed ${seed}`}`;
  return html`
    <div class="referral">
      ${reasons}
      <p>To test it with your own compiler and a judge’s stack:</p>
      <code>${command}</code>
    </div>`;
}

/** `workspace` is given while the playground holds the same input, so that a row can light its query. */
export function answersView({ rows, count: all, wrong }: Answers, workspace: Workspace | undefined) {
  const row = ({ index, words, expected, actual }: AnswerRow) => {
    const choose = () => workspace?.chooseQuery(index);
    const differs = expected !== actual;
    return html`
      <tr class=${differs ? "wrong" : ""} aria-current=${index === workspace?.setup.query}>
        <th scope="row">${workspace ? html`<button @click=${choose}>${words}</button>` : words}</th>
        <td>${expected}</td>
        <td>${differs ? html`<span class="mark" role="img" aria-label="differs:">≠</span>` : nothing}${actual ?? "nothing"}</td>
      </tr>`;
  };
  const which =
    rows.length === all
      ? ""
      : rows.length === wrong
        ? " Only those are listed."
        : ` These are the first ${count(rows.length)}.`;
  if (rows.length === 0) return nothing;
  return html`
    <div class="answers" tabindex="0" role="group" aria-label="Expected and actual answers">
      <table>
        <thead><tr><th scope="col">Query</th><th scope="col">Expected</th><th scope="col">Actual</th></tr></thead>
        <tbody>${rows.map(row)}</tbody>
      </table>
    </div>
    ${wrong > 1 || which ? html`<p class="hint">Of ${plural(all, "answer")}, ${count(wrong)} ${wrong === 1 ? "differs" : "differ"}.${which}</p>` : nothing}`;
}

/** No ratio or rank is given, since the program is not built or timed as the algorithms are. */
export function timesView(milliseconds: number, { comparison }: Workspace) {
  const { places, tooSmall } = rank(comparison?.finished ? comparison.contenders : []);
  const ours = places.flatMap((place) =>
    place.spread ? [{ name: nameOf(place), ms: place.spread.median.total }] : [],
  );
  const entries = [{ name: "My program", ms: milliseconds }, ...ours];
  const longest = Math.max(LEAST_TIMED_MS, ...entries.map(({ ms }) => ms));
  // A program's start-up would otherwise pass for slowness.
  const isTooSmall = tooSmall || longest <= LEAST_TIMED_MS;
  const row = ({ name, ms }: (typeof entries)[number], i: number) => html`
    <tr class=${i === 0 ? "own" : ""}>
      <th scope="row">${name}</th>
      <td class="gauge">${ours.length > 0 && !isTooSmall ? html`<span .style=${`width: ${(100 * ms) / longest}%`}></span>` : nothing}</td>
      <td>${i === 0 && ms < LEAST_TIMED_MS ? `under ${duration(LEAST_TIMED_MS)}` : duration(ms)}</td>
    </tr>`;
  return html`
    <table class="times" aria-label="Times in this tab">${entries.map(row)}</table>
    <p class="hint">
      ${isTooSmall ? "This input is too small to time." : ""}
      These are times as WebAssembly in this tab, reading and writing included. A judge’s will differ.
    </p>`;
}

export const diagnosticsView = (text: string) =>
  text.trim() ? html`<details><summary>Standard error</summary><pre>${text}</pre></details>` : nothing;
