// Whether the page behind an element is light or dark.
import type { ReactiveController, ReactiveElement } from "lit";

function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let node: Node | null = element; node; ) {
    node = node instanceof ShadowRoot ? node.host : ((node as Element).assignedSlot ?? node.parentNode);
    if (node instanceof Element) ancestors.push(node);
  }
  return ancestors;
}

/** Mixing on `probe` turns a colour of any notation into sRGB. Both results are from 0 to 1. */
function measure(colour: string, probe: HTMLElement): { brightness: number; alpha: number } {
  probe.style.color = `color-mix(in srgb, ${colour}, ${colour})`;
  const channels = getComputedStyle(probe).color.match(/-?[\d.]+(e-\d+)?/g) ?? [];
  const [red = 0, green = 0, blue = 0, alpha = 1] = channels.map(Number);
  return { brightness: 0.3 * red + 0.59 * green + 0.11 * blue, alpha };
}

function isDarkBehind(element: Element, probe: HTMLElement): boolean {
  for (const ancestor of ancestorsOf(element)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(ancestor);
    const { brightness, alpha } = measure(backgroundColor, probe);
    if (alpha > 0.5) return brightness < 0.5;
    if (backgroundImage !== "none") break;
  }
  // Over a picture or the bare canvas, light text is the sign of a dark page.
  return measure(getComputedStyle(element).color, probe).brightness > 0.5;
}

/** Gives the element's `theme` attribute as `light`, `dark` or something else, which leaves it to the system. */
export class ThemeController implements ReactiveController {
  theme: string | null = null;
  #watch: AbortController | undefined;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  readonly refresh = (): void => {
    const { host } = this;
    const probe = host.shadowRoot?.querySelector<HTMLElement>(".probe");
    let theme = host.getAttribute("theme");
    if (theme === "page" && probe && host.isConnected) {
      this.#watch ??= this.#watchPage();
      theme = isDarkBehind(host, probe) ? "dark" : "light";
    }
    if (theme !== this.theme) host.requestUpdate();
    this.theme = theme;
  };

  /** A site changes its theme by an attribute, by another style sheet or with the system, and may fade to it. */
  #watchPage(): AbortController {
    const watch = new AbortController();
    const { signal } = watch;
    const mutations = new MutationObserver(this.refresh);
    for (const ancestor of ancestorsOf(this.host)) mutations.observe(ancestor, { attributes: true });
    mutations.observe(document.head, { attributes: true, childList: true, subtree: true });
    signal.addEventListener("abort", () => mutations.disconnect());
    for (const type of ["load", "transitionend", "change"])
      document.addEventListener(type, this.refresh, { signal, capture: true });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", this.refresh, { signal });
    return watch;
  }

  hostConnected(): void {
    this.refresh();
  }

  hostDisconnected(): void {
    this.#watch?.abort();
    this.#watch = undefined;
  }
}
