# The array calls only check and copy, so they are compiled for size.
build/wasm/src/api/%.o: WASM_OPTIMISE := -Os
