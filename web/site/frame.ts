// embed.html: a playground for an iframe, opened on the share link in its address.
import { decodeLink } from "../../wasm/share/link.js";
import { attributesFrom } from "../element/attributes.js";
import { messageOf } from "../engine/errors.js";
import { HEIGHT_REQUEST, heightMessage } from "./frame-height.js";

/** A bad or large input gives no result to wait for. */
const RESULT_WAIT_MS = 3000;
const query = new URLSearchParams(location.search);
const root = document.documentElement;

async function open(): Promise<void> {
  try {
    const state = await decodeLink(location.hash);
    const playground = document.createElement("treeq-playground");
    for (const [name, value] of attributesFrom(state)) playground.setAttribute(name, value);
    for (const name of ["autorun", "panels", "theme"]) playground.setAttribute(name, query.get(name) ?? "");
    // Never an address from the query, or anyone could make this site link to theirs.
    if (query.has("playground")) playground.setAttribute("playground", "index.html");
    playground.append(Object.assign(document.createElement("pre"), { textContent: state.input ?? "" }));
    document.body.replaceChildren(playground);
  } catch (error) {
    document.body.replaceChildren(messageOf(error));
  }
}

/** Until then the content is a placeholder, and a frame that took its height would jump twice. */
const filled = new Promise((resolve) => {
  addEventListener("treeq-result", resolve);
  new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) setTimeout(resolve, RESULT_WAIT_MS);
  }).observe(root);
});

void filled.then(() => {
  const tell = (): void => parent.postMessage(heightMessage(root.getBoundingClientRect().height), "*");
  new ResizeObserver(tell).observe(root);
  addEventListener("message", ({ data }) => data === HEIGHT_REQUEST && tell());
  tell();
});

root.dataset.theme = query.get("theme") ?? "auto";
addEventListener("hashchange", open);
void open();
