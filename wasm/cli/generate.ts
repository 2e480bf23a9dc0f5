import { load } from "../package/index.js";
import { type Command, exitStatus } from "./command.js";
import { print } from "./print.js";

export const generate: Command = {
  name: "generate",
  summary: "print a valid input of a chosen shape and size",
  usage: "PROBLEM [OPTIONS]",
  details: "Prints a valid input. The same options give the same text in every release.",
  options: {
    shape: { value: "NAME", help: "one from treeq list PROBLEM (default: random)" },
    pattern: { value: "NAME", help: "where the operations fall; from the same list (default: uniform)" },
    size: {
      short: "n",
      value: "N",
      help: "vertices in each case, such as 12 or 1e6 (default: the judge's most)",
    },
    queries: {
      short: "q",
      value: "N",
      help: "operations in each case (default: the judge's ratio to the size)",
    },
    colours: { value: "N", help: "how many different colours or values to draw from" },
    cases: { value: "N", help: "for formats with several cases (default: 1)" },
    seed: { value: "N", help: "from 0 to 4294967295 (default: 1)" },
  },
  mostOperands: 1,

  async run(given) {
    const options = {
      shape: given.text("shape"),
      pattern: given.text("pattern"),
      size: given.count("size"),
      queries: given.count("queries"),
      colours: given.count("colours", 1),
      cases: given.count("cases", 1),
      seed: given.count("seed"),
    };
    print((await load()).generate(given.problemId(), options));
    return exitStatus.done;
  },
};
