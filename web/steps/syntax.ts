// Colours C. The colours are in syntax.css.
import { html } from "lit";

const KEYWORDS =
  "static inline const return if else for while do switch case default break continue typedef struct enum extern sizeof void bool char int long unsigned double true false NULL";
const TOKENS = new RegExp(
  String.raw`(//.*)|("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])')|(^#\w+|\b(?:${KEYWORDS.replaceAll(" ", "|")})\b)`,
  "m",
);
/** Splitting gives plain text and then each group, in turn. */
const SORTS = ["plain", "comment", "string", "keyword"];

/** `quoted` may give something to show between a string's quotes, such as a link. */
export const coloured = (code: string, quoted?: (text: string) => unknown) =>
  code.split(TOKENS).map((piece, i) => {
    const sort = SORTS[i % SORTS.length];
    if (!piece || sort === "plain") return piece;
    const inside = sort === "string" && quoted?.(piece.slice(1, -1));
    return inside ? html`"${inside}"` : html`<span class=${sort}>${piece}</span>`;
  });
