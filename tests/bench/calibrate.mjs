// Measures each cost of src/query/choice/costs.h, and prints it beside the recorded value.
import { readFileSync } from "node:fs";
import { PROBES } from "./probes.mjs";

const header = readFileSync("src/query/choice/costs.h", "utf8");
console.log(`${"Nanoseconds".padEnd(28)} recorded measured`);
for (const [, name, recorded] of header.matchAll(/^#define TQ_NS_(\w+) (\S+)$/gm)) {
  const measured = PROBES[name]();
  const isOff = Math.max(measured / recorded, recorded / measured) > 1.25;
  console.log(
    `TQ_NS_${name.padEnd(22)} ${recorded.padStart(8)} ${measured.toPrecision(3).padStart(8)}${isOff ? "  off" : ""}`,
  );
}
