# The wasm module: dist/treeq.wasm. It is standalone, so none of Emscripten's JavaScript is used.
WASM_SOURCES := $(filter-out src/base/clock.c,$(C_SOURCES)) wasm/module/abi.c
WASM_OBJECTS := $(WASM_SOURCES:%.c=build/wasm/%.o)
WASM_FLAGS := -msimd128 -mbulk-memory -msign-ext -mnontrapping-fptoint

# Every function of the public header is exported.
EXPORTS := ${shell sed -n '/^typedef/d; s/^[a-z].*[ *]\(tq_[a-z0-9_]*\)(.*/_\1/p' src/treeq.h} _tq_alloc _tq_free
comma := ,
space := $() $()

build/wasm/%.o: %.c wasm/module/module.mk wasm/module/optimise.mk | need-emcc
	@mkdir -p $(@D)
	@echo emcc $<
	@emcc $(C_FLAGS) $(WASM_FLAGS) $(call optimise,$<) -MMD -MP -c $< -o $@

# Files of one name in src/query, such as every hld.c, are alike. Side by side, gzip finds their repeats.
ALGORITHM_OBJECTS = $(foreach object,$(WASM_OBJECTS),$(if $(findstring /query/,$(object)),$(object)))
LINK_ORDER = $(filter-out $(ALGORITHM_OBJECTS),$(WASM_OBJECTS)) \
  $(foreach name,$(sort $(notdir $(ALGORITHM_OBJECTS))),$(filter %/$(name),$(ALGORITHM_OBJECTS)))

# Binaryen would inline every function with one caller, and so undo TQ_HOT.
dist/treeq.wasm: $(WASM_OBJECTS) src/treeq.h
	@mkdir -p $(@D)
	@echo emcc -o $@
	@emcc -Os $(WASM_FLAGS) $(LINK_ORDER) -o $@ --no-entry -sSTANDALONE_WASM --js-library wasm/module/imports.js \
	  -sALLOW_TABLE_GROWTH -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=2MB -sTOTAL_STACK=256KB \
	  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=12,--converge \
	  -sEXPORTED_FUNCTIONS=$(subst $(space),$(comma),$(strip $(EXPORTS)))

-include $(WASM_OBJECTS:.o=.d)
