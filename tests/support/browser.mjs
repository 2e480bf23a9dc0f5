// Starts the system's Chromium, for the browser tests, the package tests and the benchmark.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const finder = fileURLToPath(new URL("../../scripts/find-chromium.sh", import.meta.url));

/** @returns {Promise<import("playwright-core").Browser>} */
export const launchChromium = () =>
  chromium.launch({
    executablePath: execFileSync("sh", [finder], { encoding: "utf8" }).trim(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
  });
