// The one-file listings. They come in a script of their own, treeq-listings.js, which a page may leave out.

/** The algorithm of each problem's listing. */
export const LISTED_ALGORITHMS: Record<string, string> = {
  btree: "overlaps",
  cot2: "mo",
  dating: "mo",
  lca: "binary-lifting",
  "qtree-flip": "hld",
  sadpairs: "small-to-large",
};

export interface Listing {
  fileName: string;
  algorithm: string;
  text: string;
}

export function listingOf(problem: string): Listing | undefined {
  const text = Reflect.get(globalThis, "treeqListings")?.[problem];
  const algorithm = LISTED_ALGORITHMS[problem];
  return algorithm && typeof text === "string" ? { fileName: `${problem}.c`, algorithm, text } : undefined;
}
