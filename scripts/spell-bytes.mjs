// Writes bytes as printable ASCII that is safe in a script, in HTML and under any usual charset.
//
// Each byte always has the same spelling, so gzip finds the same repeats as in the bytes themselves;
// base64 hides them, which costs a third. wasm/package/binary.ts reads this back.

const PRINTABLE = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i));
const LETTERS = PRINTABLE.filter((letter) => !'"\\<}~'.includes(letter));
const SPELLINGS = ["", "}", "~"].flatMap((prefix) => LETTERS.map((letter) => prefix + letter));

/** `alphabet` spells the bytes 0 to 255 in order. The commonest get one character, the rest two. */
export function spellBytes(bytes) {
  const counts = new Array(256).fill(0);
  for (const byte of bytes) counts[byte]++;
  const commonestFirst = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const spellings = counts.map((_, byte) => SPELLINGS[commonestFirst.indexOf(byte)]);
  return { alphabet: spellings.join(""), text: Array.from(bytes, (byte) => spellings[byte]).join("") };
}
