// <treeq-scaling>: the scaling plot, its settings, and the same numbers as a table.
import { html, nothing } from "lit";
import type uPlot from "uplot";
import plotStyles from "uplot/dist/uPlot.min.css";
import { count, duration } from "../common/words.js";
import { shapeFields } from "../components/generator-form.js";
import { define, option, sheets, WorkspaceElement } from "../ui/base.js";
import { SCALING_LIMIT_MS, Scaling, SIZES } from "./scaling.js";
import { drawPlot, strokeOf } from "./scaling-plot.js";
import styles from "./scaling-view.css";

const USUAL_LARGEST = 100_000;

export class ScalingView extends WorkspaceElement {
  static override styles = sheets(plotStyles, styles);
  #scaling: Scaling | undefined;
  #plot: uPlot | undefined;
  /** What the plot was drawn from, to spare drawing it again. */
  #drawn = "";
  readonly #refresh = (): void => this.requestUpdate();
  readonly #resizes = new ResizeObserver(this.#refresh);

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
    addEventListener("treeq-theme", this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    removeEventListener("treeq-theme", this.#refresh);
    this.#scaling?.cancel();
  }

  #submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (this.#scaling?.running) {
      this.#scaling.cancel();
      return;
    }
    const form = new FormData(event.target as HTMLFormElement);
    const { problem, algorithms } = this.workspace.setup;
    const ticked = algorithms.length ? algorithms : ["auto"];
    const kind = { shape: `${form.get("shape")}`, pattern: `${form.get("pattern") ?? "uniform"}` };
    this.#scaling = new Scaling(problem.id, ticked, kind, Number(form.get("largest")));
    void this.#scaling.run(this.#refresh);
    void this.updateComplete.then(() => this.scrollIntoView({ block: "nearest" }));
  };

  #cell(scaling: Scaling, algorithm: string, sizeIndex: number) {
    const contender = scaling.contender(algorithm, sizeIndex);
    const ms = scaling.times(algorithm)[sizeIndex];
    if (contender?.agrees === false) return html`<span class="bad">output differs</span>`;
    if (contender?.state === "timed-out") return `over ${duration(SCALING_LIMIT_MS)}`;
    if (contender?.state === "running" || contender?.state === "waiting") return "…";
    if (ms) return duration(ms);
    return contender?.state === "done" ? `${contender.samples[0]?.algorithm} stood in` : contender?.failure;
  }

  #results(scaling: Scaling) {
    const { algorithms, sizes, kind } = scaling;
    const shape = kind.pattern === "uniform" ? kind.shape : `${kind.shape}/${kind.pattern}`;
    const cells = (i: number) => algorithms.map((id) => html`<td>${this.#cell(scaling, id, i)}</td>`);
    const key = algorithms.map((id, i) => {
      const { stroke, dash } = strokeOf(i);
      return html`<span><svg width="24" height="8"><path d="M0 4h24" stroke=${stroke} stroke-width="2"
        stroke-dasharray=${dash.join(" ")}/></svg> ${id}</span>`;
    });
    return html`
      <div class="plot" role="img" aria-label="Time against size on log axes, as in the table below"></div>
      <p class="key" aria-hidden="true">${key}</p>
      <div class="numbers" tabindex="0" role="group" aria-label="Scaling times">
        <table>
          <tr><th>Size (${shape})</th>${algorithms.map((id) => html`<th>${id}</th>`)}</tr>
          ${sizes.map((size, i) => html`<tr><td>${count(size)}</td>${cells(i)}</tr>`)}
        </table>
      </div>
      <p class="hint">
        Each input has as many queries as vertices. On these log axes, a slope of 1 is linear and 2 is quadratic.
      </p>`;
  }

  override willUpdate(): void {
    if (this.#scaling?.problem === this.workspace.setup.problem.id) return;
    this.#scaling?.cancel();
    this.#scaling = undefined;
  }

  override updated(): void {
    const scaling = this.#scaling;
    const holder = this.renderRoot.querySelector<HTMLElement>(".plot");
    const times = scaling?.algorithms.map((id) => scaling.times(id));
    const drawn = JSON.stringify([times, holder?.clientWidth, getComputedStyle(this).color]);
    if (drawn === this.#drawn) return;
    this.#drawn = drawn;
    this.#plot?.destroy();
    this.#plot = scaling && holder ? drawPlot(holder, scaling) : undefined;
  }

  override render() {
    const scaling = this.#scaling;
    return html`
      <form @submit=${this.#submit}>
        <div class="title">
          <h2>How does each grow?</h2>
          <p class="hint">Time against size, for the ticked algorithms.</p>
        </div>
        ${shapeFields(this.workspace.setup.problem)}
        <label class="field">Up to size
          <select name="largest">
            ${SIZES.slice(2).map((size) => option(size, count(size), size === USUAL_LARGEST))}
          </select>
        </label>
        <button class="secondary">${scaling?.running ? "Stop" : "Plot"}</button>
      </form>
      ${scaling ? this.#results(scaling) : nothing}`;
  }
}

define("treeq-scaling", ScalingView);
