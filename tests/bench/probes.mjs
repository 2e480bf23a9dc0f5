// For each cost of src/query/choice/costs.h: an input on which that step dominates, and the time
// there divided by the number of steps. Colours are as many as vertices unless a probe says otherwise.
import { treeq } from "../support/treeq.mjs";
import { leastTime } from "./least-time.mjs";

const RUNS = 15;
const n = 100_000;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** A generated input, with its times and what can be counted on it. */
function on(problem, shape, size, queries, more = {}) {
  const text = treeq.generate(problem, { shape, size, queries, colours: size, ...more });
  const [{ edges, operations }] = treeq.parse(problem, text);
  const withTree = (use) => {
    const tree = treeq.tree({ edges, values: new Int32Array(size).fill(1) });
    const result = use(tree);
    tree.dispose();
    return result;
  };
  const lengths = () =>
    edges.length > 0
      ? withTree((tree) =>
          operations.filter(({ kind }) => kind === "ask").map(({ u, v }) => Number(tree.pathSum(u, v))),
        )
      : operations.map(({ u, v }) => v - u);
  const lightEdgesAbove = (vertices) => {
    const { head, parent } = withTree((tree) => tree.heavyPaths());
    const count = (v) => (parent[head[v]] < 0 ? 0 : 1 + count(parent[head[v]]));
    return sum(vertices.map(count));
  };
  return {
    time: (algorithm) => leastTime(problem, text, algorithm, RUNS),
    nodes: () => sum(lengths()),
    pairs: () => sum(lengths().map((length) => length ** 2 / 2)),
    moves: size * (1 + 0.7 * Math.sqrt(queries)), // tq_window_moves
    climbs: () => lightEdgesAbove(operations.flatMap(({ u, v }) => [u, v])),
    segments: () => queries + lightEdgesAbove(operations.flatMap(({ u, v }) => [u, v])),
    lightNodes: () => lightEdgesAbove([...Array(size).keys()]),
    balls: () => sum(operations.map(({ balls }) => balls.length)),
  };
}

const per = (unit, algorithm, input) =>
  input.time(algorithm).query / (unit === "moves" ? input.moves : input[unit]());
const visit = (problem) => per("nodes", "walk", on(problem, "deep", 20_000, 2000));
const move = (problem, algorithm = "mo-walk") => per("moves", algorithm, on(problem, "chain", n, 4000));
const extra = (phase, algorithm, other, input) => input.time(algorithm)[phase] - input.time(other)[phase];
const bitsetQuery = (colours) => on("cot2", "chain", 40_000, n, { colours }).time("bitset").query / n;
const mergeNode = () =>
  extra("build", "small-to-large", "mo", on("subtree-distinct", "caterpillar", n, 1)) / n;

export const PROBES = {
  SEGMENT: () => per("segments", "bitset", on("cot2", "random", 40_000, n)),
  WINDOW_QUERY: () => on("cot2", "deep", 2000, n).time("mo-walk").query / n,
  DISTINCT_VISIT: () => visit("cot2"),
  DISTINCT_MOVE: () => move("cot2"),
  COUPLES_VISIT: () => visit("dating"),
  COUPLES_MOVE: () => move("dating"),
  // Weights as the generator draws them, so that answers are large.
  MEX_VISIT: () => per("nodes", "walk", on("sinatra", "chain", n, 500, { colours: undefined })),
  MEX_MOVE: () => per("moves", "mo-walk", on("sinatra", "chain", n, 4000, { colours: undefined })),
  SCORE_VISIT: () => visit("candy-park"),
  // Half of the operations are queries. The width is that of tq_timed_block_width.
  SCORE_MOVE: () =>
    on("candy-park", "chain", n, 8000).time("mo-time").query / (4000 * Math.cbrt(1.5 * n * n)),

  BITSET_BUILD: () => extra("build", "bitset", "mo", on("cot2", "chain", n, 1)) / n,
  BITSET_NODE: () => per("nodes", "bitset", on("cot2", "comb", n, 10_000, { colours: 10 * n })),
  // From 8 words to 62, a block stays 16 nodes.
  BITSET_WORD: () => (bitsetQuery(3900) - bitsetQuery(500)) / 54,

  // No segment of a chain this short reaches a checkpoint.
  GAPS_NODE: () => per("nodes", "prefix", on("vlb", "chain", 23, n, { pattern: "far-ends" })),
  GAPS_COLOUR: () => {
    const query = (colours) => on("vlb", "chain", 5000, n, { colours }).time("prefix").query / n;
    return (query(10) - query(2)) / 8;
  },
  GAPS_MOVE: () => move("vlb"),

  INVERSIONS_PAIR: () => per("pairs", "walk", on("path-inversions", "chain", 400, 10_000)),
  INVERSIONS_FENWICK: () => per("nodes", "walk", on("path-inversions", "deep", n, 50)),
  INVERSIONS_NODE: () => on("path-inversions", "deep", n, 1).time("mo-sweep").query / n,
  INVERSIONS_QUERY: () => on("path-inversions", "deep", 2000, n).time("mo-sweep").query / n,
  PREFIXES_POSITION: () => on("range-inversions", "random", n, 1).time("mo-prefixes").query / n,
  PREFIXES_QUERY: () => on("range-inversions", "random", 2000, n).time("mo-prefixes").query / n,
  PREFIXES_MOVE: () => {
    const [few, many] = [1, 10_000].map((queries) => on("range-inversions", "random", n, queries));
    return (many.time("mo-prefixes").query - few.time("mo-prefixes").query) / many.moves;
  },
  INVERSIONS_MOVE: () => {
    const [few, many] = [1, 10_000].map((queries) => on("path-inversions", "chain", n, queries));
    return (many.time("mo-sweep").query - few.time("mo-sweep").query) / many.moves;
  },

  SCAN_POSITION: () => per("nodes", "scan", on("range-distinct", "random", n, 1000)),
  SWEEP_ITEM: () => on("range-distinct", "random", n, n).time("bit-sweep").query / (2 * n),

  SUBTREE_MO_QUERY: () => on("subtree-distinct", "random", 2000, n).time("mo").query / n,
  SUBTREE_MO_MOVE: () => on("subtree-distinct", "star", n, 100).time("mo").query / (2 * n),
  MERGE_NODE: mergeNode,
  MERGE_LIGHT_NODE: () => {
    const input = on("subtree-distinct", "binary", n, 1);
    return (extra("build", "small-to-large", "mo", input) - n * mergeNode()) / input.lightNodes();
  },
  LCA_MARKS_NODE: () =>
    extra("build", "lca-marks", "mo", on("subtree-distinct", "random", n, 1, { colours: n / 10 })) / n,

  UPDATE_STEP: () => per("nodes", "walk", on("gss7", "deep", 2000, 20_000)),
  HLD_SCAN_OPERATION: () => on("gss7", "deep", 2000, 20_000).time("hld-scan").query / 20_000,
  HLD_SCAN_SEGMENT: () => per("segments", "hld-scan", on("gss7", "long-binary", n, 20_000)),
  HLD_BLOCKS_OPERATION: () => on("qtree", "binary", 10_000, 20_000).time("hld-blocks").query / 20_000,

  LCA_CLIMB: () => {
    const [random, chain] = ["random", "chain"].map((shape) => on("lca", shape, n, n));
    return (random.time("hld").query - chain.time("hld").query) / random.climbs();
  },
  LCA_TABLE_NODE: () => extra("build", "sparse-blocks", "hld", on("lca", "chain", n, 1)) / n,
  LCA_TABLE_QUERY: () => extra("query", "sparse-blocks", "hld", on("lca", "chain", n, n)) / n,

  BALL_SWEEP_DEEP: () => on("btree", "deep", 50_000, 200).time("sweep").query / (50_000 * 50),
  BALL_SWEEP_BUSHY: () => on("btree", "random", 50_000, 200).time("sweep").query / (50_000 * 50),
  BALL: () => per("balls", "overlaps", on("btree", "deep", 50_000, 5000)),
  BALL_BUILD: () => extra("build", "overlaps", "sweep", on("btree", "deep", 50_000, 1)) / (50_000 * 16),
};
