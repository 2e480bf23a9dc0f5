// <treeq-player>: one step of a story, and the controls to move through it. It knows nothing of workspaces.
import { html, LitElement, nothing, type PropertyValues } from "lit";
import { define, option, sheets } from "../ui/base.js";
import { type IconName, icon } from "../ui/icons.js";
import "../drawing/drawing.js";
import type { Listing } from "./listings.js";
import "./lit-listing.js";
import styles from "./player.css";
import { reveal } from "./reveal.js";
import type { Stage } from "./stage.js";
import { sceneStyles } from "./stories.js";
import type { Step } from "./story.js";

const SPEEDS = [0.5, 1, 2, 4, 8];
/** At speed 1, a step stays for about as long as its caption takes to read. */
const MS_A_CHARACTER = 30;

const numberIn = ({ target }: Event): number => Number((target as HTMLInputElement).value);

export class Player extends LitElement {
  static override styles = sheets(styles, ...sceneStyles);
  static override properties = {
    stage: {},
    steps: {},
    step: {},
    listing: {},
    extras: {},
    playing: { state: true },
  };
  declare stage: Stage;
  declare steps: Step[];
  declare step: number;
  /** Set if it is of the algorithm that is played. */
  declare listing: Listing | undefined;
  /** Asks the owner to change `step`. */
  declare go: (step: number) => void;
  /** Controls of the owner's, to stand among the others. */
  declare extras: unknown;
  declare playing: boolean;
  #speed = 1;
  #timer: ReturnType<typeof setTimeout> | undefined;

  get #last(): number {
    return this.steps.length - 1;
  }

  #turnTo(step: number): void {
    this.playing = false;
    this.go(Math.max(0, Math.min(this.#last, step)));
  }

  #toggle = (): void => {
    if (!this.playing) this.go(this.step === this.#last ? 0 : this.step + 1);
    this.playing = !this.playing;
  };

  #onKey = (event: KeyboardEvent): void => {
    const keys = { ArrowLeft: this.step - 1, ArrowRight: this.step + 1, Home: 0, End: this.#last };
    const step = keys[event.key as keyof typeof keys];
    const modified = event.altKey || event.ctrlKey || event.metaKey;
    if (step === undefined || modified || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    this.#turnTo(step);
  };

  #wait(): void {
    clearTimeout(this.#timer);
    const { caption } = this.steps[this.step] as Step;
    if (this.playing)
      this.#timer = setTimeout(() => this.go(this.step + 1), (MS_A_CHARACTER * caption.length) / this.#speed);
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("steps") || this.step === this.#last) this.playing = false;
    if (changed.has("step") || changed.has("playing")) this.#wait();
  }

  /** A panel that scrolls shows what the step is about, and the keyboard must reach it. */
  override updated(): void {
    for (const panel of this.renderRoot.querySelectorAll<HTMLElement>(".below, .beside")) {
      panel.tabIndex = panel.scrollHeight > panel.clientHeight ? 0 : -1;
      const focus = panel.querySelector(".focus");
      if (focus) reveal(panel, focus);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.playing = false;
  }

  #transport() {
    // A button that was truly disabled would drop the keyboard's focus at either end.
    const button = (name: IconName, label: string, onClick: () => void, spent = false) =>
      html`<button class=${name} aria-label=${label} title=${label} aria-disabled=${spent}
        @click=${onClick}>${icon(name)}</button>`;
    const { step, playing } = this;
    return html`
      <div class="transport" role="group" aria-label="Player" @keydown=${this.#onKey}>
        ${button("left", "Previous step", () => this.#turnTo(this.step - 1), step === 0)}
        ${button(playing ? "pause" : "play", playing ? "Pause" : "Play", this.#toggle)}
        ${button("right", "Next step", () => this.#turnTo(this.step + 1), step === this.#last)}
        <input type="range" aria-label="Step" min="0" max=${this.#last} .value=${`${step}`}
          aria-valuetext="${step} of ${this.#last}" @input=${(event: Event) => this.#turnTo(numberIn(event))}>
        <span class="hint place">${step} / ${this.#last}</span>
      </div>`;
  }

  #choices({ query }: Step) {
    const jump = (event: Event): void =>
      this.#turnTo(this.steps.findIndex((step) => step.query === numberIn(event)));
    const pace = (event: Event): void => {
      this.#speed = numberIn(event);
      this.#wait();
    };
    return html`
      <div class="choices">
        <select class="jump" aria-label="Jump to query" @change=${jump}>
          ${option(-1, "Jump to query", query === undefined)}
          ${this.stage.words.map((words, i) => option(i, `${i + 1}: ${words}`, i === query))}
        </select>
        ${this.extras}
        <select aria-label="Speed" @change=${pace}>
          ${SPEEDS.map((speed) => option(speed, `${speed}×`, speed === this.#speed))}
        </select>
      </div>`;
  }

  override render() {
    const { stage, listing } = this;
    const step = this.steps[this.step] as Step;
    const { marks, layout = stage.layout, legend = stage.legend, below, beside } = step.scene();
    const lit = marks.vertices.filter(({ tone }) => tone === "lit" || tone === "named");
    const description = `The ${stage.problem.structure}. Lit: ${lit.map(({ label }) => label).join(", ") || "nothing"}.`;
    return html`
      <div class="player">
        <div class="controls">${this.#transport()}${this.#choices(step)}</div>
        <p class="caption" role="status">${step.caption}</p>
        <div class="scene">
          <treeq-drawing .layout=${layout} .marks=${marks} .description=${description}>
            <span class="hint">${legend}</span>
          </treeq-drawing>
          ${below ? html`<div class="below">${below}</div>` : nothing}
          ${beside ? html`<div class="beside">${beside}</div>` : nothing}
          ${listing && html`<treeq-listing .fileName=${listing.fileName} .text=${listing.text} .anchors=${step.code}></treeq-listing>`}
        </div>
      </div>`;
  }
}

define("treeq-player", Player);
