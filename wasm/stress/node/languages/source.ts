import { TreeqError } from "../../../package/error.js";

export interface Source {
  /** As the user gave it. */
  path: string;
  text: string;
}

const MOST_ERROR_LINES = 40;

/** The first errors are the ones to mend. */
export function compileError({ path }: Source, messages: string): TreeqError {
  const lines = messages.trimEnd().split(/\r?\n/);
  const shown = lines.length > MOST_ERROR_LINES ? [...lines.slice(0, MOST_ERROR_LINES), "..."] : lines;
  return new TreeqError("syntax", `${path} does not compile:\n${shown.join("\n")}`);
}
