# make bench ARGS="--help"
.PHONY: bench calibrate check-auto
BENCH_OBJECTS := $(patsubst %.c,build/bench/%.o,$(C_SOURCES) tests/bench/native.c)
BENCH_FLAGS := -O3 $(if $(filter x86_64,$(shell uname -m)),-march=native)

build/bench/%.o: %.c | need-clang
	@mkdir -p $(@D)
	@$(CLANG) $(C_FLAGS) $(BENCH_FLAGS) -MMD -MP -c $< -o $@

build/bench/native: $(BENCH_OBJECTS)
	@$(CLANG) $^ -lm -o $@

# Outside programs often search recursively, so they get all the stack there is.
bench: all build/bench/native | need-chromium
	@ulimit -s $$(ulimit -H -s); node tests/bench/bench.mjs $(ARGS)

# The costs that `auto` chooses by, measured again.
calibrate: package
	@node tests/bench/calibrate.mjs

# Where `auto` is slower than the best algorithm. ARGS may name problems.
check-auto: package
	@node tests/bench/check-auto.mjs $(ARGS)

-include $(BENCH_OBJECTS:.o=.d)
