// Checks the options and fills in their defaults.
import { TreeqError } from "../../package/error.js";
import { LOCAL_PLAYGROUND } from "../../share/link.js";
import type { StressOptions } from "../types.js";

export interface Settings {
  seed: number;
  runs: number;
  fullSize: boolean;
  timeLimit: number;
  searchTime: number;
  shrinkTime: number;
  playground: string;
  onProgress: StressOptions["onProgress"];
}

/** The longest wait that a timer can take. */
const MOST = 2 ** 31 - 1;

function whole(name: string, given: number, least: number, most = MOST): number {
  if (Number.isInteger(given) && given >= least && given <= most) return given;
  throw new TreeqError(
    "range",
    `expected ${name} to be a whole number from ${least} to ${most}, found ${given}`,
  );
}

export function settingsFrom(options: StressOptions, usualTimeLimit = 5000): Settings {
  const { runs = 400, fullSize = true, playground = LOCAL_PLAYGROUND } = options;
  if (!URL.canParse(playground))
    throw new TreeqError(
      "argument",
      `expected the playground's address, such as ${LOCAL_PLAYGROUND}, found "${playground}"`,
    );
  const settings = {
    seed: whole("seed", options.seed ?? 1, 0, 2 ** 32 - 1),
    runs: whole("runs", runs, fullSize ? 0 : 1),
    fullSize,
    timeLimit: whole("timeLimit", options.timeLimit ?? usualTimeLimit, 1),
    searchTime: whole("searchTime", options.searchTime ?? 60_000, 1),
    shrinkTime: whole("shrinkTime", options.shrinkTime ?? 30_000, 0),
    playground: playground.replace(/#.*/s, ""),
    onProgress: options.onProgress,
  };
  const known = [...Object.keys(settings), "signal"];
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return settings;
  throw new TreeqError("argument", `expected only ${known.join(", ")} in the options, found "${unknown}"`);
}
