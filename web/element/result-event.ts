// The element's `treeq-result` event.
import { spreadOf } from "../../wasm/timing/statistics.js";
import type { Workspace } from "../model/workspace.js";

const timingsOf = ({ comparison }: Workspace) =>
  (comparison?.contenders ?? []).map((contender) => ({
    algorithm: contender.id,
    state: contender.state,
    ran: spreadOf(contender.samples)?.median.algorithm,
    milliseconds: spreadOf(contender.samples)?.median.total,
    agrees: contender.agrees,
  }));

/** Fires on `target` after each run. Timing waits while the page is hidden, so then the answers go ahead of it. */
export function fireResults(workspace: Workspace, target: EventTarget): void {
  const fire = (timingsPending: boolean): void => {
    const { solution } = workspace;
    const detail = {
      problem: solution?.problem.id,
      output: solution?.run.output,
      algorithm: solution?.run.algorithm,
      timings: timingsPending ? [] : timingsOf(workspace),
      timingsPending,
    };
    target.dispatchEvent(new CustomEvent("treeq-result", { bubbles: true, composed: true, detail }));
  };
  let overtaken: Workspace["comparison"];
  workspace.addEventListener("result", () => fire(false));
  workspace.addEventListener("change", () => {
    const { activity, comparison } = workspace;
    if (!document.hidden || activity !== "timing" || comparison === overtaken) return;
    overtaken = comparison;
    fire(true);
  });
}
