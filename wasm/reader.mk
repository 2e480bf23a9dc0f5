# Clean text stays in the scanner and the bulk loops, so the rest of the reader is compiled for size.
COLD_READER := base/names base/text query/find_algorithm judge/problem
$(COLD_READER:%=build/wasm/src/%.o): WASM_OPTIMISE := -Oz
