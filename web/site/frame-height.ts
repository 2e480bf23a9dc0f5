// How embed.html tells the page around it how tall it is. Hosts keep copies of the listener, so change neither message.

/** Asks a frame to tell its height again. */
export const HEIGHT_REQUEST = "treeq-height?";

export const heightMessage = (pixels: number) => ({ treeqHeight: Math.ceil(pixels) });

/** Undefined unless the message is a height, and from that frame. */
export function heightIn(
  { source, data }: MessageEvent,
  frame: HTMLIFrameElement | null,
): number | undefined {
  return source === frame?.contentWindow && Number.isFinite(data?.treeqHeight) ? data.treeqHeight : undefined;
}
