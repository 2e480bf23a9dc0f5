// <treeq-picture>: the drawing with the chosen operation lit, or the summary of a large input.
import { html, nothing, svg } from "lit";
import "../drawing/drawing.js";
import { guard } from "lit/directives/guard.js";
import { isBlank } from "../common/text.js";
import { count, plural } from "../common/words.js";
import { type Layout, layOut } from "../drawing/layout.js";
import { legendOf, marksOf, withHighlight } from "../drawing/marks.js";
import { awaitsGenerator } from "../model/setup.js";
import type { Solution } from "../model/solution.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import { MOST_DRAWN_VERTICES, type Picture, type Summary } from "../worker/picture.js";
import type { Row } from "../worker/rows.js";
import styles from "./picture-view.css";

const factView = ([name, number]: [string, number]) =>
  html`<div><dt class="hint">${name}</dt><dd>${count(number)}</dd></div>`;

const caption = ({ words, answer }: Row) =>
  html`<p class="caption">${words} ${answer && html`<span class="hint">gives</span> <b>${answer}</b>`}</p>`;

function summaryView({ facts, profile, depth }: Summary) {
  const most = Math.max(...profile);
  const bars = profile.map((vertices, i) => {
    const height = Math.max(1, (100 * vertices) / most);
    return svg`<rect x=${i + 0.08} y=${100 - height} width="0.84" height=${height}/>`;
  });
  const chart = html`
    <figure>
      <svg viewBox="0 0 ${profile.length} 100" preserveAspectRatio="none" aria-hidden="true">${bars}</svg>
      <figcaption class="hint">
        <span>0</span><span>vertices by depth</span><span>${count(depth)}</span>
      </figcaption>
    </figure>`;
  return html`
    <div class="summary">
      <dl>${facts.map(factView)}</dl>
      ${profile.length > 1 ? chart : nothing}
      <p class="hint">Too large to draw. Inputs of up to ${MOST_DRAWN_VERTICES} vertices get a drawing.</p>
    </div>`;
}

export class PictureView extends WorkspaceElement {
  static override styles = sheets(styles);
  #laidOut: { solution: Solution; caseIndex: number; layout: Layout } | undefined;

  #placeholder() {
    const { workspace } = this;
    const { setup } = workspace;
    if (workspace.busy) return "Working…";
    if (workspace.fault) return "There is nothing to draw until the input can be read.";
    if (workspace.solution)
      return workspace.solution.browsable ? "This input has no cases." : "Too large to draw.";
    const size = setup.generator?.size ?? setup.problem.judge.vertices.most;
    if (awaitsGenerator(setup))
      return html`This input comes from the generator.
        <button @click=${() => workspace.run()}>Generate ${plural(size, "vertex", "vertices")}</button>`;
    return isBlank(setup.input)
      ? "Paste an input, or load the example."
      : "Press Run to solve and draw this input.";
  }

  #picture(solution: Solution, picture: Picture) {
    if ("summary" in picture) return summaryView(picture.summary);
    const { problem } = solution;
    const { graph, highlight, caseIndex, row } = picture;
    if (this.#laidOut?.solution !== solution || this.#laidOut.caseIndex !== caseIndex)
      this.#laidOut = { solution, caseIndex, layout: layOut(problem.structure, graph) };
    const plain = marksOf(problem, graph);
    const marks = highlight ? withHighlight(plain, highlight, problem.structure !== "graph") : plain;
    const lit = highlight?.vertices.map((v) => v + problem.firstVertex).join(", ");
    const whole = `A ${problem.structure} of size ${graph.vertexCount}.`;
    const description = row ? `${whole} Lit for ${row.words}: ${lit}.` : whole;
    return html`
      ${row && caption(row)}
      <treeq-drawing .layout=${this.#laidOut.layout} .marks=${marks} .description=${description}>
        <span class="hint">${legendOf(problem, graph)}</span>
      </treeq-drawing>`;
  }

  override render() {
    const { solution, stale, setup, busy } = this.workspace;
    const picture = solution?.picture;
    if (!solution || !picture || (awaitsGenerator(setup) && !busy))
      return html`<div class="empty">${this.#placeholder()}</div>`;
    const drawn = guard([picture], () => this.#picture(solution, picture));
    return html`<div class="picture ${stale ? "stale" : ""}">${drawn}</div>`;
  }
}

define("treeq-picture", PictureView);
