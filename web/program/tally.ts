// What a search came to, when no input failed.
import type { Outcome } from "../../wasm/stress/search/submission.js";
import { duration, plural } from "../common/words.js";
import type { Note } from "./messages.js";
import type { Report } from "./report.js";
import type { End } from "./workers/sandbox.js";

type Stage = "small" | "full-size";

/** After this many small inputs that cannot be judged, or large ones that take too long, the rest would only take time. */
const MOST_SETBACKS = 3;

const LIKELY_CAUSES: Partial<Record<End["kind"], string>> = {
  stack: "A small input needs few calls, so look for a recursion that never ends.",
  memory:
    "A small input needs little memory, so look for a container that grows without end, or a wrong size.",
};

export class Tally {
  readonly #passed = { small: 0, "full-size": 0 };
  readonly #unjudged = new Map<string, string[]>();
  readonly #hints = new Set<string>();
  #slowest = { description: "", milliseconds: 0 };
  /** Unlike a deep recursion on a large input, these may well be the program's fault. */
  #setbacks = 0;

  get isHopeless(): boolean {
    return this.#setbacks >= MOST_SETBACKS;
  }

  add(
    stage: Stage,
    description: string,
    { unjudged, ending, milliseconds }: Outcome,
    end: End["kind"],
  ): void {
    if (!unjudged) {
      if (ending) return;
      this.#passed[stage]++;
      if (milliseconds >= this.#slowest.milliseconds) this.#slowest = { description, milliseconds };
      return;
    }
    this.#unjudged.set(unjudged, [...(this.#unjudged.get(unjudged) ?? []), description]);
    if (stage === "small" || end !== "stack") this.#setbacks++;
    const hint =
      end === "late" ? "That is long for a judge too, so it may well be too slow." : LIKELY_CAUSES[end];
    if (hint && (stage === "small" || end === "late")) this.#hints.add(hint);
  }

  report(others: Note[]): Report {
    const { small, "full-size": large } = this.#passed;
    const { description, milliseconds } = this.#slowest;
    const skipped = [...this.#unjudged.values()].flat().length;
    const tried = `${plural(small, "small input")} and ${large} of the judge's size`;
    const rest = `${plural(skipped, "input")} could not be judged here`;
    const hints = [...this.#hints].map((text): Note => ({ text }));
    const shared = { unjudged: this.#unjudged, refers: skipped > 0 };
    if (this.#setbacks > 0 || large === 0) {
      const detail = small + large > 0 ? `: no answer was wrong on ${tried}, but ${rest}.` : `: ${rest}.`;
      return { headline: "Not judged", detail, notes: [...hints, ...others], ...shared };
    }
    const text = `The slowest run took ${duration(milliseconds)} in this tab (${description}). A judge's time will differ.`;
    const detail = ` on ${tried}${skipped ? `, but ${rest}` : ""}.`;
    return { headline: "Passed", detail, notes: [...others, { text }], ...shared };
  }
}
