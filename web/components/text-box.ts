// <treeq-text-box>: text by typing, paste, file or drop. What is too long to edit shows as a preview.
import { html, LitElement } from "lit";
import {
  MOST_EDITED_CHARACTERS,
  noText,
  type Place,
  type Text,
  textFrom,
  textFromFile,
} from "../common/text.js";
import { bytes } from "../common/words.js";
import { define, errorNote, sheets } from "../ui/base.js";
import { download } from "../ui/transfer.js";
import { type Editor, plainEditor } from "./editor.js";
import styles from "./text-box.css";

const MOST_FILE_BYTES = 256 * 2 ** 20;

export class TextBox extends LitElement {
  static createEditor = plainEditor;
  static override styles = sheets(styles);
  static override properties = { text: {}, fault: {}, label: {}, placeholder: {}, trouble: { state: true } };
  declare text: Text;
  declare fault: Place | undefined;
  declare label: string;
  declare placeholder: string;
  declare onType: (text: string) => void;
  declare onReplace: (text: Text) => void;
  /** Why the latest file could not be taken. */
  declare private trouble: string | undefined;
  #editor: Editor | undefined;
  #hadFocus = false;
  #reading: File | undefined;

  chooseFile(): void {
    this.renderRoot.querySelector("input")?.click();
  }

  select(place: Place): void {
    this.#editor?.select(place);
  }

  async takeFile(file: File): Promise<void> {
    this.trouble = undefined;
    if (file.size > MOST_FILE_BYTES) {
      this.trouble = `${file.name} is longer than the limit of 256 MiB.`;
      return;
    }
    const before = this.text;
    this.#reading = file;
    try {
      const text = await textFromFile(file, file.name);
      if (this.#reading !== file || !this.isConnected) return;
      if (this.text === before) this.onReplace(text);
      else this.trouble = `${file.name} was not opened, because the text changed while it was being read.`;
    } catch {
      this.trouble = `${file.name} could not be read. Is it a folder?`;
    }
  }

  /** Takes a dropped or pasted file, or long text, before the editor can choke on it. */
  take(event: DragEvent | ClipboardEvent): void {
    const data = "dataTransfer" in event ? event.dataTransfer : event.clipboardData;
    const file = data?.files[0];
    const text = data?.getData("text/plain") ?? "";
    if (file && (event.type === "drop" || !text)) void this.takeFile(file);
    else if (text.length > MOST_EDITED_CHARACTERS || (text && "preview" in this.text))
      this.onReplace(textFrom(text));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  readonly #intercept = {
    capture: true,
    handleEvent: (event: DragEvent | ClipboardEvent) => this.take(event),
  };

  #onPick = ({ target }: Event): void => {
    const picker = target as HTMLInputElement;
    if (picker.files?.[0]) void this.takeFile(picker.files[0]);
    picker.value = "";
  };

  #editorWith(content: string): HTMLElement {
    const { label, placeholder } = this;
    const root = this.renderRoot as ShadowRoot;
    this.#editor ??= TextBox.createEditor({ root, label, placeholder, onType: (text) => this.onType(text) });
    this.#editor.show(content, this.fault);
    return this.#editor.element;
  }

  #preview({ content, preview, name }: Extract<Text, { content: Blob }>) {
    return html`
      <div class="file">
        <span class="hint">${name ? `${name}, ` : ""}${bytes(content.size)}: the start is shown</span>
        <button class="quiet" @click=${() => download(content, name ?? "treeq.txt")}>Save</button>
        <button class="quiet" @click=${() => this.onReplace(noText)}>Clear</button>
      </div>
      <textarea readonly wrap="off" aria-label="${this.label} (preview)" .value=${preview}></textarea>`;
  }

  override willUpdate(changed: Map<PropertyKey, unknown>): void {
    if (changed.has("text")) this.trouble = undefined;
    this.#hadFocus = !!this.shadowRoot?.activeElement;
  }

  /** The focus would otherwise be lost when the preview and the editor change places. */
  override updated(): void {
    if (this.#hadFocus && !this.shadowRoot?.activeElement)
      this.renderRoot.querySelector<HTMLElement>("textarea, [contenteditable]")?.focus();
  }

  override render() {
    const { text } = this;
    return html`
      <div class="box" @paste=${this.#intercept} @drop=${this.#intercept}>
        ${errorNote(this.trouble)}
        ${"preview" in text ? this.#preview(text) : this.#editorWith(text.content)}
      </div>
      <input type="file" hidden @change=${this.#onPick}>`;
  }
}

define("treeq-text-box", TextBox);
