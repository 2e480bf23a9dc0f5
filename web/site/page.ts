// <treeq-page>: the problem's heading over a workbench.
import { html, nothing } from "lit";
import type { Problem } from "../../wasm/package/catalogue.js";
import { TextBox } from "../components/text-box.js";
import { stepsView } from "../components/views.js";
import { define, sheets, WorkspaceElement } from "../ui/base.js";
import { iconButton } from "../ui/icons.js";
import "../components/workbench.js";
import type { Workbench } from "../components/workbench.js";
import { catalogue } from "../engine/engine.js";
import { messageOf } from "../engine/errors.js";
import { programView, setupToShare } from "../program/program-view.js";
import { codeEditor } from "./code-editor.js";
import { compareView } from "./compare-view.js";
import { keepFocus } from "./focus.js";
import { Navigation } from "./navigation.js";
import { sourceView } from "./source-view.js";
import "./picker.js";
import { askingView } from "./asking-view.js";
import styles from "./page.css";
import "./share-dialog.js";
import type { ShareDialog } from "./share-dialog.js";
import type { SnippetKind } from "./snippets.js";

const views = [askingView, compareView, stepsView, sourceView, programView];
const phoneWidth = matchMedia("(width < 640px)");

export class Page extends WorkspaceElement {
  static override styles = sheets(styles);
  #navigation: Navigation | undefined;
  #notice: string | undefined;

  get #workbench(): Workbench | null {
    return this.renderRoot.querySelector("treeq-workbench");
  }

  #tell(notice: string | undefined): void {
    this.#notice = notice;
    this.requestUpdate();
  }

  override firstUpdated(): void {
    this.#begin().catch((error) => this.#tell(`The playground could not start. ${messageOf(error)}`));
  }

  async #begin(): Promise<void> {
    const navigation = new Navigation(await catalogue(), (notice) => this.#tell(notice));
    await navigation.openAddress();
    this.#navigation = navigation;
    this.workspace = navigation.workspace;
    keepFocus(this.workspace);
    await this.updateComplete;
    // From here on, an error is no failure to start.
    document.querySelector("#failure")?.remove();
    phoneWidth.addEventListener("change", () => this.requestUpdate());
    addEventListener("keydown", (event) => this.#workbench?.shortcut.handleEvent(event));
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, (event) => this.#workbench?.drop(event));
  }

  #main() {
    const { workspace } = this;
    const { statement, source, url } = workspace.setup.problem;
    const share = (kind: SnippetKind) => () =>
      this.renderRoot.querySelector<ShareDialog>("treeq-share")?.open(kind, setupToShare(workspace));
    return html`
      <div class="heading">
        <treeq-picker .problems=${workspace.problems} .problem=${workspace.setup.problem}
          .onChoose=${(problem: Problem) => this.#navigation?.choose(problem)}></treeq-picker>
        <p class="statement">
          ${statement} ${url ? html`<a href=${url} rel="noreferrer" target="_blank">${source}</a>` : source}
        </p>
        <div class="actions">
          <button @click=${share("link")}>Share</button>
          <button @click=${share("element")}>Embed</button>
        </div>
      </div>
      <treeq-workbench .workspace=${workspace} .views=${views}
        .arrangement=${phoneWidth.matches ? "phone" : "window"}></treeq-workbench>
      <treeq-share></treeq-share>`;
  }

  override render() {
    const dismiss = iconButton("close", "Dismiss", () => this.#tell(undefined));
    return html`
      ${this.#notice && html`<div class="alert" role="alert">${this.#notice}${this.workspace && dismiss}</div>`}
      ${this.workspace ? this.#main() : nothing}`;
  }
}

TextBox.createEditor = codeEditor;
define("treeq-page", Page);
