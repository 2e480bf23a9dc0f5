# The C++ compiler of the "My program" tab, dist/site/compiler/. It is slow to pack, so it has rules of its own.
COMPILER := dist/site/compiler
PRECOMPILED := $(foreach year,14 17 20,$(COMPILER)/cpp$(year).pack)
PACK = node web/program/system/build.mjs $@

all: $(COMPILER)/manifest.json

# It changes only with the compiler's version, so that another package's update repacks nothing.
build/compiler-version: package.json
	@mkdir -p $(@D)
	@grep '"@yowasp/clang"' $< | cmp -s - $@ || grep '"@yowasp/clang"' $< > $@

$(COMPILER)/llvm.pack: build/compiler-version | $(NPM_PACKAGES)
	$(PACK)

$(COMPILER)/system.pack: build/compiler-version $(shell find web/program/system web/program/toolchain -type f) | $(NPM_PACKAGES)
	$(PACK)

$(PRECOMPILED): $(COMPILER)/system.pack
	$(PACK)

$(COMPILER)/manifest.json: $(COMPILER)/llvm.pack $(COMPILER)/system.pack $(PRECOMPILED)
	$(PACK)
