// A host page sees every key as pressed on the element itself, never in a text box, so its shortcuts would fire.

/** The host needs these to close its dialogs and to hold the focus in them. */
const HOSTS_KEYS = ["Escape", "Tab"];

function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  const inBox = target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement;
  return inBox && event.key !== "Enter";
}

/** Keeps the keys that are pressed in `element` from the page around it, until `signal` aborts. */
export function keepKeys(element: HTMLElement, signal: AbortSignal): void {
  const keep = (event: KeyboardEvent): void => {
    if (!HOSTS_KEYS.includes(event.key)) event.stopPropagation();
  };
  // Typing needs none of our listeners, so it can be stopped even before a host that captures keys.
  const keepTyping = (event: KeyboardEvent): void => {
    if (event.composedPath().includes(element) && isTyping(event)) keep(event);
  };
  for (const type of ["keydown", "keypress", "keyup"] as const) {
    element.addEventListener(type, keep, { signal });
    addEventListener(type, keepTyping, { signal, capture: true });
  }
}
