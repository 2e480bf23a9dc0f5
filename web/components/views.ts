// The tabs of a workbench. A view's id is public: links and the `view` attribute hold it.
import { html } from "lit";
import { FIRST_VIEW } from "../model/setup.js";
import { algorithmInView } from "../steps/choice.js";
import "../steps/steps-view.js";
import type { View } from "../ui/view.js";
import "./picture-view.js";

/** Only the page has this tab. */
export const COMPARE_VIEW = "compare";

export const resultView: View = {
  id: FIRST_VIEW,
  label: "Result",
  render: (workspace) => html`<treeq-picture .workspace=${workspace}></treeq-picture>`,
};

export const stepsView: View = {
  id: "steps",
  label: "Steps",
  fills: (setup) => !!algorithmInView(setup).trace,
  render: (workspace) => html`<treeq-steps .workspace=${workspace}></treeq-steps>`,
};

/** The element's. The first is the default. */
export const commonViews: readonly View[] = [resultView, stepsView];
