// A button that goes when it is pressed takes the focus with it. This hands the focus to what is nearest.

const isUsable = (element: Element): boolean =>
  element.getClientRects().length > 0 && !element.matches(":disabled");

function firstIn(root: Element | ShadowRoot, selector: string): HTMLElement | undefined {
  const own = root instanceof Element && root.shadowRoot && firstIn(root.shadowRoot, selector);
  if (own) return own;
  for (const element of root.querySelectorAll<HTMLElement>("*")) {
    if (element.matches(selector) && isUsable(element)) return element;
    const inner = element.shadowRoot && firstIn(element.shadowRoot, selector);
    if (inner) return inner;
  }
  return undefined;
}

function focused(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** `changes` fires "change" whenever the page may be about to lose a button. */
export function keepFocus(changes: EventTarget): void {
  /** The pressed button, and then its ancestors. */
  let path: Element[] = [];

  const restore = (): void => {
    const [button, ...ancestors] = path;
    if (!button || isUsable(button)) return;
    path = [];
    if (![document.body, button].includes(focused() as Element)) return;
    for (const ancestor of ancestors.filter(({ isConnected }) => isConnected)) {
      // Rather an editor, list or drawing than a button, which a second Enter would press.
      const next = firstIn(ancestor, '[tabindex="0"], textarea, input') ?? firstIn(ancestor, "button");
      next?.focus({ preventScroll: true });
      if (next) return;
    }
  };
  const restoreSoon = () => path.length && requestAnimationFrame(restore);

  addEventListener(
    "click",
    (event) => {
      const elements = event.composedPath().filter((target) => target instanceof Element);
      const at = elements.findIndex((element) => element.matches("button"));
      // After a tap, a focused editor would raise the keyboard.
      path = at < 0 || (event as PointerEvent).pointerType === "touch" ? [] : elements.slice(at);
      restoreSoon();
    },
    { capture: true },
  );
  changes.addEventListener("change", restoreSoon);
}
