// Drafts as localStorage holds them. They must open for ever: add optional fields, and change none.
import { type SharedState, toSharedState } from "../../wasm/share/state.js";
import { dropTexts, textKeys } from "./long-texts.js";

export type Slot = "input" | "ownOutput";

export interface DraftRecord {
  version: 1;
  state: SharedState;
  /** The texts that are in IndexedDB, and not in `state`. */
  long: Slot[];
  /** Their keys there. The default is the slot's name. */
  texts: Partial<Record<Slot, string>>;
  /** When its work was last changed or brought back. 0 for an example that nobody has touched. */
  changedAt: number;
  /** False if it holds no text of the user's own. */
  own: boolean;
}

/** Alone, this is the key of the first release's only draft. */
export const KEY_PREFIX = "treeq-draft";
/** A text may be written this long before the record that names it. */
const ORPHAN_AGE_MS = 24 * 3600 * 1000;

export const newKey = (): string => `${KEY_PREFIX}:${Date.now()}:${Math.random().toString(36).slice(2)}`;

/** Undefined where the browser blocks the storage, or it holds something unreadable. */
export function attempt<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

export const recordAt = (key: string): DraftRecord | undefined =>
  attempt(() => {
    const {
      state,
      long = [],
      texts,
      changedAt = 1,
      own = true,
    } = JSON.parse(localStorage.getItem(key) ?? "");
    const keys = Object.fromEntries(long.map((slot: Slot) => [slot, texts?.[slot] ?? slot]));
    return { version: 1, state: toSharedState(state), long, texts: keys, changedAt, own };
  });

export const recordKeys = (): string[] =>
  attempt(() => Object.keys(localStorage).filter((key) => key.split(":")[0] === KEY_PREFIX)) ?? [];

/** The latest first. */
export const allRecords = (): [key: string, record: DraftRecord][] =>
  recordKeys()
    .map((key) => [key, recordAt(key)])
    .filter((entry): entry is [string, DraftRecord] => !!entry[1])
    .sort(([, a], [, b]) => b.changedAt - a.changedAt);

/** Keeps `spared`, and `most` of a problem's other drafts: the latest, with the user's own texts first. */
export function pruneRecords(problem: string, spared: string, most: number): void {
  const others = allRecords().filter(([key, { state }]) => state.problem === problem && key !== spared);
  for (const [key, { texts }] of others.sort(([, a], [, b]) => Number(b.own) - Number(a.own)).slice(most)) {
    localStorage.removeItem(key);
    dropTexts(Object.values(texts));
  }
}

/** Drops the texts of writes that were cut off. */
export async function sweepTexts(): Promise<void> {
  const old = (await textKeys()).filter((key) => Number(key.split(":")[1]) < Date.now() - ORPHAN_AGE_MS);
  const records = recordKeys().map((key) => localStorage.getItem(key));
  dropTexts(old.filter((key) => !records.some((record) => record?.includes(key))));
}
