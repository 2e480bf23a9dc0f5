# make          builds dist/
# make serve    builds, and serves the playground on loopback
# make test     runs the tests
# make lint     checks format, layers, lint rules and types; `make format` mends what it can
# make bench    times every problem and shape
# make fuzz     fuzzes the readers natively
# Each installs the tools that it lacks, and says so first.
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN) --no-print-directory
.DELETE_ON_ERROR:
.PHONY: all test lint format clean

all:

C_SOURCES := $(sort $(shell find src -name '*.c'))
C_FILES := $(sort $(shell find src wasm tests -name '*.[ch]'))
C_FLAGS := -std=c17 -D_POSIX_C_SOURCE=200809L -Isrc -Wall -Wextra -pedantic -Wshadow -Wconversion $(if $(CI),-Werror)
LISTINGS := $(sort $(wildcard listings/*.c))
NPM_PACKAGES := node_modules/.package-lock.json

# Homebrew keeps its LLVM off the PATH.
llvm_tool = $(shell PATH="/opt/homebrew/opt/llvm/bin:/usr/local/opt/llvm/bin:$$PATH" command -v $(1))
CLANG = $(call llvm_tool,clang)

include $(wildcard wasm/*/*.mk web/*.mk tests/*/*.mk)

need-%:
	@sh scripts/need.sh $*

$(NPM_PACKAGES): package-lock.json | need-node
	@echo "Installing the npm packages."
	npm ci --ignore-scripts --no-audit --no-fund

test: all | need-chromium
	node --test --test-reporter=spec --test-concurrency=2 $(sort $(shell find tests -name '*.test.mjs'))

TIDIED := $(patsubst %.c,build/tidy/%.ok,$(filter %.c,$(C_FILES)) $(LISTINGS))
build/tidy/listings/%.ok: C_FLAGS += -std=c11
build/tidy/%.ok: %.c $(filter %.h,$(C_FILES)) .clang-tidy | need-clang-tidy
	@mkdir -p $(@D)
	@$(call llvm_tool,clang-tidy) --quiet $< -- $(C_FLAGS) 2>$@.log || { cat $@.log; exit 1; }
	@touch $@

lint: $(TIDIED) $(NPM_PACKAGES) | need-clang-format
	@clang-format --dry-run -Werror $(C_FILES) $(LISTINGS)
	node scripts/check-layers.mjs
	npx biome ci --error-on-warnings
	npx tsc

format: $(NPM_PACKAGES) | need-clang-format
	@clang-format -i $(C_FILES) $(LISTINGS)
	npx biome check --write

clean:
	rm -rf build dist
