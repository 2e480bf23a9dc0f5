# The C library, built natively under ASan and UBSan. One set of objects serves every harness.
FUZZ_SECONDS ?= 60
FUZZ_JOBS ?= 1

SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
NATIVE_FLAGS := $(C_FLAGS) -O1 -gline-tables-only -DTQ_COUNT_WORK -DTQ_CHECK_ASSERTIONS $(SANITIZE)
# Tracing comparisons helps the fuzzer past the readers' checks, but only slows the algorithms.
COVERAGE := -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,stack-depth
build/native/src/judge/read/%.o build/native/src/api/%.o: COVERAGE := -fsanitize=fuzzer-no-link
build/native/tests/%.o: COVERAGE :=

native_objects = $(patsubst %.c,build/native/%.o,$(1))
HARNESS_OBJECTS := $(call native_objects,$(C_SOURCES) $(wildcard tests/native/harness/*.c))
CHECKS := $(addprefix build/native/,agree allocations work seeds)
FUZZERS := $(addprefix build/native/,fuzz_text fuzz_arrays)

.PHONY: native fuzz record-work
native: $(CHECKS) $(FUZZERS)
test: native

build/native/%.o: %.c tests/native/native.mk | need-clang
	@mkdir -p $(@D)
	@echo clang $<
	@clang $(NATIVE_FLAGS) $(COVERAGE) -MMD -MP -c $< -o $@

$(FUZZERS): DRIVER := -fsanitize=fuzzer
$(CHECKS) $(FUZZERS): build/native/%: build/native/tests/native/%.o $(HARNESS_OBJECTS)
	@echo clang -o $@
	@clang $(SANITIZE) $(DRIVER) $^ -lm -o $@

# Each target gets half the time. The corpus in build/fuzz grows from one run to the next.
fuzz: $(FUZZERS) build/native/seeds
	mkdir -p build/fuzz/text build/fuzz/arrays
	build/native/seeds build/fuzz
	for target in text arrays; do \
	  build/native/fuzz_$$target build/fuzz/$$target -artifact_prefix=build/fuzz/$$target- \
	    -max_total_time=$$(( ($(FUZZ_SECONDS) + 1) / 2 )) -max_len=6000 -timeout=60 \
	    $(if $(filter-out 1,$(FUZZ_JOBS)),-fork=$(FUZZ_JOBS) -ignore_timeouts=0 -ignore_ooms=0) || exit 1; \
	done

record-work: build/native/work
	build/native/work > build/native/work.txt
	cp build/native/work.txt tests/native/work.txt

-include $(patsubst %.o,%.d,$(HARNESS_OBJECTS) $(call native_objects,$(wildcard tests/native/*.c)))
