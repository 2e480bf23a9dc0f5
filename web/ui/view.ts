import type { Problem } from "../../wasm/package/catalogue.js";
import type { Workspace } from "../model/workspace.js";

/** A tab of the workbench. */
export interface View {
  id: string;
  label: string;
  /** The default is every problem. */
  suits?(problem: Problem): boolean;
  render(workspace: Workspace): unknown;
}
