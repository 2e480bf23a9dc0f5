# Clean text stays in the scanner and the bulk loops, so the rest of the reader is compiled for size.
COLD_READER := base/names base/text query/find_algorithm judge/problem judge/convert \
  judge/scan/headings \
  judge/scan/frame judge/read/paste judge/read/refusal judge/read/cases judge/read/parts
$(COLD_READER:%=build/wasm/src/%.o): WASM_OPTIMISE := -Oz
build/wasm/src/judge/read/opera%.o build/wasm/src/judge/scan/token.o \
  build/wasm/src/judge/scan/leap.o: WASM_OPTIMISE := -Os
