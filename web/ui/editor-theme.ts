// How CodeMirror looks, wherever the site uses it.
import { EditorView } from "@codemirror/view";

export const editorTheme = EditorView.theme({
  "&": { flex: "1", minHeight: "0", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  "&.cm-focused::after": {
    content: "''",
    position: "absolute",
    inset: "0",
    border: "1px solid var(--accent)",
    pointerEvents: "none",
  },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "20px" },
  ".cm-content": { padding: "10px 0", caretColor: "var(--ink)" },
  ".cm-gutters": {
    border: "0",
    background: "var(--paper)",
    color: "var(--muted)",
    fontSize: "11px",
    zIndex: "auto",
  },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "36px", padding: "0 8px 0 10px" },
  ".cm-placeholder": { color: "var(--muted)", fontFamily: "var(--sans)" },
  ".faulty-line": { background: "var(--bad-tint)" },
  ".faulty-token": { borderRadius: "3px", background: "var(--bad)", color: "var(--paper)" },
});
