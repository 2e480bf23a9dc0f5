/** dist/treeq.wasm as text; see scripts/spell-bytes.mjs. */
declare module "#treeq.wasm" {
  export const alphabet: string;
  export const text: string;
}
