// The user's own program as a row of the race. It is built and timed in another way than the
// algorithms, so it takes no rank and no part in the lesson.
import { html } from "lit";
import type { SharedProgram } from "../../wasm/share/state.js";
import { type Lane, type Race, rankingOf } from "../../wasm/timing/race.js";
import { times } from "../../wasm/timing/words.js";
import { duration } from "../common/words.js";
import { type ProgramControl, reportOn } from "../program/control.js";
import type { Report } from "../program/report.js";

export class RaceGuest {
  /** What it is busy with, if anything. */
  status: string | undefined;
  readonly #reports = new Map<Lane, Report>();
  /** Why it cannot run at all. */
  #obstacle: Report | undefined;

  constructor(
    private readonly control: ProgramControl,
    /** As it was when the race began. */
    private readonly program: SharedProgram,
    private readonly signal: AbortSignal,
  ) {}

  async time(lane: Lane): Promise<void> {
    const { control, program, signal } = this;
    const onStatus = (words: string | undefined): void => {
      this.status = words;
      control.workspace.changed();
    };
    if ((lane.input.size ?? 0) > control.workspace.setup.problem.judge.vertices.most)
      this.#obstacle ??= {
        headline: "Not judged",
        detail: ": a program need not handle more than the judge's size.",
        notes: [],
      };
    const report =
      this.#obstacle ??
      (await control
        .withTrial(program, signal, onStatus, (trial) => {
          onStatus(`Timing my program on ${lane.column.name}…`);
          return trial.onGenerated(lane.input);
        })
        .catch((error) => {
          this.#obstacle = reportOn(error);
          return this.#obstacle;
        }));
    if (!signal.aborted) this.#reports.set(lane, report);
    onStatus(undefined);
    signal.throwIfAborted();
  }

  #cell(lane: Lane, running: boolean) {
    const report = this.#reports.get(lane);
    if (!report) return html`<td class="blank">${running ? "…" : ""}</td>`;
    const { headline, detail, milliseconds } = report;
    if (milliseconds === undefined) {
      const why = /call stack/.test(detail) ? "too deep for this tab" : headline.toLowerCase();
      return html`<td class="blank guest" title="${headline}${detail}">${why}</td>`;
    }
    const best = rankingOf(lane).places.find(({ ratio }) => ratio === 1)?.spread?.median.total;
    return html`<td class="blank guest">
      ${best && html`<b class="ratio">about ${times(milliseconds / best)}</b>`} <span class="time">${duration(milliseconds)}</span></td>`;
  }

  row({ lanes, state }: Race) {
    return html`
      <tr data-guest>
        <th scope="row" title="Compiled with Clang -O2 and run as WebAssembly, reading and writing included. A judge's time will differ.">
          My program <span class="hint">in this tab, unranked</span></th>
        ${lanes.map((lane) => this.#cell(lane, state === "running"))}
      </tr>`;
  }
}
