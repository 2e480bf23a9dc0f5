// Builds Java, whatever its file, class and package are called.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { TreeqError } from "../../../package/error.js";
import type { BuiltProgram } from "../program-submission.js";
import type { Workshop } from "../workshop.js";
import { compileError, type Source } from "./source.js";

/** Room for millions of calls. With more, an endless recursion takes seconds to end. */
const STACK_MIB = 256;
const RUNTIME_FLAGS = [
  `-Xss${STACK_MIB}m`,
  "-DONLINE_JUDGE=true",
  "-XX:+UseSerialGC",
  "-XX:-UsePerfData",
  // With reserved pages, an overflow walks every frame, and may look like a time-out. Java 8 has none.
  "-XX:+IgnoreUnrecognizedVMOptions",
  "-XX:StackReservedPages=0",
];
const COMMENTS_AND_LITERALS = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;
/** How a class file spells the name and the type of `main`. */
const MAIN_CONSTANTS = ["\x00\x04main", "([Ljava/lang/String;)V"];

/** The public class that is inside no other. Its file must have its name. */
function publicClassIn(text: string): string | undefined {
  const code = text.replace(COMMENTS_AND_LITERALS, " ");
  let depth = 0;
  for (const [token, name] of code.matchAll(
    /[{}]|\bpublic\s+(?:(?:final|abstract|strictfp)\s+)*class\s+([\p{L}\w$]+)/gu,
  )) {
    if (name && depth === 0) return name;
    if (!name) depth += token === "{" ? 1 : -1;
  }
  return undefined;
}

function mainClassIn(folder: string, preferred: string): string | undefined {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".class"))
    .filter((file) => MAIN_CONSTANTS.every((constant) => readFileSync(join(folder, file)).includes(constant)))
    .map((file) => file.replace(/\.class$/, "").replace(/[/\\]/g, "."));
  const called = (wanted: string): string | undefined =>
    names.find((name) => name.split(".").at(-1) === wanted);
  return called(preferred) ?? called("Main") ?? names[0];
}

export async function buildJava(source: Source, workshop: Workshop): Promise<BuiltProgram> {
  const { tool: javac } = await workshop.findTool("JAVAC", ["javac"], ["-version"]);
  const { tool: java } = await workshop.findTool("JAVA", ["java"], ["-version"]);
  const name = publicClassIn(source.text) ?? basename(source.path, ".java");
  const [copy, classes] = [join(workshop.folder("source"), `${name}.java`), workshop.folder("build")];
  writeFileSync(copy, source.text.replace(/^\uFEFF/, ""));
  const paths = ["-d", classes, "-cp", classes, "-sourcepath", dirname(source.path)];
  const { ending, diagnostics } = await workshop.runTool([
    ...javac,
    "-encoding",
    "UTF-8",
    "-nowarn",
    ...paths,
    copy,
  ]);
  if (ending) throw compileError(source, diagnostics.replaceAll(copy, source.path));
  const mainClass = mainClassIn(classes, name);
  if (!mainClass) throw new TreeqError("argument", `${source.path} has no class with a main method`);
  return {
    command: [...java, ...RUNTIME_FLAGS, "-cp", classes, mainClass],
    workingFolder: workshop.folder("run"),
    stackMiB: STACK_MIB,
  };
}
