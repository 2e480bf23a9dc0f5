// Keeps the steps few: what the reader has not seen gets a step to itself, and repeats share one.

export class Novelty {
  readonly #seen = new Set<string>();

  /** Groups consecutive items. One that is the first of any of its sorts stands alone. */
  group<Item>(items: readonly Item[], sortsOf: (item: Item) => string[]): [Item, ...Item[]][] {
    const groups: [Item, ...Item[]][] = [];
    let repeats: Item[] | undefined;
    for (const item of items) {
      const unseen = sortsOf(item).filter((sort) => !this.#seen.has(sort));
      for (const sort of unseen) this.#seen.add(sort);
      if (repeats && !unseen.length) repeats.push(item);
      else {
        groups.push([item]);
        repeats = unseen.length ? undefined : groups.at(-1);
      }
    }
    return groups;
  }
}
