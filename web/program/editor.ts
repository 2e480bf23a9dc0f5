// CodeMirror for a program: colours, undo, and marks on the lines that the report names.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  Annotation,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Text,
} from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { editorTheme } from "../ui/editor-theme.js";
import { NOT_CODE } from "./dialect.js";
import type { Note } from "./messages.js";

const KEYWORDS = `auto bool break case catch char class const constexpr continue default delete do double else enum false
  float for friend if inline int long namespace new nullptr operator private public register return short signed sizeof
  static struct switch template this throw true try typedef typename unsigned using void while`;
const TOKENS = new RegExp(
  String.raw`${NOT_CODE.source}|#[ \t]*\w+|\b(?:${KEYWORDS.replace(/\s+/g, "|")})\b`,
  "g",
);
const MOST_COLOURED_CHARACTERS = 100_000;

function coloursOf(doc: Text): DecorationSet {
  const tokens = doc.sliceString(0, MOST_COLOURED_CHARACTERS).matchAll(TOKENS);
  return Decoration.set(
    Array.from(tokens, ({ 0: token, 1: comment, 2: literal, index }) =>
      Decoration.mark({ class: comment ? "comment" : literal ? "literal" : "keyword" }).range(
        index,
        index + token.length,
      ),
    ),
  );
}

const fromOutside = Annotation.define<boolean>();
const setNotes = StateEffect.define<readonly Note[]>();

function marksOf(doc: Text, notes: readonly Note[]): DecorationSet {
  const marks = notes.flatMap(({ line = 0, tone, text }) => {
    const mark = Decoration.line({
      class: tone === "error" ? "faulty-line" : "doubtful-line",
      attributes: { title: text },
    });
    return line >= 1 && line <= doc.lines ? [mark.range(doc.line(line).from)] : [];
  });
  return Decoration.set(marks, true);
}

/** They follow their lines through edits. */
const lineMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const notes = effects.find((effect) => effect.is(setNotes));
    return notes ? marksOf(newDoc, notes.value) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export class ProgramEditor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  #shown = { subject: "", source: "", notes: undefined as readonly Note[] | undefined };

  constructor(root: ShadowRoot, onType: (source: string) => void) {
    this.#extensions = [
      editorTheme,
      lineNumbers(),
      history(),
      lineMarks,
      // Tab is left to move the focus.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.decorations.compute(["doc"], ({ doc }) => coloursOf(doc)),
      EditorView.contentAttributes.of({ "aria-label": "My program", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.some((each) => each.annotation(fromOutside))) return;
        this.#shown.source = state.doc.toString();
        onType(this.#shown.source);
      }),
    ];
    this.#view = new EditorView({ root, extensions: this.#extensions });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  /** A new `subject` starts a new history, so that undo cannot bring in another problem's program. */
  show(subject: string, source: string, notes: readonly Note[] | undefined): void {
    const [view, before] = [this.#view, this.#shown];
    this.#shown = { subject, source, notes };
    if (subject !== before.subject)
      view.setState(EditorState.create({ doc: source, extensions: this.#extensions }));
    else if (source !== before.source)
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: source },
        annotations: fromOutside.of(true),
      });
    if (notes === before.notes) return;
    view.dispatch({ effects: setNotes.of(notes ?? []) });
    const line = notes?.find(({ tone }) => tone === "error")?.line;
    if (line) view.scrollDOM.scrollTop = (line - 4) * view.defaultLineHeight;
  }

  goTo(line: number): void {
    const { doc } = this.#view.state;
    const anchor = doc.line(Math.min(line, doc.lines)).from;
    this.#view.focus();
    this.#view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
  }
}
