// A state as something to paste elsewhere.
import { encodeLink, LinkError, MOST_EXPANDED_BYTES, MOST_LINK_CHARACTERS } from "../../wasm/share/link.js";
import type { SharedState } from "../../wasm/share/state.js";
import { readText, type Text } from "../common/text.js";
import { count } from "../common/words.js";
import { attributesFrom } from "../element/attributes.js";
import { type Setup, stateFrom } from "../model/setup.js";

export type SnippetKind = "element" | "iframe" | "link";

const ADVICE = "Send the input as a file, or use the generator: a link keeps only its settings.";

async function wholeState(setup: Setup): Promise<SharedState> {
  const read = ({ content }: Text): Promise<string> => {
    if (content instanceof Blob && content.size > MOST_EXPANDED_BYTES)
      throw new LinkError(`This is too long to share. ${ADVICE}`);
    return readText(content);
  };
  const input = setup.generator ? undefined : await read(setup.input);
  return { ...stateFrom(setup), input, ownOutput: (await read(setup.ownOutput)) || undefined };
}

/** Also hides braces from template languages, and blank lines from Markdown. */
const escaped = (text: string): string =>
  text
    .replace(/\r\n?/g, "\n")
    .replace(/[&<>"{}]|(?<=^|\n[ \t]*)\n/g, (character) => `&#${character.charCodeAt(0)};`);

function elementSnippet(state: SharedState, site: string): string {
  const attributes = attributesFrom(state).map(([name, value]) => `${name}="${escaped(value)}"`);
  const input = state.input === undefined ? "" : `<pre>\n${escaped(state.input)}</pre>`;
  return `<script src="${new URL("treeq-embed.js", site)}"></script>

<treeq-playground ${attributes.join(" ")} autorun>
${input}</treeq-playground>`;
}

async function addressOf(state: SharedState, page: URL): Promise<string> {
  page.hash = await encodeLink(state);
  const { length } = page.href;
  if (length <= MOST_LINK_CHARACTERS) return page.href;
  const limit = count(MOST_LINK_CHARACTERS);
  throw new LinkError(
    `This link is too long to use: ${count(length)} characters, where ${limit} is safe. ${ADVICE}`,
  );
}

/** `site` is the playground's address. Throws a LinkError if the state is too long. */
export async function snippetOf(kind: SnippetKind, setup: Setup, site: string): Promise<string> {
  const state = await wholeState(setup);
  if (kind === "element") return elementSnippet(state, site);
  if (kind === "link") return addressOf(state, new URL(site));
  const address = escaped(await addressOf(state, new URL("embed.html", site)));
  const title = escaped(`treeq: ${setup.problem.title}`);
  const frame = 'width="100%" height="900" frameborder="0" loading="lazy" allow="clipboard-write"';
  return `<iframe src="${address}" title="${title}" ${frame}></iframe>`;
}
