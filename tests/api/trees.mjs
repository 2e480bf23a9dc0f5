// Random trees, with their paths and subtrees worked out from the definitions.
import fc from "fast-check";

export const SEED = Number(process.env.TREEQ_SEED ?? 1);

export const upTo = (count) => Array.from({ length: count }, (_, i) => i);

export class Model {
  constructor(parents) {
    this.parents = parents;
    this.n = parents.length;
    this.root = parents.indexOf(-1);
    this.lowerEnds = upTo(this.n).filter((v) => v !== this.root);
    this.edges = this.lowerEnds.map((v) => (v % 2 ? [v, parents[v]] : [parents[v], v]));
  }

  /** From v up to the root. */
  ancestors(v) {
    const list = [];
    for (let at = v; at !== -1; at = this.parents[at]) list.push(at);
    return list;
  }

  lca(u, v) {
    const aboveV = this.ancestors(v);
    return this.ancestors(u).find((x) => aboveV.includes(x));
  }

  path(u, v) {
    const lca = this.lca(u, v);
    const below = (end) => this.ancestors(end).slice(0, this.ancestors(end).indexOf(lca));
    return [...below(u), lca, ...below(v).reverse()];
  }

  pathEdges(u, v) {
    const lca = this.lca(u, v);
    return this.path(u, v)
      .filter((x) => x !== lca)
      .map((x) => this.lowerEnds.indexOf(x));
  }

  subtree(v) {
    return upTo(this.n).filter((x) => this.ancestors(x).includes(v));
  }
}

/** From chains to bushes, with any vertex as the root. */
export const models = (most) =>
  fc
    .tuple(fc.integer({ min: 1, max: most }), fc.constantFrom(1, 2, 4, most))
    .chain(([n, reach]) =>
      fc.tuple(
        fc.shuffledSubarray(upTo(n), { minLength: n }),
        fc.array(fc.nat(reach - 1), { minLength: n, maxLength: n }),
      ),
    )
    .map(([labels, backs]) => {
      const parents = [];
      for (const [i, v] of labels.entries()) parents[v] = i ? labels[i - 1 - (backs[i] % i)] : -1;
      return new Model(parents);
    });

/** A model, and a list of items that `itemOf` makes from a vertex of it. */
export const modelsWith = (most, itemOf, maxLength = 40) =>
  models(most).chain((model) =>
    fc.tuple(fc.constant(model), fc.array(itemOf(fc.nat(model.n - 1)), { maxLength, size: "max" })),
  );
