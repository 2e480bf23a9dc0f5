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

/** Fires on `target` after each run. */
export function fireResults(workspace: Workspace, target: EventTarget): void {
  workspace.addEventListener("result", () => {
    const { solution } = workspace;
    const detail = {
      problem: solution?.problem.id,
      output: solution?.run.output,
      algorithm: solution?.run.algorithm,
      timings: timingsOf(workspace),
    };
    target.dispatchEvent(new CustomEvent("treeq-result", { bubbles: true, composed: true, detail }));
  });
}
