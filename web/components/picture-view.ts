// <treeq-picture>: the drawing with the chosen operation lit, or the summary of a large input.
import { html, nothing, svg } from "lit";
import "../drawing/drawing.js";
import { guard } from "lit/directives/guard.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import { isBlank } from "../common/text.js";
import { count, plural } from "../common/words.js";
import { type Layout, layOut } from "../drawing/layout.js";
import { legendOf, marksOf, withHighlight, withPicked } from "../drawing/marks.js";
import { awaitsGenerator } from "../model/setup.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import type { Filling } from "../worker/fill-in.js";
import { type Drawn, MOST_DRAWN_VERTICES, type Picture, type Summary } from "../worker/picture.js";
import type { Row } from "../worker/rows.js";
import styles from "./picture-view.css";

const factView = ([name, number]: [string, number]) =>
  html`<div><dt class="hint">${name}</dt><dd>${count(number)}</dd></div>`;

const caption = ({ words, answer }: Row) =>
  html`<p class="caption">${words} ${answer && html`<span class="hint">gives</span> <b>${answer}</b>`}</p>`;

function summaryView({ facts, profile, depth }: Summary, hasQueries: boolean) {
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
      <p class="hint">Too large to draw. Inputs of up to ${MOST_DRAWN_VERTICES} vertices get a drawing.
        ${hasQueries ? "Choose a query to see the part that it touches, if that is as small." : ""}</p>
    </div>`;
}

export class PictureView extends WorkspaceElement {
  static override styles = sheets(styles);
  /** Kept while the graph's shape stays, and the zoom with it. */
  #laidOut: { shape: string; layout: Layout } | undefined;
  /** For a subclass that lets vertices be clicked: what a click does, and the label of one that awaits a second. */
  protected onPick: ((label: string) => void) | undefined;
  protected picked: string | undefined;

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

  #layout({ structure }: Problem, { graph, labels }: Drawn): Layout {
    const shape = [structure, graph.vertexCount, graph.root, graph.edges, labels].join(" ");
    // A part of a ring need not hold its cycle.
    const drawnAs = labels && structure === "ring" ? "graph" : structure;
    if (this.#laidOut?.shape !== shape) this.#laidOut = { shape, layout: layOut(drawnAs, graph) };
    return this.#laidOut.layout;
  }

  #picture(problem: Problem, picture: Picture, onPick?: (label: string) => void) {
    if ("summary" in picture) return summaryView(picture.summary, !!picture.row);
    const { graph, highlight, labels, whole, row } = picture;
    const plain = marksOf(problem, graph, labels, whole?.edges);
    const lit = highlight ? withHighlight(plain, highlight, problem.structure !== "graph") : plain;
    const marks = onPick && this.picked ? withPicked(plain, this.picked) : lit;
    const size = `A ${problem.structure} of size ${whole?.vertexCount ?? graph.vertexCount}.`;
    const litLabels = highlight?.vertices.map((v) => plain.vertices[v]?.label).join(", ");
    const description = row ? `${size} Lit for ${row.words}: ${litLabels}.` : size;
    const extent = whole && `Only what this touches: ${graph.vertexCount} of ${count(whole.vertexCount)}.`;
    return html`
      ${row && caption(row)}
      <treeq-drawing .layout=${this.#layout(problem, picture)} .marks=${marks} .description=${description}
        .onPick=${onPick}>
        <span class="hint">${extent} ${legendOf(problem, graph)}</span>
      </treeq-drawing>`;
  }

  #bareList({ form, problem, picture }: Filling) {
    const fitting = this.workspace.problems.find(({ id }) => id === problem) as Problem;
    return html`<div class="picture"><p class="caption">Your ${form}</p>${this.#picture(fitting, picture)}</div>`;
  }

  override render(): unknown {
    const { solution, stale, setup, busy, fault } = this.workspace;
    if (fault?.filling) return this.#bareList(fault.filling);
    const picture = solution?.picture;
    if (!solution || !picture || (awaitsGenerator(setup) && !busy))
      return html`<div class="empty">${this.#placeholder()}</div>`;
    const drawn = guard([picture, this.picked], () => this.#picture(solution.problem, picture, this.onPick));
    return html`<div class="picture ${stale ? "stale" : ""}">${drawn}</div>`;
  }
}

define("treeq-picture", PictureView);
