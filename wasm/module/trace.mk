# The traced copies. These files are compiled a second time, for size and with their TQ_TRACE lines
# switched on. Whatever they define gets the prefix traced_, so that copies call only copies.
TRACED := tree/euler mo/window mo/euler_window mo/path_window
TRACED += $(foreach question,distinct couples mex,query/path_$(question)/mo query/path_$(question)/mo_walk)
TRACED += query/range_distinct/mo query/subtree_distinct/small_to_large
TRACED += mo/time_axis query/range_distinct_dynamic/mo_time query/path_score/mo_time
TRACED += query/subtree_frequent/mo query/subtree_frequent/small_to_large
TRACED += query/updates/updatable $(patsubst %,query/%/hld,ring_best_run path_best_run path_max path_sum)
TRACED += tree/depth_profiles $(addprefix query/ball_union/,spread centroid overlaps)
TRACED += tree/block_cut query/sad_pairs/cut_tree query/sad_pairs/small_to_large
TRACED += tree/lifting query/lca/binary_lifting query/lca/hld
# Functions whose copy is written out in this folder.
WRITTEN_COPIES := tq_order_points

TRACED_SOURCES := $(TRACED:%=src/%.c)
TRACE_OBJECTS := $(TRACED:%=build/traced/%.o) build/traced/algorithms.o \
  $(patsubst %.c,build/wasm/%.o,$(wildcard wasm/module/trace*.c))
WASM_OBJECTS += $(TRACE_OBJECTS)
EXPORTS += _tq_trace
dist/treeq.wasm: $(TRACE_OBJECTS)

build/traced/names.h: $(TRACED_SOURCES) wasm/module/trace.mk
	@mkdir -p $(@D)
	@{ printf '%s\n' $(WRITTEN_COPIES); \
	   sed -n '/^static/d; /^typedef/d; s/^[a-z][^(=]*[ *]\(tq_[a-z0-9_]*\) *[(=].*/\1/p' $(TRACED_SOURCES); \
	 } | sed 's/.*/#define & traced_&/' > $@

build/traced/%.o: src/%.c build/traced/names.h wasm/module/optimise.mk | need-emcc
	@mkdir -p $(@D)
	@echo emcc -DTQ_TRACING $<
	@emcc $(C_FLAGS) $(WASM_FLAGS) $(FLAGS_smallest) -DTQ_TRACING -include build/traced/names.h -MMD -MP -c $< -o $@

# The list of every algorithm in those files.
LIST_ALGORITHMS = sed -n 's/^const tq_algorithm \(tq_[a-z0-9_]*\) =.*/$(1)/p' $(TRACED_SOURCES)
build/traced/algorithms.c: $(TRACED_SOURCES) wasm/module/trace.mk
	@mkdir -p $(@D)
	@{ echo '#include "query/question.h"'; \
	   $(call LIST_ALGORITHMS,extern const tq_algorithm traced_\1;); \
	   echo 'const tq_algorithm *const tq_traced_algorithms[] = {'; \
	   $(call LIST_ALGORITHMS,\&traced_\1$(comma)); \
	   echo 'NULL};'; \
	 } > $@

build/traced/algorithms.o: build/traced/algorithms.c src/query/question.h | need-emcc
	@emcc $(C_FLAGS) $(WASM_FLAGS) -Oz -c $< -o $@

-include $(TRACE_OBJECTS:.o=.d)
