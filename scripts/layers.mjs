// The project's layers, lowest first. A file may import from its own folder and from earlier rows.
// Folders that share a row may not import from each other.
export const LAYERS = [
  ["src/treeq.h"],
  ["src/base"],
  ["src/tree"],
  ["src/mo"],
  ["src/query"],
  ["src/live"],
  ["src/judge", "src/api"],
  ["wasm/module"],
  ["wasm/package"],
  ["wasm/share", "wasm/timing"],
  ["wasm/stress"],
  ["wasm/cli"],
  ["web"],
];
