# The parts of the questions with updates that no ordinary solve spends its time in.
$(patsubst %,build/wasm/src/query/%.o,session journal index_cache): WASM_OPTIMISE := -Oz
build/wasm/src/query/live/wide.o: WASM_OPTIMISE := -Oz -fno-inline
build/wasm/src/tree/ring.o: WASM_OPTIMISE := -Os
