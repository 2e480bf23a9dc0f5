# The parts of the questions with updates that no ordinary solve spends its time in.
COLD_UPDATES := query/session query/journal query/live/wide query/live/naive query/live/layout tree/ring
$(COLD_UPDATES:%=build/wasm/src/%.o): WASM_OPTIMISE := -Os
