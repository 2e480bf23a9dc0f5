/** dist/treeq.wasm as text; see scripts/bundle.mjs. */
declare module "#treeq.wasm" {
  const encoded: string;
  export default encoded;
}
