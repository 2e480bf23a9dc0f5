// The tabs of a workbench. A view's id is public: links and the `view` attribute hold it.
import { html } from "lit";
import type { Problem } from "../../wasm/package/catalogue.js";
import type { Session } from "../model/session.js";
import { FIRST_VIEW } from "../model/setup.js";
import "../steps/steps-view.js";
import "./picture-view.js";

export interface View {
  id: string;
  label: string;
  /** The default is every problem. */
  suits?(problem: Problem): boolean;
  render(session: Session): unknown;
}

/** Those of both the page and the element. The first is the default. */
export const commonViews: readonly View[] = [
  {
    id: FIRST_VIEW,
    label: "Result",
    render: (session) => html`<treeq-picture .session=${session}></treeq-picture>`,
  },
  { id: "steps", label: "Steps", render: (session) => html`<treeq-steps .session=${session}></treeq-steps>` },
];
