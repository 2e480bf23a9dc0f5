// <treeq-page>: the problem's heading over a workbench, with links and the draft.
import { html, nothing } from "lit";
import type { Problem } from "../../wasm/package/catalogue.js";
import { decodeLink, isLink } from "../../wasm/share/link.js";
import { TextBox } from "../components/text-box.js";
import { resultView, stepsView } from "../components/views.js";
import { define, option, sheets, WorkspaceElement } from "../ui/base.js";
import { iconButton } from "../ui/icons.js";
import "../components/workbench.js";
import type { Workbench } from "../components/workbench.js";
import { catalogue } from "../engine/engine.js";
import { messageOf } from "../engine/errors.js";
import { FIRST_PROBLEM, type Setup, setupFrom } from "../model/setup.js";
import { Workspace } from "../model/workspace.js";
import { sourceView } from "../steps/source-view.js";
import { codeEditor } from "./code-editor.js";
import { compareView } from "./compare-view.js";
import { Draft } from "./draft.js";
import styles from "./page.css";
import "./share-dialog.js";
import type { ShareDialog } from "./share-dialog.js";
import type { SnippetKind } from "./snippets.js";

const views = [resultView, compareView, stepsView, sourceView];
const phoneWidth = matchMedia("(width < 640px)");

const sameWork = (a: Setup, b: Setup): boolean =>
  a.problem === b.problem &&
  a.ownOutput === b.ownOutput &&
  (a.generator ?? a.input) === (b.generator ?? b.input);

export class Page extends WorkspaceElement {
  static override styles = sheets(styles);
  readonly #draft = new Draft();
  #notice: string | undefined;
  #warned = false;
  /** What was opened in the draft's place, such as a link. The draft is spared until this is edited. */
  #untouched: Setup | undefined;

  get #workbench(): Workbench | null {
    return this.renderRoot.querySelector("treeq-workbench");
  }

  #tell(notice: string | undefined): void {
    this.#notice = notice;
    this.requestUpdate();
  }

  override firstUpdated(): void {
    this.#begin().catch((error) => this.#tell(messageOf(error)));
  }

  async #begin(): Promise<void> {
    const problems = await catalogue();
    const first = setupFrom(problems, { problem: FIRST_PROBLEM });
    const draft = await this.#draft.load(problems).catch(() => {
      this.#untouched = first;
      this.#tell("No saved draft could be opened, so here is an example.");
    });
    const workspace = new Workspace(problems, draft ?? first);
    await this.#openLink(workspace);
    this.workspace = workspace;
    workspace.addEventListener("change", () => this.#saveDraft());
    phoneWidth.addEventListener("change", () => this.requestUpdate());
    addEventListener("hashchange", () => this.#openLink(workspace));
    addEventListener("keydown", (event) => this.#workbench?.shortcut.handleEvent(event));
    for (const type of ["dragover", "drop"] as const)
      addEventListener(type, (event) => this.#workbench?.drop(event));
  }

  async #openLink(workspace: Workspace): Promise<void> {
    try {
      if (isLink(location.hash)) {
        this.#untouched = setupFrom(workspace.problems, await decodeLink(location.hash));
        workspace.replaceSetup(this.#untouched);
        this.#tell(undefined);
      }
    } catch (error) {
      this.#tell(messageOf(error));
    }
    workspace.start();
  }

  #saveDraft(): void {
    const { setup, visiting } = this.workspace;
    if (visiting) return;
    if (this.#untouched) {
      if (sameWork(setup, this.#untouched)) return;
      this.#untouched = undefined;
      history.replaceState(null, "", location.pathname + location.search);
    }
    this.#draft.save(setup).catch(() => {
      if (!this.#warned) this.#tell("This browser will not keep your draft, so a reload will lose it.");
      this.#warned = true;
    });
  }

  #picker() {
    const { problems, setup } = this.workspace;
    const choose = ({ target }: Event): void =>
      this.workspace.chooseProblem(
        problems.find(({ id }) => id === (target as HTMLSelectElement).value) as Problem,
      );
    const entry = (each: Problem) => option(each.id, `${each.title} (${each.id})`, each === setup.problem);
    const groups = [...new Set(problems.map(({ group }) => group))].map((name) => {
      const members = problems.filter(({ group }) => group === name);
      return html`<optgroup label=${name}>${members.map(entry)}</optgroup>`;
    });
    return html`
      <div class="picker">
        <h1>${setup.problem.title}</h1>
        <span class="change" aria-hidden="true">${problems.length} problems</span>
        <select aria-label="Problem" @change=${choose}>${groups}</select>
      </div>`;
  }

  #main() {
    const { workspace } = this;
    const { statement, source, url } = workspace.setup.problem;
    const share = (kind: SnippetKind) => () =>
      this.renderRoot.querySelector<ShareDialog>("treeq-share")?.open(kind, workspace.setup);
    return html`
      <div class="heading">
        ${this.#picker()}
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
