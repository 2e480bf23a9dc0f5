// The input in an element's markup, as a reader sees it after highlighters, editors and copy buttons.

/** The line numbers of Pygments, Rouge, Chroma, highlight.js and others, whose style sheet may be absent. */
const GUTTER =
  ".lineno, .linenos, .line-number, .gutter, .rouge-gutter, .ln, .lnt, .hljs-ln-numbers, .lntd:first-child";
const NOT_TEXT = `button, [role=button], clipboard-copy, select, svg, script, style, ${GUTTER}`;

function isDecoration(element: Element, style: CSSStyleDeclaration, around: CSSStyleDeclaration): boolean {
  // A page may hide all its text, or forbid selecting it, so only a change from the parent counts.
  const turns = (property: string, value: string): boolean =>
    style.getPropertyValue(property) === value && around.getPropertyValue(property) !== value;
  return (
    element.matches(NOT_TEXT) ||
    (element.matches("[class*=copy i]") && !/\d/.test(element.textContent)) ||
    style.display === "none" ||
    style.position === "absolute" ||
    style.float === "right" ||
    turns("visibility", "hidden") ||
    turns("user-select", "none") ||
    turns("-webkit-user-select", "none")
  );
}

/** What sets a box apart from its neighbours. */
function gapAround({ display }: CSSStyleDeclaration, around: CSSStyleDeclaration): string {
  if (display === "table-cell" || (around.display.endsWith("flex") && around.flexDirection === "row"))
    return " ";
  return /^(inline|contents|$)/.test(display) ? "" : "\n";
}

/** Unlike `innerText`, this needs no layout, and leaves out what is only decoration. */
function visibleText(root: Element): string {
  const pieces: string[] = [];
  let gap = "";
  const write = (text: string): void => {
    if (!text) return;
    const last = pieces.at(-1)?.at(-1) ?? "\n";
    if (last !== "\n" && last !== gap && !text.startsWith("\n")) pieces.push(gap);
    pieces.push(text);
    gap = "";
  };
  const read = (parent: Element, around: CSSStyleDeclaration): void => {
    for (const node of parent.childNodes) {
      if (node instanceof Text) write(node.data);
      if (!(node instanceof Element)) continue;
      const style = getComputedStyle(node);
      if (isDecoration(node, style, around)) continue;
      const own = gapAround(style, around);
      if (gap !== "\n") gap = own || gap;
      if (node.localName === "br") write("\n");
      else read(node, style);
      if (gap !== "\n") gap = own || gap;
    }
  };
  read(root, getComputedStyle(root));
  return pieces
    .join("")
    .replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/\p{Zs}/gu, " ");
}

/** The children must be in a slot, even a hidden one, or they have no style. */
export function inputIn(host: Element): string {
  const blocks: Element[] = [...host.querySelectorAll("pre")].filter(
    (pre) => !host.contains(pre.closest(GUTTER)),
  );
  if (!blocks.length) blocks.push(host);
  // The first may hold only line numbers. An author may also hide the whole input, which always has a digit.
  return (
    blocks.map(visibleText).find((text) => text.trim()) ??
    blocks.map(({ textContent }) => textContent).find((text) => /\d/.test(text)) ??
    ""
  );
}
