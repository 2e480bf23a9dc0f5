// The compiler's messages, as notes on lines, and plain words for what this compiler cannot do.

/** Something to tell about the program, or about one line of it. */
export interface Note {
  text: string;
  line?: number | undefined;
  tone?: "error" | "warning";
}

const MOST_CHARACTERS = 300;

/** An error in a header belongs to the line of the program that the notes after it lead to. */
export function notesIn(messages: string): Note[] {
  const notes: Note[] = [];
  let includedAt: number | undefined;
  for (const message of messages.split("\n")) {
    const [, inclusion] = /^In file included from program:(\d+)/.exec(message) ?? [];
    if (inclusion) includedAt = Number(inclusion);
    const [, place = "", kind, text = ""] =
      /^(.*?)(?:fatal )?\b(error|warning|note): (.*)/.exec(message) ?? [];
    const line = Number(/^program:(\d+)/.exec(place)?.[1]) || undefined;
    const last = notes.at(-1);
    if (kind === "error" || kind === "warning") {
      const plain = text.replace(/^\S+\.o\)?: /, "").replace(/ \[-\S+\]$/, "");
      notes.push({ text: plain.slice(0, MOST_CHARACTERS), line, tone: kind });
    } else if (kind && last) last.line ??= line;
  }
  const distinct = new Map(notes.map((note) => [`${note.line} ${note.text}`, note]));
  return [...distinct.values()].map((note) => ({ ...note, line: note.line ?? includedAt }));
}

/** A name of the program's own that the standard library has taken too. */
export const NAME_CLASH =
  /is ambiguous|redefinition of|conflicting types|cannot be overloaded|conflicts with/;

/** Those of the program's global names that the library has too. */
export function takenNames(messages: string): string[] {
  const clashes = messages.matchAll(
    /^program:.* (?:reference to '(\w+)' is ambiguous|redefinition of '(\w+)' as diff).*\n((?:.*note: .*\n)*)/gm,
  );
  return [
    ...new Set(
      [...clashes]
        .filter((clash) => clash[3]?.includes("/usr/"))
        .map((clash) => (clash[1] ?? clash[2]) as string),
    ),
  ];
}

const LACKS: [RegExp, string][] = [
  [
    /__gnu_pbds|__gnu_cxx|\bc?rope\b|'(ext|tr1|tr2)\//,
    "GCC's own containers, such as the pb_ds tree and rope",
  ],
  [/\b_mm\d*_|__m(64|128|256|512)|intrin\.h|__builtin_ia32|__rdtsc/, "x86 intrinsics"],
  [/\basm\b|inline assembly/, "x86 assembly. Code that enlarges the stack can simply go"],
  [
    /variable-sized object may not be initialized/,
    "an initialiser on an array of variable length, which only GCC allows",
  ],
  [/file not found/, "that header. It has the standard library only, so paste in any header of your own"],
  [
    /rlimit|RLIMIT|pthread|setjmp|undefined symbol: (fork|madvise|sig\w+|__cxa_\w+)/i,
    "that part of the operating system",
  ],
  [/memory too small|out of memory|bad_alloc|Allocation failed/i, "room for global arrays of that size"],
  [/call to '\w+' is ambiguous/, "quite the same rules as GCC for choosing among overloads"],
  [/__float128|__float80/, "that floating-point type"],
  [
    /symbol type mismatch|duplicate symbol/,
    "a way to keep that global name apart from the C library's. Rename it",
  ],
];

/** What this compiler lacks, if that is why it refused the program. */
export function lackBehind(errors: readonly Note[]): string | undefined {
  const lack = LACKS.find(([pattern]) => errors.some(({ text }) => pattern.test(text)));
  return lack && `A judge may accept this program, but this compiler does not have ${lack[1]}.`;
}
