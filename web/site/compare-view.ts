// <treeq-compare>: the race of algorithms on several shapes, its lesson, and the scaling plot.
import { html } from "lit";
import type { Lane, Race } from "../../wasm/timing/race.js";
import { count } from "../common/words.js";
import { COMPARE_VIEW } from "../components/views.js";
import { FIRST_VIEW } from "../model/setup.js";
import { ProgramControl } from "../program/control.js";
import { define, option, sheets, WorkspaceElement } from "../ui/base.js";
import type { View } from "../ui/view.js";
import styles from "./compare-view.css";
import { RaceControl, SCALING_VIEW } from "./race-control.js";
import { raceTable } from "./race-table.js";
import "./scaling-view.js";

/** Multiples of the judge's size. */
const SCALES = [0.1, 1, 10];
const LARGEST_SIZE = 1_000_000;

/** Ids such as "walk" and "random" would otherwise read as ordinary words. */
const withNamesMarked = (sentence: string, { algorithms, lanes }: Race) =>
  sentence.split(/([\w/-]+)/).map((word) => {
    if (algorithms.includes(word)) return html`<b>${word}</b>`;
    return lanes.some(({ column }) => column.name === word) ? html`<i>${word}</i>` : word;
  });

export class CompareView extends WorkspaceElement {
  static override styles = sheets(styles);

  #open = ({ input }: Lane): void => {
    this.workspace.timeGenerated({ ...input });
    this.workspace.set({ view: FIRST_VIEW });
  };

  #progress({ state, lanes, size }: Race): string {
    if (state === "ready") return "Races the ticked algorithms on generated inputs. Yours stays as it is.";
    if (state === "cancelled") return "Stopped. Figures in grey are unfinished.";
    if (state === "done")
      return `Medians at size ${count(size)}, and ratios to the fastest. A cell opens its input.`;
    if (this.workspace.busy) return "Waiting for the run on your input to end…";
    const done = lanes.filter(({ comparison }) => comparison?.finished).length;
    return `Timing ${lanes[done]?.column.name ?? ""}, ${Math.min(done + 1, lanes.length)} of ${lanes.length}…`;
  }

  #controls(control: RaceControl, race: Race) {
    const judged = this.workspace.setup.problem.judge.vertices.most;
    const sizes = SCALES.map((scale) => Math.round(scale * judged)).filter(
      (size) => size <= Math.max(judged, LARGEST_SIZE),
    );
    const label = (size: number): string => `${count(size)}${size === judged ? " (judge’s)" : ""}`;
    const resize = ({ target }: Event): void => {
      control.size = Number((target as HTMLSelectElement).value);
      if (race.state !== "ready") control.start();
    };
    const invite = ({ target }: Event): void => {
      control.invitesProgram = (target as HTMLInputElement).checked;
      control.start();
    };
    const invitation = html`<label class="hint invitation">
      <input type="checkbox" .checked=${control.invitesProgram} @change=${invite}>With my program</label>`;
    const running = race.state === "running";
    const action = running ? "Stop" : race.state === "ready" ? "Compare" : "Compare again";
    return html`
      <div class="controls">
        <p class="progress hint">${control.guest?.status ?? this.#progress(race)}</p>
        ${ProgramControl.of(this.workspace).isTemplate ? undefined : invitation}
        <label class="hint">Race size
          <select @change=${resize}>${sizes.map((size) => option(size, label(size), size === control.size))}</select>
        </label>
        <button class="secondary" @click=${() => (running ? control.stop() : control.start())}>${action}</button>
      </div>`;
  }

  override firstUpdated(): void {
    if (this.workspace.setup.view === SCALING_VIEW)
      requestAnimationFrame(() =>
        this.renderRoot.querySelector("treeq-scaling")?.scrollIntoView({ block: "nearest" }),
      );
  }

  override render() {
    const { workspace } = this;
    const control = RaceControl.of(workspace);
    const { race } = control;
    const { sentences, sound } = race.lesson;
    const lesson = sentences.map((sentence) => html`<p>${withNamesMarked(sentence, race)} </p>`);
    return html`
      <section aria-label="Race" data-state=${race.state}>
        <div class="lesson ${sound ? "" : "unsound"}" role="status">
          ${lesson.length ? lesson : html`<p class="question">Which algorithm wins on which input?</p>`}
        </div>
        <div class="numbers">${raceTable(race, workspace.setup.problem, this.#open, control.guest?.row(race))}</div>
        ${this.#controls(control, race)}
      </section>
      <treeq-scaling .workspace=${workspace}></treeq-scaling>`;
  }
}

define("treeq-compare", CompareView);

export const compareView: View = {
  id: COMPARE_VIEW,
  label: "Compare",
  parts: [SCALING_VIEW],
  wide: true,
  onPress(workspace) {
    const control = RaceControl.of(workspace);
    if (control.race.state === "ready") control.start();
  },
  render: (workspace) => html`<treeq-compare .workspace=${workspace}></treeq-compare>`,
};
