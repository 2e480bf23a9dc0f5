// Getting text out of the page.
import type { ReactiveControllerHost } from "lit";

const CONFIRMATION_MS = 2000;

export function download(content: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The only way on a plain-HTTP page, or in a frame that is not granted the clipboard. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

/** Copies text, and for a moment tells its host how that went. */
export class Copier {
  outcome: "Copied" | "Could not copy" | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  async copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.#report("Copied");
    } catch {
      this.#report(copyByCommand(text) ? "Copied" : "Could not copy");
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#report(undefined), CONFIRMATION_MS);
  }

  #report(outcome: Copier["outcome"]): void {
    this.outcome = outcome;
    this.host.requestUpdate();
  }
}
