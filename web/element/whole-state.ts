import { LinkError, MOST_EXPANDED_BYTES } from "../../wasm/share/link.js";
import type { SharedState } from "../../wasm/share/state.js";
import { readText, type Text } from "../common/text.js";
import { type Setup, stateFrom } from "../model/setup.js";

export const TOO_LONG_ADVICE =
  "Send the input as a file, or use the generator: a link keeps only its settings.";

/** With the texts that are held as bytes too. Throws a LinkError if one is too long for a link. */
export async function wholeState(setup: Setup): Promise<SharedState> {
  const read = ({ content }: Text): Promise<string> => {
    if (content instanceof Blob && content.size > MOST_EXPANDED_BYTES)
      throw new LinkError(`This is too long to share. ${TOO_LONG_ADVICE}`);
    return readText(content);
  };
  const input = setup.generator ? undefined : await read(setup.input);
  return { ...stateFrom(setup), input, ownOutput: (await read(setup.ownOutput)) || undefined };
}
