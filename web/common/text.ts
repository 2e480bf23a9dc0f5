// Text that a user gives. What is too long to edit stays as bytes, with a preview.

export type Text = { content: string } | { content: Blob; preview: string; name?: string | undefined };

/** From 1, as in a TreeqError. Columns count characters. */
export interface Place {
  line: number;
  column: number;
}

/** The token at a place, with what surrounds it on its line. */
export interface Excerpt {
  before: string;
  token: string;
  after: string;
}

export const MOST_EDITED_CHARACTERS = 100_000;
const PREVIEW_BYTES = 4 * 2 ** 20;
const PREVIEW_LINES = 40;
const PREVIEW_COLUMNS = 120;
const EXCERPT_MARGIN = 14;

export const noText: Text = { content: "" };
export const isBlank = ({ content }: Text): boolean => typeof content === "string" && !content.trim();

/** Whether one edit, which gave `next`, took away most of a text: as when it is selected and pasted over. */
export function dropsMostOf({ content: old }: Text, next: string): boolean {
  if (typeof old !== "string") return true;
  const most = Math.min(old.length, next.length);
  let [start, end] = [0, 0];
  while (start < most && old[start] === next[start]) start++;
  while (start + end < most && old.at(-1 - end) === next.at(-1 - end)) end++;
  return old.length - start - end > Math.max(1, old.length / 2);
}

const clipped = (line: string): string =>
  line.length > PREVIEW_COLUMNS ? `${line.slice(0, PREVIEW_COLUMNS)} …` : line;

function previewOf(start: string): string {
  const lines = start.slice(0, PREVIEW_BYTES).split(/\r\n?|\n/, PREVIEW_LINES);
  return `${lines.map(clipped).join("\n")}\n…`;
}

export const textFrom = (text: string): Text =>
  text.length <= MOST_EDITED_CHARACTERS
    ? { content: text }
    : { content: new Blob([text]), preview: previewOf(text) };

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/** Takes UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252. */
export async function readText(content: string | Blob): Promise<string> {
  if (typeof content === "string") return content;
  const bytes = new Uint8Array(await content.arrayBuffer());
  const encoding = encodingOf(bytes);
  try {
    // As a stream, so that a preview may end within a character.
    return new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes, { stream: true });
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export async function textFromFile(file: Blob, name: string | undefined): Promise<Text> {
  if (file.size <= MOST_EDITED_CHARACTERS) return { content: await readText(file) };
  // A copy, because a File can no longer be read once it changes on disk.
  const content = new Blob([await file.arrayBuffer()]);
  return { content, name, preview: previewOf(await readText(content.slice(0, PREVIEW_BYTES))) };
}

/** The offsets of the token at a place. They are equal at the end of the text. */
export function tokenRangeAt(text: string, { line, column }: Place): [from: number, to: number] {
  const lineEnd = /\r\n?|\n/g;
  let from = 0;
  for (let passed = 1; passed < line && lineEnd.test(text); passed++) from = lineEnd.lastIndex;
  for (let passed = 1; passed < column && from < text.length; passed++)
    from += (text.codePointAt(from) as number) > 0xffff ? 2 : 1;
  return [from, from + text.slice(from, from + 2 * EXCERPT_MARGIN).search(/\s|$/)];
}

export function excerptAt(text: string, place: Place): Excerpt {
  const [from, to] = tokenRangeAt(text, place);
  const before = text.slice(Math.max(0, from - EXCERPT_MARGIN), from).replace(/^.*[\r\n]/s, "");
  return {
    before: (place.column - 1 > EXCERPT_MARGIN ? "…" : "") + before,
    token: text.slice(from, to),
    after: text.slice(to, to + EXCERPT_MARGIN).replace(/[\r\n].*$/s, ""),
  };
}
