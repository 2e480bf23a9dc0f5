// <treeq-picker>: the problem's title, which opens the list of problems, and a search of them.
import { html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Problem } from "../../wasm/package/catalogue.js";
import { define, option, sheets } from "../ui/base.js";
import styles from "./picker.css";
import { search } from "./search.js";

export class Picker extends LitElement {
  static override styles = sheets(styles);
  static override properties = {
    problem: { attribute: false },
    text: { state: true },
    active: { state: true },
  };
  declare problems: readonly Problem[];
  declare problem: Problem;
  declare onChoose: (problem: Problem) => void;
  declare private text: string;
  /** The match that Enter would choose. Undefined while the matches are hidden. */
  declare private active: number | undefined;

  constructor() {
    super();
    this.text = "";
  }

  get #matches(): Problem[] {
    return search(this.problems, this.text);
  }

  #open = (): void => {
    this.active ??= this.text ? 0 : this.problems.indexOf(this.problem);
  };

  #close = (): void => {
    this.text = "";
    this.active = undefined;
  };

  #choose(problem: Problem | undefined): void {
    if (!problem) return;
    this.#close();
    this.onChoose(problem);
  }

  #onInput = ({ target }: Event): void => {
    this.text = (target as HTMLInputElement).value;
    this.active = 0;
  };

  #onKey = (event: KeyboardEvent): void => {
    const { active } = this;
    const { length } = this.#matches;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step && active === undefined) this.#open();
    else if (active === undefined) return;
    else if (step) this.active = (active + step + length) % length || 0;
    else if (event.key === "Enter") this.#choose(this.#matches[active]);
    else if (event.key === "Escape") this.#close();
    else return;
    event.preventDefault();
  };

  #select() {
    const { problems } = this;
    const choose = ({ target }: Event): void =>
      this.#choose(problems.find(({ id }) => id === (target as HTMLSelectElement).value));
    const entry = (each: Problem) => option(each.id, `${each.title} (${each.source})`, each === this.problem);
    const groups = [...new Set(problems.map(({ group }) => group))].map((name) => {
      const members = problems.filter(({ group }) => group === name);
      return html`<optgroup label=${name}>${members.map(entry)}</optgroup>`;
    });
    return html`<select aria-label="Problem" @change=${choose}>${groups}</select>`;
  }

  #list(matches: Problem[]) {
    const entry = (problem: Problem, i: number) => html`
      ${this.text || problem.group === matches[i - 1]?.group ? nothing : html`<li class="group hint" aria-hidden="true">${problem.group}</li>`}
      <li id="match-${i}" role="option" aria-selected=${i === this.active} @click=${() => this.#choose(problem)}>
        <span>${problem.title}</span> <code class="hint">${problem.id}</code>
        <span class="judge hint">${problem.source}</span>
      </li>`;
    // A press must not take the focus from the field, which would close the list before the click.
    return html`
      <ul id="matches" class="popup" role="listbox" aria-label="Matches" tabindex="-1"
        @mousedown=${(event: Event) => event.preventDefault()}>${matches.map(entry)}</ul>`;
  }

  override updated(): void {
    this.renderRoot.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest" });
  }

  override render() {
    const matches = this.active === undefined ? undefined : this.#matches;
    const listed = !!matches?.length;
    return html`
      <div class="title"><h1>${this.problem.title}</h1>${this.#select()}</div>
      <div class="search">
        <input role="combobox" aria-label="Search by title, id, judge or number" aria-autocomplete="list"
          aria-expanded=${listed} aria-controls=${listed ? "matches" : nothing}
          aria-activedescendant=${listed ? `match-${this.active}` : nothing}
          placeholder="Search ${this.problems.length} problems" autocomplete="off" autocapitalize="off"
          spellcheck="false" .value=${live(this.text)}
          @input=${this.#onInput} @keydown=${this.#onKey} @click=${this.#open} @blur=${this.#close}>
        ${matches && listed ? this.#list(matches) : nothing}
        <div aria-live="polite">
          ${matches && !listed ? html`<p class="popup none">No problem matches. Try a title, a judge or a number, such as 852I.</p>` : nothing}
        </div>
      </div>`;
  }
}

define("treeq-picker", Picker);
