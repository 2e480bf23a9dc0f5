// <treeq-listing>: a listing, with the lines that some anchors name lit and in view.
import { html, LitElement } from "lit";
import { guard } from "lit/directives/guard.js";
import { define, sheets } from "../ui/base.js";
import { type LineRange, resolveAnchor } from "./anchors.js";
import styles from "./lit-listing.css";
import { reveal } from "./reveal.js";
import syntaxStyles from "./syntax.css";
import { coloured } from "./syntax.js";

/** A page may have its listings from another version, and then the rest of the step is still worth showing. */
function rangesOf(lines: readonly string[], anchor: string): LineRange[] {
  try {
    return [resolveAnchor(lines, anchor)];
  } catch {
    return [];
  }
}

export class LitListing extends LitElement {
  static override styles = sheets(syntaxStyles, styles);
  static override properties = { fileName: {}, text: {}, anchors: {} };
  declare fileName: string;
  declare text: string;
  declare anchors: readonly string[] | undefined;
  #ranges: LineRange[] = [];
  /** The panel has no size in a hidden tab, and a new size wraps the lines anew. */
  readonly #resizes = new ResizeObserver(() => this.updated());

  override firstUpdated(): void {
    this.#resizes.observe(this);
  }

  /** Shows all the lit lines if they fit, and else those of the first anchor. */
  override updated(): void {
    const panel = this.renderRoot.querySelector("pre") as HTMLElement;
    const [first] = this.#ranges;
    if (!first) return;
    const line = (at: number) => panel.children[at] as HTMLElement;
    const ends = this.#ranges.flat();
    const [top, bottom] = [line(Math.min(...ends)), line(Math.max(...ends))];
    if (bottom.offsetTop + bottom.offsetHeight - top.offsetTop < panel.clientHeight)
      reveal(panel, top, bottom);
    else reveal(panel, line(first[0]), line(first[1]));
  }

  override render() {
    const lines = this.text.trimEnd().split("\n");
    this.#ranges = (this.anchors ?? []).flatMap((anchor) => rangesOf(lines, anchor));
    const rows = lines.map((line, at) => {
      const isLit = this.#ranges.some(([first, last]) => first <= at && at <= last);
      return html`<code class=${isLit ? "lit" : ""} .style=${`--indent:${line.search(/\S|$/)}ch`}>${guard([line], () => coloured(line))}</code>`;
    });
    const places = this.#ranges.map(([first, last]) => `${first + 1} to ${last + 1}`);
    return html`
      <p class="unseen">Lit lines: ${places.join(", ") || "none"}.</p>
      <pre tabindex="0" role="region" aria-label=${this.fileName}>${rows}</pre>`;
  }
}

define("treeq-listing", LitListing);
