// Runs Python with room for a recursion as deep as any judge's tree.
import { resolve } from "node:path";
import type { BuiltProgram } from "../program-submission.js";
import { isSmallStack, systemStackMiB } from "../stack.js";
import type { Workshop } from "../workshop.js";
import { compileError, type Source } from "./source.js";

/** Windows takes less than 256 MiB for a thread. */
const STACK_MIB = process.platform === "win32" ? 255 : 1024;
const RECURSION_LIMIT = 1_500_000;

// Python 2 is turned down here. A launcher such as pyenv's would otherwise be paid for on every run.
const FIND_INTERPRETER =
  "import sys; assert sys.version_info[0] >= 3; sys.stdout.buffer.write(sys.executable.encode())";

const CHECK_SYNTAX = `
import sys
sys.tracebacklimit = 0
compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")
`;

// A new thread can have its stack chosen on every system, but it may be slower to get memory.
const RUN_IN_THREAD = `threading.stack_size(${STACK_MIB} << 20)
thread = threading.Thread(target=run)
thread.start()
thread.join()`;

const launcher = (needsThread: boolean): string => `
import builtins, os, sys, threading, traceback, types
sys.argv.pop(0)
path = sys.argv[0]
sys.path.insert(0, os.path.dirname(path))
launcher, module = sys.modules["__main__"], types.ModuleType("__main__")
module.__file__, module.__builtins__ = path, builtins
sys.modules["__main__"] = module
status = 0
def run():
    global status
    try:
        exec(compile(open(path, "rb").read(), path, "exec"), module.__dict__)
    except SystemExit as request:
        status = request.code
    except BaseException as error:
        status = 1
        traceback.print_exception(type(error), error, error.__traceback__.tb_next, limit=-50)
sys.setrecursionlimit(${RECURSION_LIMIT})
${needsThread ? RUN_IN_THREAD : "run()"}
sys.exit(status)
`;

export async function buildPython(source: Source, workshop: Workshop): Promise<BuiltProgram> {
  const names = ["python3", "python", "py", "pypy3"];
  const { output: python } = await workshop.findTool("PYTHON", names, ["-c", FIND_INTERPRETER]);
  const { ending, diagnostics } = await workshop.runTool([python, "-c", CHECK_SYNTAX, source.path]);
  if (ending) throw compileError(source, diagnostics);
  const needsThread = isSmallStack(systemStackMiB());
  return {
    command: [python, "-B", "-c", launcher(needsThread), resolve(source.path)],
    workingFolder: workshop.folder("run"),
    // A write for each print would be slower than on the judge.
    environment: { ONLINE_JUDGE: "1", PYTHONUNBUFFERED: "" },
    stackMiB: needsThread ? STACK_MIB : undefined,
  };
}
