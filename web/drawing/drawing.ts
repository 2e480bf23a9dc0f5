// <treeq-drawing>: draws a layout with marks, and offers pan, zoom and export. It knows nothing of workspaces.
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { html, LitElement, nothing, type PropertyValues } from "lit";
import { define, sheets } from "../ui/base.js";
import { iconButton } from "../ui/icons.js";
import { download } from "../ui/transfer.js";
import styles from "./drawing.css";
import { exportSvg } from "./export.js";
import { boxOf, figure } from "./figure.js";
import type { Layout } from "./layout.js";
import type { Marks } from "./marks.js";

const ZOOM_STEP = 1.5;
const MOST_CLICK_SLIP = 4;
const PAN_STEPS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A bare wheel or one finger scrolls the page, as a reader expects. */
function movesDrawing(event: MouseEvent | TouchEvent): boolean {
  if (event.type === "wheel") return event.ctrlKey || event.metaKey;
  return "touches" in event ? event.touches.length > 1 : event.button === 0;
}

export class Drawing extends LitElement {
  static override styles = sheets(styles);
  static override properties = { layout: {}, marks: {}, description: {}, onPick: {} };
  /** A new layout resets the zoom; new marks keep it. */
  declare layout: Layout;
  declare marks: Marks;
  /** What the drawing shows, for those who cannot see it. */
  declare description: string;
  /** If set, vertices can be clicked. It is given the label. */
  declare onPick: ((label: string) => void) | undefined;

  readonly #zoom = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.5, 60])
    .filter(movesDrawing)
    .duration(0) // see unanimated.ts
    .clickDistance(MOST_CLICK_SLIP)
    .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) =>
      this.#svg.querySelector("g")?.setAttribute("transform", `${transform}`),
    );

  get #svg(): SVGSVGElement {
    return this.renderRoot.querySelector("svg.figure") as SVGSVGElement;
  }

  #fit = (): void => this.#zoom.transform(select(this.#svg), zoomIdentity);
  #scale = (factor: number): void => this.#zoom.scaleBy(select(this.#svg), factor);
  #export = (): void => download(exportSvg(this.#svg, getComputedStyle(this).backgroundColor), "treeq.svg");

  #onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const pan = PAN_STEPS[event.key];
    const stride = this.#svg.viewBox.baseVal.width / 12 / zoomTransform(this.#svg).k;
    if (pan) this.#zoom.translateBy(select(this.#svg), pan[0] * stride, pan[1] * stride);
    else if (event.key === "+" || event.key === "=") this.#scale(ZOOM_STEP);
    else if (event.key === "-") this.#scale(1 / ZOOM_STEP);
    else if (event.key === "0") this.#fit();
    else return;
    event.preventDefault();
  };

  #onClick = ({ target }: Event): void => {
    const label = (target as Element).closest<SVGElement>(".vertex")?.dataset.vertex;
    if (label) this.onPick?.(label);
  };

  override firstUpdated(): void {
    select(this.#svg).call(this.#zoom);
  }

  override updated(changed: PropertyValues): void {
    if (changed.has("layout")) this.#fit();
  }

  override render() {
    return html`
      <svg class="figure" viewBox=${boxOf(this.layout, this.marks).join(" ")} role="img" tabindex="0"
        aria-label=${this.description ?? nothing} @keydown=${this.#onKey} @click=${this.#onClick}>
        <g class=${this.onPick ? "pickable" : nothing}>${figure(this.layout, this.marks)}</g>
      </svg>
      <div class="footer">
        <slot></slot>
        <div class="tools">
          ${iconButton("minus", "Zoom out", () => this.#scale(1 / ZOOM_STEP))}
          ${iconButton("plus", "Zoom in", () => this.#scale(ZOOM_STEP))}
          ${iconButton("fit", "Fit the drawing", this.#fit)}
          ${iconButton("download", "Download the drawing as SVG", this.#export)}
        </div>
      </div>`;
  }
}

define("treeq-drawing", Drawing);
