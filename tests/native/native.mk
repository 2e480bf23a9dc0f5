# The C library, built natively twice: under ASan and UBSan with its assertions on, and with its
# steps counted.
FUZZ_SECONDS ?= 60
FUZZ_JOBS ?= 1

SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
NATIVE_FLAGS := $(C_FLAGS) -O1 -gline-tables-only -DTQ_CHECK_ASSERTIONS $(SANITIZE)
# Tracing comparisons helps the fuzzer past the readers' checks, but only slows the algorithms.
COVERAGE := -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,stack-depth
build/native/src/judge/read/%.o build/native/src/api/%.o: COVERAGE := -fsanitize=fuzzer-no-link
build/native/tests/%.o: COVERAGE :=

HARNESS_SOURCES := $(C_SOURCES) $(wildcard tests/native/harness/*.c)
CHECKS := $(addprefix build/native/,agree allocations seeds)
FUZZERS := $(addprefix build/native/,fuzz_text fuzz_arrays)
COUNTERS := $(addprefix build/counted/,work growth choosing)

.PHONY: native fuzz record-work
native: $(CHECKS) $(FUZZERS) $(COUNTERS)
test: native

# Apple's Clang has no libFuzzer. Without it, the fuzzers are not built and their tests are skipped.
# This file holds "yes" or nothing.
build/native/has-fuzzer: | need-clang
	@mkdir -p $(@D)
	@if sh scripts/need.sh --check libfuzzer; then echo yes; fi > $@
if_fuzzer = $(if $(shell cat build/native/has-fuzzer),$(1))

build/native/%.o: %.c tests/native/native.mk build/native/has-fuzzer
	@mkdir -p $(@D)
	@echo clang $<
	@$(CLANG) $(NATIVE_FLAGS) $(call if_fuzzer,$(COVERAGE)) -MMD -MP -c $< -o $@

$(CHECKS): build/native/%: build/native/tests/native/%.o $(HARNESS_SOURCES:%.c=build/native/%.o)
	@echo clang -o $@
	@$(CLANG) $(SANITIZE) $^ -lm -o $@

$(FUZZERS): build/native/%: build/native/tests/native/%.o $(HARNESS_SOURCES:%.c=build/native/%.o)
	@$(call if_fuzzer,echo clang -o $@ && $(CLANG) $(SANITIZE) -fsanitize=fuzzer $^ -lm -o $@)

build/counted/%.o: %.c tests/native/native.mk | need-clang
	@mkdir -p $(@D)
	@$(CLANG) $(C_FLAGS) -O1 -DTQ_COUNT_WORK -MMD -MP -c $< -o $@

$(COUNTERS): build/counted/%: build/counted/tests/native/%.o $(HARNESS_SOURCES:%.c=build/counted/%.o)
	@echo clang -o $@
	@$(CLANG) $^ -lm -o $@

# Each target gets half the time. The corpus in build/fuzz grows from one run to the next.
fuzz: | need-libfuzzer
	@[ -s build/native/has-fuzzer ] || rm -f build/native/has-fuzzer
	@$(MAKE) $(FUZZERS) build/native/seeds
	mkdir -p build/fuzz/text build/fuzz/arrays
	build/native/seeds build/fuzz
	for target in text arrays; do \
	  build/native/fuzz_$$target build/fuzz/$$target -artifact_prefix=build/fuzz/$$target- \
	    -max_total_time=$$(( ($(FUZZ_SECONDS) + 1) / 2 )) -max_len=6000 -timeout=60 \
	    $(if $(filter-out 1,$(FUZZ_JOBS)),-fork=$(FUZZ_JOBS) -ignore_timeouts=0 -ignore_ooms=0) || exit 1; \
	done

record-work: build/counted/work
	build/counted/work > build/counted/work.txt
	cp build/counted/work.txt tests/native/work.txt

NATIVE_SOURCES := $(HARNESS_SOURCES) $(wildcard tests/native/*.c)
-include $(NATIVE_SOURCES:%.c=build/native/%.d) $(NATIVE_SOURCES:%.c=build/counted/%.d)
