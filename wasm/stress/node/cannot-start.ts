// Why a program could not be started, in words that say what to do.
import { accessSync, constants, statSync } from "node:fs";
import { TreeqError } from "../../package/error.js";
import { extensions } from "./languages/extensions.js";

/** Undefined if there is no such file here. */
function faultOfFile(file: string, isMissing: boolean): string | undefined {
  try {
    if (!statSync(file).isFile()) return file.includes("/") ? "it is a folder" : undefined;
  } catch {
    return undefined;
  }
  try {
    accessSync(file, constants.X_OK);
  } catch {
    return `it is not executable, and treeq builds only files that end in ${extensions.join(", ")}`;
  }
  if (!isMissing) return "the system refuses to execute it";
  return file.includes("/")
    ? "its interpreter is missing; check its #! line, which must not end in CRLF"
    : `no such program; try ./${file}`;
}

export function cannotStart(file: string, code: string | undefined, message: string): TreeqError {
  const shellHint = file.includes(" ") ? "; give each argument apart, as no shell is used" : "";
  const reasons: Record<string, string> = {
    ENOENT: faultOfFile(file, true) ?? `no such program${shellHint}`,
    EACCES: faultOfFile(file, false) ?? "it is not executable",
  };
  return new TreeqError("argument", `cannot run "${file}": ${reasons[code ?? ""] ?? message}`);
}
