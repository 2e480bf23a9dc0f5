// The box that text is typed in. The element has a textarea; the page puts CodeMirror in its place.
import { type Place, tokenRangeAt } from "../common/text.js";

export interface Editor {
  readonly element: HTMLElement;
  /** Shows `text`, with the token at `fault` marked if the editor can. */
  show(text: string, fault: Place | undefined): void;
  /** Takes the focus, and selects the token at a place. */
  select(place: Place): void;
}

export interface EditorOptions {
  root: ShadowRoot;
  label: string;
  placeholder: string;
  onType(text: string): void;
}

export type EditorFactory = (options: EditorOptions) => Editor;

export const plainEditor: EditorFactory = ({ label, placeholder, onType }) => {
  const element = Object.assign(document.createElement("textarea"), {
    placeholder,
    spellcheck: false,
    wrap: "off",
  });
  element.setAttribute("aria-label", label);
  element.setAttribute("autocapitalize", "off");
  element.addEventListener("input", () => onType(element.value));
  return {
    element,
    show(text, fault) {
      if (element.value !== text) element.value = text;
      element.setAttribute("aria-invalid", `${fault !== undefined}`);
    },
    select(place) {
      element.focus();
      element.setSelectionRange(...tokenRangeAt(element.value, place));
      element.scrollTop = (place.line - 3) * Number.parseFloat(getComputedStyle(element).lineHeight);
    },
  };
};
