// embed.html: a playground for an iframe, opened on the share link in its address.
import { decodeLink } from "../../wasm/share/link.js";
import { attributesFrom } from "../element/attributes.js";
import { messageOf } from "../engine/errors.js";

async function open(): Promise<void> {
  try {
    const state = await decodeLink(location.hash);
    const playground = document.createElement("treeq-playground");
    for (const [name, value] of attributesFrom(state)) playground.setAttribute(name, value);
    playground.setAttribute("autorun", "");
    playground.append(Object.assign(document.createElement("pre"), { textContent: state.input ?? "" }));
    document.body.replaceChildren(playground);
  } catch (error) {
    document.body.replaceChildren(messageOf(error));
  }
}

addEventListener("hashchange", open);
void open();
