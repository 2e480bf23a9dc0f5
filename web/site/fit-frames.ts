// fit-frames.js, for a host page: keeps each iframe of embed.html as tall as its content.
import { HEIGHT_REQUEST, heightIn } from "./frame-height.js";

const frames = () => document.querySelectorAll<HTMLIFrameElement>('iframe[src*="embed.html"]');

addEventListener("message", (event) => {
  for (const frame of frames()) {
    const height = heightIn(event, frame);
    if (height === undefined) continue;
    frame.style.boxSizing = "content-box";
    frame.style.height = `${height}px`;
  }
});
// A frame may have spoken before this script arrived.
for (const frame of frames()) frame.contentWindow?.postMessage(HEIGHT_REQUEST, "*");
