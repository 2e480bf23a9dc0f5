// The work in progress, kept across reloads. Drafts must open for ever: add optional fields, and change none.
import type { Problem } from "../../wasm/package/catalogue.js";
import { toSharedState } from "../../wasm/share/state.js";
import { noText, type Text } from "../common/text.js";
import { type Setup, setupFrom, stateFrom } from "../model/setup.js";

const KEY = "treeq-draft";
const STORE = "texts";
type Slot = "input" | "ownOutput";

/** Long texts do not fit in localStorage, so each has a slot in IndexedDB. */
function inStore<Result>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest<Result>) {
  return new Promise<Result>((resolve, reject) => {
    const opening = indexedDB.open(KEY, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, mode);
      const request = act(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

export class Draft {
  #written: string | undefined;
  readonly #stored: Partial<Record<Slot, Text>> = {};

  /** Undefined if there is none. Throws if there is one that cannot be opened. */
  async load(problems: readonly Problem[]): Promise<Setup | undefined> {
    const written = localStorage.getItem(KEY);
    if (written === null) return undefined;
    const { state, long = [] }: { state: unknown; long?: Slot[] } = JSON.parse(written);
    const setup = setupFrom(problems, toSharedState(state));
    for (const slot of long) {
      setup[slot] = (await inStore<Text | undefined>("readonly", (store) => store.get(slot))) ?? noText;
      this.#stored[slot] = setup[slot];
    }
    return setup;
  }

  /** Rejects if the browser will not keep it. */
  async save(setup: Setup): Promise<void> {
    const slots: Slot[] = setup.generator ? ["ownOutput"] : ["input", "ownOutput"];
    const long = slots.filter((slot) => setup[slot].content instanceof Blob);
    const written = JSON.stringify({ version: 1, state: stateFrom(setup), long });
    if (written !== this.#written) localStorage.setItem(KEY, written);
    this.#written = written;
    for (const slot of ["input", "ownOutput"] as const) {
      const text = long.includes(slot) ? setup[slot] : undefined;
      if (text === this.#stored[slot]) continue;
      this.#stored[slot] = text;
      await inStore<unknown>(
        "readwrite",
        (store) => (text ? store.put(text, slot) : store.delete(slot)) as IDBRequest,
      );
    }
  }
}
