// The questions with updates by their definitions, in BigInt, sharing nothing with the C.
import fc from "fast-check";
import { distances, times } from "../support/graphs.mjs";

export const MOST = 2n ** 63n - 1n;
export const LEAST = -(2n ** 63n);

const sum = (numbers) => numbers.reduce((total, x) => total + x, 0n);
const larger = (a, b) => (a - b > 0n ? a : b);

function bestRun(numbers) {
  let [best, endingHere] = [0n, 0n];
  for (const x of numbers) {
    endingHere = larger(endingHere + x, 0n);
    best = larger(best, endingHere);
  }
  return best;
}

/** A graph whose numbers change. `apply` gives `{ answers }`, or `{ overflowAt }` and no change. */
export function modelOf({ n, edges, values, weights }) {
  const ends = times(n, () => []);
  for (const [edge, [u, v]] of edges.entries()) {
    ends[u].push({ edge, to: v });
    ends[v].push({ edge, to: u });
  }
  function steps(u, v) {
    const left = distances(n, edges, v);
    const taken = [];
    for (let at = u; at !== v; at = taken.at(-1).to)
      taken.push(ends[at].find(({ to }) => left[to] === left[at] - 1));
    return taken;
  }
  const vertices = (u, v) => [u, ...steps(u, v).map(({ to }) => to)];
  const depth = distances(n, edges, 0);
  const subtree = (u) => distances(n, edges, u).flatMap((d, v) => (depth[v] === depth[u] + d ? [v] : []));

  // Each returns the numbers that it stored, or its answer.
  const store = (numbers, places, next) =>
    places.map((at) => numbers.fill(next(numbers[at]), at, at + 1)[at]);
  const methods = (now) => {
    const onPath = (u, v) => vertices(u, v).map((at) => now.values[at]);
    const edgesOf = (u, v) => steps(u, v).map(({ edge }) => edge);
    const onEdges = (u, v) => edgesOf(u, v).map((edge) => now.weights[edge]);
    return {
      setValue: (u, x) => store(now.values, [u], () => x),
      addValue: (u, x) => store(now.values, [u], (old) => old + x),
      assignPath: (u, v, x) => store(now.values, vertices(u, v), () => x),
      setWeight: (edge, x) => store(now.weights, [edge], () => x),
      flip: (u, v) => store(now.weights, edgesOf(u, v), (old) => -old),
      pathSum: (u, v) => sum(onPath(u, v)),
      subtreeSum: (u) => sum(subtree(u).map((at) => now.values[at])),
      pathBestRun: (u, v) => bestRun(onPath(u, v)),
      pathMax: (u, v) => (u === v ? 0n : onEdges(u, v).reduce(larger)),
      bestRun: (u, v) => bestRun(onEdges(u, v)),
    };
  };

  let kept = { values, weights };
  return {
    apply(operations) {
      const now = structuredClone(kept);
      const method = methods(now);
      const answers = [];
      for (const [i, [name, ...operands]] of operations.entries()) {
        const result = method[name](...operands);
        if ([result].flat().some((x) => x < LEAST || x > MOST)) return { overflowAt: i };
        if (typeof result === "bigint") answers.push(result);
      }
      kept = now;
      return { answers };
    },
  };
}

/** Small numbers, or those around where a double, a sum or a 64-bit integer runs out. */
export const palettes = fc.oneof(
  fc.constant(fc.bigInt(-9n, 9n)),
  fc.constantFrom(31n, 44n, 47n, 51n, 53n, 54n, 58n, 62n).map((bits) => fc.bigInt(-(2n ** bits), 2n ** bits)),
  fc.constant(
    fc.oneof(
      { weight: 12, arbitrary: fc.bigInt(-9n, 9n) },
      { weight: 1, arbitrary: fc.constantFrom(LEAST, -MOST, MOST, 2n ** 62n, 2n ** 53n + 1n) },
    ),
  ),
);

/** An operation of one of these names, on a graph of n >= 2 vertices. */
export function operations(names, n, number) {
  const vertex = fc.noBias(fc.nat(n - 1));
  const operands = {
    setValue: [vertex, number],
    addValue: [vertex, number],
    assignPath: [vertex, vertex, number],
    setWeight: [fc.noBias(fc.nat(n - 2)), number],
    subtreeSum: [vertex],
  };
  return fc.oneof(
    ...names.map((name) => fc.tuple(fc.constant(name), ...(operands[name] ?? [vertex, vertex]))),
  );
}
