/** Splits items into runs, so that one step can tell each. `continues` says whether an item joins the one before. */
export function runsOf<Item>(
  items: readonly Item[],
  continues: (item: Item, before: Item) => boolean,
): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const [at, item] of items.entries())
    if (at > 0 && continues(item, items[at - 1] as Item)) runs.at(-1)?.push(item);
    else runs.push([item]);
  return runs;
}
