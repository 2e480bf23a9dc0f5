/** A set of texts that keeps only their hashes, since each may be megabytes long. */
export class SeenTexts {
  readonly #hashes = new Set<string>();

  /** False if it was there already. */
  add(text: string): boolean {
    let [first, second] = [0x811c9dc5, 0];
    for (let i = 0; i < text.length; i++) {
      first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
      second = Math.imul(second ^ (second >>> 15), 0x85ebca6b) + text.charCodeAt(i);
    }
    const hash = `${text.length} ${first} ${second}`;
    return !this.#hashes.has(hash) && Boolean(this.#hashes.add(hash));
  }
}
