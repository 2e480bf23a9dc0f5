// From a source file to a program.
import { readFileSync } from "node:fs";
import { TreeqError } from "../../../package/error.js";
import type { BuiltProgram } from "../program-submission.js";
import type { Workshop } from "../workshop.js";
import { buildC, buildCpp } from "./c.js";
import { extensions, type Language, languageOf } from "./extensions.js";
import { buildJava } from "./java.js";
import { buildPython } from "./python.js";
import type { Source } from "./source.js";

interface Toolchain {
  build(source: Source, workshop: Workshop): Promise<BuiltProgram>;
  /** The default, if not the usual one. Judges allow these languages more, or run Python under PyPy. */
  timeLimit?: number;
}

const toolchains: Record<Language, Toolchain> = {
  c: { build: buildC },
  "c++": { build: buildCpp },
  java: { build: buildJava, timeLimit: 10_000 },
  python: { build: buildPython, timeLimit: 30_000 },
};

function toolchainFor(path: string): Toolchain {
  const language = languageOf(path);
  if (language) return toolchains[language];
  throw new TreeqError(
    "argument",
    `expected a source file ending in ${extensions.join(", ")}, found "${path}"`,
  );
}

function read(path: string): Source {
  try {
    return { path, text: readFileSync(path, "utf8") };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new TreeqError(
      "argument",
      `cannot read "${path}": ${code === "ENOENT" ? "no such file" : message}`,
    );
  }
}

export const timeLimitFor = (path: string): number | undefined => toolchainFor(path).timeLimit;

export async function buildSource(path: string, workshop: Workshop): Promise<BuiltProgram> {
  // A compiler would take a leading dash for an option.
  const source = read(path.startsWith("-") ? `./${path}` : path);
  return { ...(await toolchainFor(path).build(source, workshop)), fromSource: true };
}
