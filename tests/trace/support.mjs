import { treeq } from "../support/treeq.mjs";

export const eventsOf = (trace, kind) => trace.events.filter((event) => event.kind === kind);

/** What `solve` answers by the definition. */
export const solved = (id, input) =>
  (
    treeq
      .solve(id, input, { algorithm: "naive" })
      .output.replace(/Case \d+:/g, "")
      .match(/\S+/g) ?? []
  ).map(BigInt);

/** Each traced algorithm of these families, with its problem's example and small inputs of every shape. */
export function tracedInputs(families) {
  return treeq.problems.flatMap((problem) =>
    problem.algorithms
      .filter(({ trace }) => families.includes(trace))
      .map(({ id }) => {
        const generated = problem.shapes.flatMap((shape, seed) =>
          [3, 9, 30].map((size) =>
            treeq.generate(problem.id, { shape, size, queries: 12, colours: 5, seed }),
          ),
        );
        return { problem, algorithm: id, inputs: [problem.example, ...generated] };
      }),
  );
}
