// CodeMirror as a text box's editor: line numbers, undo, and a mark on the faulty token.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { Annotation, Compartment, type Text, Transaction } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { type Place, tokenRangeAt } from "../common/text.js";
import type { EditorFactory } from "../components/editor.js";
import { editorTheme } from "../ui/editor-theme.js";

const fromWorkspace = Annotation.define<boolean>();

function faultMarks(text: Text, place: Place | undefined) {
  if (!place) return [];
  const [from, to] = tokenRangeAt(text.toString(), place);
  const marks = [Decoration.line({ class: "faulty-line" }).range(text.lineAt(from).from)];
  if (to > from) marks.push(Decoration.mark({ class: "faulty-token" }).range(from, to));
  return EditorView.decorations.of(Decoration.set(marks));
}

/** Leaves alone the lines that both start with, so that the view does not jump. */
function changeTo(old: Text, next: Text) {
  let line = 1;
  while (line < Math.min(old.lines, next.lines) && old.line(line).text === next.line(line).text) line++;
  const { from } = old.line(line);
  return { from, to: old.length, insert: next.slice(from) };
}

export const codeEditor: EditorFactory = ({ root, label, placeholder: hint, onType }) => {
  const faultSlot = new Compartment();
  let shown = "";
  let shows = 0;
  let marked: Place | undefined;
  const view = new EditorView({
    root,
    extensions: [
      editorTheme,
      lineNumbers(),
      history(),
      placeholder(hint),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      faultSlot.of([]),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.some((each) => each.annotation(fromWorkspace))) return;
        shown = state.doc.toString();
        onType(shown);
      }),
    ],
  });

  return {
    element: view.dom,
    show(text, fault) {
      const opened = shows++ > 0;
      if (text === shown && fault === marked) return;
      const doc = text === shown ? view.state.doc : view.state.toText(text);
      const changes = text === shown ? [] : changeTo(view.state.doc, doc);
      // What is put in for the user is one step to undo, and the first text is none.
      const step = text === shown ? [] : [isolateHistory.of("full")];
      const annotations = [fromWorkspace.of(true), Transaction.addToHistory.of(opened), ...step];
      const effects = [faultSlot.reconfigure(faultMarks(doc, fault))];
      // Scrolling away from the cursor would get in the way of typing.
      if (fault && !view.hasFocus) view.scrollDOM.scrollTop = (fault.line - 3) * view.defaultLineHeight;
      [shown, marked] = [text, fault];
      view.dispatch({ changes, effects, annotations });
    },
    select(place) {
      const [anchor, head] = tokenRangeAt(view.state.doc.toString(), place);
      view.focus();
      view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    },
  };
};
