// A share link's fragment: "v1.", then the state as JSON, deflated (zlib) and in base64url.
import { damaged, LinkError, type SharedState, toSharedState } from "./state.js";

export { LinkError, type SharedState };

/** Where `make serve` puts the playground. */
export const LOCAL_PLAYGROUND = "http://127.0.0.1:8080/";
/** Chat programs and forums cut off longer addresses. */
export const MOST_LINK_CHARACTERS = 8000;
/** The most JSON that a link may expand to. */
export const MOST_EXPANDED_BYTES = 4 * 2 ** 20;

const VERSION = 1;
const tooLarge = (): LinkError => new LinkError("This is more than the 4 MiB that a link may hold.");

function toBase64Url(bytes: Uint8Array): string {
  const characters = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(characters).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(characters, (character) => character.charCodeAt(0));
}

/** Stops at the limit, so a small link cannot fill the memory. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder();
  let text = "";
  let length = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    length += chunk.value.length;
    if (length > MOST_EXPANDED_BYTES) {
      await reader.cancel();
      throw tooLarge();
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text;
}

/** The fragment, without "#". Throws a LinkError for a state that `decodeLink` would refuse. */
export async function encodeLink(state: SharedState): Promise<string> {
  const json = new Blob([JSON.stringify(toSharedState(state))]);
  if (json.size > MOST_EXPANDED_BYTES) throw tooLarge();
  const deflated = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  return `v${VERSION}.${toBase64Url(new Uint8Array(deflated))}`;
}

/** Whether a fragment is meant as a share link, sound or not. */
export const isLink = (fragment: string): boolean => /^#?v\d+\./.test(fragment);

/** Takes a fragment, with or without "#". Throws only LinkError. */
export async function decodeLink(fragment: string): Promise<SharedState> {
  const [, version, payload] = /^#?v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (payload === undefined) throw damaged();
  if (Number(version) > VERSION) throw new LinkError("This link was made by a later release of treeq.");
  try {
    return toSharedState(JSON.parse(await inflate(fromBase64Url(payload))));
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}
