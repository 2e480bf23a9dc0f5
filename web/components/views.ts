// The tabs of a workbench. A view's id is public: links and the `view` attribute hold it.
import { html } from "lit";
import { FIRST_VIEW } from "../model/setup.js";
import "../steps/steps-view.js";
import type { View } from "../ui/view.js";
import "./picture-view.js";

/** Those of both the page and the element. The first is the default. */
export const commonViews: readonly View[] = [
  {
    id: FIRST_VIEW,
    label: "Result",
    render: (workspace) => html`<treeq-picture .workspace=${workspace}></treeq-picture>`,
  },
  {
    id: "steps",
    label: "Steps",
    render: (workspace) => html`<treeq-steps .workspace=${workspace}></treeq-steps>`,
  },
];
