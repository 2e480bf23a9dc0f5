import type { Problem } from "../../wasm/package/catalogue.js";
import type { Setup } from "../model/setup.js";
import type { Workspace } from "../model/workspace.js";

/** A tab of the workbench. */
export interface View {
  id: string;
  label: string;
  /** Other ids that open this tab, at some part of it. */
  parts?: readonly string[];
  /** It has no use for the answers, and takes their room. */
  wide?: boolean;
  /** Whether on the page it takes the room of the input too, until the user asks for that. */
  fills?(setup: Setup): boolean;
  /** For when the user presses the tab, as against arriving by a link, a draft or an arrow key. */
  onPress?(workspace: Workspace): void;
  /** What Ctrl+Enter does on this tab, in place of Run. */
  onShortcut?(workspace: Workspace): void;
  /** The default is every problem. */
  suits?(problem: Problem): boolean;
  render(workspace: Workspace): unknown;
}
