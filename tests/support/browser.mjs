// Starts the system's Chromium, for the browser tests, the package tests and the benchmark.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const finder = fileURLToPath(new URL("../../scripts/find-chromium.sh", import.meta.url));

// Each window would start processes for its address bar and a spare one, which doubles what a page costs.
const COSTLY_FEATURES = "WebUIOmniboxPopup WebUIOmniboxAimPopup SpareRendererForSitePerProcess";
// Chromium heeds only the last --disable-features, so those that Playwright turns off are named again.
const PLAYWRIGHT_FEATURES = `AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync
  DestroyProfileOnBrowserClose DialMediaRouteProvider GlobalMediaControls HttpsFirstBalancedModeAutoEnable
  HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding
  PreconnectToSearch SuppressFullscreenFromUnfocusedView ThirdPartyStoragePartitioning Translate`;

/** @returns {Promise<import("playwright-core").Browser>} */
export const launchChromium = () =>
  chromium.launch({
    executablePath: execFileSync("sh", [finder], { encoding: "utf8" }).trim(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      `--disable-features=${`${COSTLY_FEATURES} ${PLAYWRIGHT_FEATURES}`.split(/\s+/)}`,
    ],
  });
