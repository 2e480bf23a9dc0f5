// What the tab has to say after a run or a search.
import type { Verdict } from "../../wasm/stress/types.js";
import type { Note } from "./messages.js";
import type { Answers } from "./workers/referee.js";

export type Headline = "Passed" | "Wrong answer" | "Crash" | "Time-out" | "Compile error" | "Not judged";

export const HEADLINES: Record<Verdict, Headline> = {
  "wrong-answer": "Wrong answer",
  "output-limit": "Wrong answer",
  crash: "Crash",
  "time-out": "Time-out",
};

export interface Report {
  headline: Headline;
  /** Follows the headline, to make a sentence. */
  detail: string;
  notes: Note[];
  /** Descriptions of the inputs that could not be judged here, by the reason. */
  unjudged?: Map<string, string[]>;
  /** Whether `treeq stress` could say more. */
  refers?: boolean;
  seed?: number;
  /** The one input that the report is about. */
  evidence?: { input: string; output: string; diagnostics: string; answers: Answers };
  /** The median time, if the program passed on the one input. */
  milliseconds?: number;
}
