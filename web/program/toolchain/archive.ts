// Many files as one: a line of JSON that gives their paths and lengths, and then their bytes.

/** Contents by path, without a leading slash. */
export type Files = Map<string, Uint8Array>;

const NEWLINE = 10;

export function joined(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function archive(files: Files): Uint8Array {
  const index = JSON.stringify([...files].map(([path, { length }]) => [path, length]));
  return joined([new TextEncoder().encode(`${index}\n`), ...files.values()]);
}

export function filesIn(bytes: Uint8Array): Files {
  let at = bytes.indexOf(NEWLINE) + 1;
  const index: [string, number][] = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)));
  return new Map(
    index.map(([path, length]) => {
      at += length;
      return [path, bytes.subarray(at - length, at)];
    }),
  );
}
