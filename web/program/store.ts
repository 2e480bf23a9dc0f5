// Each problem's program, under a storage key of its own, so that work on one cannot overwrite another.
import { type SharedProgram, toSharedProgram } from "../../wasm/share/state.js";

const PREFIX = "treeq-program:";

export class ProgramStore {
  /** What this page has written. It stands in where the browser's storage is full or blocked. */
  readonly #written = new Map<string, SharedProgram>();
  readonly #unsaved = new Set<string>();

  /** `onChange` is for when another tab saves a program. */
  constructor(onChange: () => void) {
    addEventListener("storage", ({ key }) => {
      const problem = key?.startsWith(PREFIX) && key.slice(PREFIX.length);
      if (!problem || this.#unsaved.has(problem)) return;
      this.#written.delete(problem);
      onChange();
    });
    // A page that Back brings out of the browser's cache was told of no saves while it was there.
    addEventListener("pageshow", ({ persisted }) => {
      if (!persisted) return;
      for (const problem of this.#written.keys()) if (this.isSaved(problem)) this.#written.delete(problem);
      onChange();
    });
  }

  get(problem: string): SharedProgram | undefined {
    try {
      if (!this.#written.has(problem)) {
        const spare = sessionStorage.getItem(PREFIX + problem);
        if (spare) this.#unsaved.add(problem);
        const text = spare ?? localStorage.getItem(PREFIX + problem);
        if (text) this.#written.set(problem, toSharedProgram(JSON.parse(text)));
      }
    } catch {
      // It is left as it is, and the template is shown.
    }
    return this.#written.get(problem);
  }

  /** Whether it will outlast this tab. */
  isSaved(problem: string): boolean {
    return !this.#unsaved.has(problem);
  }

  set(problem: string, program: SharedProgram): void {
    const [key, text] = [PREFIX + problem, JSON.stringify(program)];
    this.#written.set(problem, program);
    try {
      localStorage.setItem(key, text);
      sessionStorage.removeItem(key);
      this.#unsaved.delete(problem);
    } catch {
      this.#unsaved.add(problem);
      try {
        // This has a quota of its own, and outlasts a reload.
        sessionStorage.setItem(key, text);
      } catch {
        // The tab says that the program is not saved.
      }
    }
  }
}
