// The handlers that Clang's undefined-behaviour checks call. There is no sanitizer runtime for
// WebAssembly, so these read the records that the checks pass.

export interface Finding {
  words: string;
  /** Whether a judge's machine may well do something else here, and rightly. */
  isOurs: boolean;
  /** Absent if it lies in a header. `stack` then leads to the program's own line. */
  line: number | undefined;
  stack: string;
}

/** A record opens with a file, a line and a column. Pointers to its types follow. */
const FIRST_TYPE = 12;
const WIDTH_OF_POINTER = 32;
/** As in "'size_type' (aka 'unsigned long')". */
const NARROW_HERE = /'(unsigned )?long'/;
const MOST_FINDINGS = 50;

export function checkHandlers(memory: () => ArrayBuffer, findings: Finding[]) {
  const seen = new Set<number>();
  const view = (): DataView => new DataView(memory());
  const word = (address: number): number => view().getUint32(address, true);
  const text = (address: number): string => {
    const bytes = new Uint8Array(memory(), address);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  };
  const typeOf = (record: number, which = 0) => {
    const address = word(record + FIRST_TYPE + 4 * which);
    const shape = view().getUint16(address + 2, true);
    return { name: text(address + 4), isSigned: shape % 2 === 1, bits: 2 ** (shape >> 1) };
  };
  /** A value that is wider than a pointer is passed by its address. */
  const numberOf = ({ bits, isSigned }: ReturnType<typeof typeOf>, handle: number): bigint => {
    const half = (i: number): bigint => view().getBigUint64(handle + 8 * i, true);
    const raw = bits <= WIDTH_OF_POINTER ? BigInt(handle) : half(0) + (bits > 64 ? half(1) << 64n : 0n);
    return isSigned ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw);
  };
  const isInProgram = (record: number): boolean => text(word(record)) === "program";

  type Reader = (record: number, a: number, b: number) => [words: string, isOurs: boolean] | undefined;
  /** Each place reports once. */
  const handler = (read: Reader) => (record: number, a: number, b: number) => {
    if (seen.has(record) || findings.length >= MOST_FINDINGS) return;
    seen.add(record);
    const [words, isOurs = false] = read(record, a, b) ?? [];
    const line = isInProgram(record) ? word(record + 4) : undefined;
    if (words) findings.push({ words, isOurs, line, stack: new Error().stack ?? "" });
  };

  const overflow = (sign: string) =>
    handler((record, a, b) => {
      const type = typeOf(record);
      const sum = `${numberOf(type, a)} ${sign} ${numberOf(type, b)}`;
      // See judge.h.
      if (sum === "2147483647 + 1" && !isInProgram(record))
        return ["an index is out of bounds, or the container is empty", false];
      if (sign === "/" && numberOf(type, b) === 0n) return ["division by zero", false];
      if (NARROW_HERE.test(type.name))
        return [`${sum} overflows ${type.name}, which has only 32 bits here`, true];
      return type.isSigned ? [`signed overflow: ${sum} does not fit in ${type.name}`, false] : undefined;
    });

  return {
    __ubsan_handle_add_overflow: overflow("+"),
    __ubsan_handle_sub_overflow: overflow("-"),
    __ubsan_handle_mul_overflow: overflow("*"),
    __ubsan_handle_divrem_overflow: overflow("/"),
    __ubsan_handle_negate_overflow: handler((record, a) => {
      const type = typeOf(record);
      const words = `-(${numberOf(type, a)}) does not fit in ${type.name}`;
      if (NARROW_HERE.test(type.name)) return [`${words}, which has only 32 bits here`, true];
      return type.isSigned ? [`signed overflow: ${words}`, false] : undefined;
    }),
    __ubsan_handle_out_of_bounds: handler((record, index) => [
      `index ${numberOf(typeOf(record, 1), index)} is out of bounds for ${typeOf(record).name}`,
      false,
    ]),
    __ubsan_handle_shift_out_of_bounds: handler((record, _, count) => {
      const { name } = typeOf(record);
      return [
        `a shift by ${numberOf(typeOf(record, 1), count)} is out of range for ${name}`,
        NARROW_HERE.test(name),
      ];
    }),
    __ubsan_handle_implicit_conversion: handler((record, from) => {
      const { name } = typeOf(record, 1);
      const words = `${numberOf(typeOf(record), from)} does not fit in ${name}, which has only 32 bits here`;
      return NARROW_HERE.test(name) ? [words, true] : undefined;
    }),
    __ubsan_handle_invalid_builtin: handler(() => [
      "the zeros of 0 are counted, and the result depends on the processor",
      true,
    ]),
    __ubsan_handle_float_cast_overflow: handler(() => [
      "a floating-point number does not fit in an integer, and the result depends on the processor",
      true,
    ]),
  };
}
