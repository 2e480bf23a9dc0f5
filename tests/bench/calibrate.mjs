// Measures each cost of src/query/choice/costs.h, and prints it beside the recorded value.
import { readFileSync } from "node:fs";
import { PROBES } from "./probes.mjs";

const header = readFileSync("src/query/choice/costs.h", "utf8");
const costs = [...header.matchAll(/^#define TQ_NS_(\w+) (\S+)$/gm)].map(([, name, recorded]) => ({
  name,
  recorded,
  measured: PROBES[name](),
}));
// Only the costs' ratios matter, so a slower machine must not make them all look wrong.
const slowness = costs.map(({ recorded, measured }) => measured / recorded).sort((a, b) => a - b)[
  costs.length >> 1
];

console.log(`This machine takes ${slowness.toFixed(2)} times as long. "scaled" is divided by that.`);
console.log(`${"Nanoseconds".padEnd(28)} recorded measured   scaled`);
for (const { name, recorded, measured } of costs) {
  const scaled = measured / slowness;
  const isOff = Math.max(scaled / recorded, recorded / scaled) > 1.25;
  const figures = [recorded, measured.toPrecision(3), scaled.toPrecision(3)].map((text) => text.padStart(8));
  console.log(`TQ_NS_${name.padEnd(22)} ${figures.join(" ")}${isOff ? "  off" : ""}`);
}
