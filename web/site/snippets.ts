// A state as something to paste elsewhere.
import { encodeLink, LinkError, MOST_LINK_CHARACTERS } from "../../wasm/share/link.js";
import type { SharedState } from "../../wasm/share/state.js";
import { count } from "../common/words.js";
import { attributesFrom } from "../element/attributes.js";
import { TOO_LONG_ADVICE } from "../element/whole-state.js";
import { type EmbedOptions, framed, optionAttributes } from "./embed-options.js";

export type SnippetKind = "element" | "iframe" | "link";

/** Also hides braces from template languages, blank lines from Markdown, and all but ASCII from other charsets. */
const escaped = (text: string): string =>
  text
    .replace(/\r\n?/g, "\n")
    .replace(/[&<>"{}\P{ASCII}]|(?<=^|\n[ \t]*)\n/gu, (character) => `&#${character.codePointAt(0)};`);

const scriptTag = (name: string, site: string): string =>
  `<script src="${new URL(name, site)}" defer></script>`;

/**
 * `site` is the playground's address. Markdown engines know `<div>` for a block, and leave its content alone;
 * some would take the bare element for a paragraph, and end it before the `<pre>`.
 */
export function elementSnippet(state: SharedState, options: EmbedOptions, site: string): string {
  const attributes = [
    ...attributesFrom(state),
    ...optionAttributes(options, new URL("index.html", site).href),
  ].map(([name, value]) => (value ? `${name}="${escaped(value)}"` : name));
  const input = state.input === undefined ? "" : `<pre>\n${escaped(state.input)}</pre>`;
  return `${scriptTag("treeq-embed.js", site)}

<div>
<treeq-playground ${attributes.join(" ")}>${input}</treeq-playground>
</div>`;
}

export async function linkAddress(state: SharedState, page: string | URL): Promise<string> {
  return Object.assign(new URL(page), { hash: await encodeLink(state) }).href;
}

export function frameAddress(state: SharedState, options: EmbedOptions, site: string): Promise<string> {
  const query = new URLSearchParams(optionAttributes(framed(options), ""));
  return linkAddress(state, new URL(`embed.html?${query}`, site));
}

/** Throws a LinkError if the address is too long to pass on. */
export function shareable(address: string): string {
  if (address.length <= MOST_LINK_CHARACTERS) return address;
  const limit = count(MOST_LINK_CHARACTERS);
  throw new LinkError(
    `This link is too long to use: ${count(address.length)} characters, where ${limit} is safe. ${TOO_LONG_ADVICE}`,
  );
}

/** `height` holds where the host allows no script. */
export function frameSnippet(address: string, title: string, height: number): string {
  const frame = `width="100%" height="${height}" frameborder="0" loading="lazy" allow="clipboard-write"`;
  return `<iframe src="${escaped(shareable(address))}" title="treeq: ${escaped(title)}" ${frame}></iframe>
${scriptTag("fit-frames.js", address)}`;
}
