// One piece of work on one problem, and its copy in the browser's storage.
import type { Problem } from "../../wasm/package/catalogue.js";
import { isBlank, type Text } from "../common/text.js";
import { hasOwnWork, type Setup, sameWork, setupFrom, stateFrom } from "../model/setup.js";
import { type DraftRecord, newKey, recordAt, type Slot } from "./draft-records.js";
import { dropTexts, getText, putText } from "./long-texts.js";

export class Draft {
  key = newKey();
  /** Only the tab that made a draft changes its work. Any other makes a draft of its own. */
  mine = true;
  /** The `changedAt` that this tab last read or wrote under `key`. */
  storedAt: number | undefined;
  #written: Setup | undefined;
  #writes = 0;
  readonly #longTexts = new Map<Text, { key: string; stored: Promise<void> }>();

  constructor(
    public setup: Setup,
    public changedAt: number,
  ) {}

  /** Throws if it cannot be opened whole. */
  static async read(problems: readonly Problem[], key: string, record: DraftRecord): Promise<Draft> {
    const setup = setupFrom(problems, record.state);
    const draft = new Draft(setup, record.changedAt);
    for (const [slot, textKey] of Object.entries(record.texts)) {
      const text = await getText(textKey);
      setup[slot as Slot] = text;
      draft.#longTexts.set(text, { key: textKey, stored: Promise.resolve() });
    }
    draft.#written = setup;
    return Object.assign(draft, { key, mine: false, storedAt: record.changedAt });
  }

  /** Whether closing the tab now would lose text of the user's own. */
  get atRisk(): boolean {
    return hasOwnWork(this.setup) && !(this.#written && sameWork(this.#written, this.setup));
  }

  /** Whether another tab has changed or removed the stored copy. */
  get overtaken(): boolean {
    return this.storedAt !== undefined && recordAt(this.key)?.changedAt !== this.storedAt;
  }

  /** Rejects if the browser will not keep it. The stored copy is then as it was. */
  async write(): Promise<void> {
    const turn = ++this.#writes;
    const { setup } = this;
    if (this.overtaken) this.#moveOut();
    const slots: Slot[] = setup.generator ? ["ownOutput"] : ["input", "ownOutput"];
    const filled = slots.filter((slot) => !isBlank(setup[slot]));
    const writeWith = async (long: Slot[]): Promise<void> => {
      // With no long text nothing is awaited, so the draft is safe even if the tab closes at once.
      for (const slot of long) await this.#store(setup[slot]);
      if (turn === this.#writes) this.#commit(setup, long);
    };
    // A text stays in IndexedDB once it is there, since another tab may count on that.
    const long = filled.filter(
      (slot) => setup[slot].content instanceof Blob || this.#longTexts.has(setup[slot]),
    );
    try {
      await writeWith(long);
    } catch (error) {
      if (turn !== this.#writes) return;
      if (long.length === filled.length) throw error;
      // localStorage may be full, and IndexedDB has far more room.
      await writeWith(filled);
    }
  }

  #moveOut(): void {
    Object.assign(this, { key: newKey(), mine: true, storedAt: undefined });
    this.#written = undefined;
    this.#longTexts.clear();
  }

  #store(text: Text): Promise<void> {
    const key = newKey();
    const entry = this.#longTexts.get(text) ?? { key, stored: putText(key, text) };
    this.#longTexts.set(text, entry);
    return entry.stored.catch((error) => {
      this.#longTexts.delete(text);
      throw error;
    });
  }

  /** The record comes after its texts, and replaces the old one in a single step. */
  #commit(setup: Setup, long: Slot[]): void {
    const state = stateFrom(setup);
    const texts: DraftRecord["texts"] = {};
    for (const slot of long) {
      delete state[slot];
      texts[slot] = this.#longTexts.get(setup[slot])?.key;
    }
    const { changedAt } = this;
    const record: DraftRecord = { version: 1, state, long, texts, changedAt, own: hasOwnWork(setup) };
    localStorage.setItem(this.key, JSON.stringify(record));
    this.storedAt = changedAt;
    this.#written = setup;
    for (const [text, { key, stored }] of this.#longTexts) {
      if (long.some((slot) => setup[slot] === text)) continue;
      this.#longTexts.delete(text);
      void Promise.allSettled([stored]).then(() => dropTexts([key]));
    }
  }
}
