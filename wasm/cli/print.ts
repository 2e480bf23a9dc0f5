// Text for the terminal.

export function print(text: string): void {
  process.stdout.write(text);
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, null, 2)}\n`);
}

/** Lines up columns. Those from `firstNumeric` up to the last but one are set to the right. */
export function table(rows: string[][], firstNumeric = Number.POSITIVE_INFINITY): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const line = (row: string[]): string =>
    row
      .map((cell, i) =>
        i >= firstNumeric && i < row.length - 1 ? cell.padStart(width(i)) : cell.padEnd(width(i)),
      )
      .join("  ");
  return rows.map((row) => `${line(row).trimEnd()}\n`).join("");
}

/** Rewrites one line of standard error, if that is a terminal. Empty text clears it. */
export function showProgress(text: string): void {
  const { stderr } = process;
  if (stderr.isTTY) stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`);
}
