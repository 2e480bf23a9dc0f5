# How each file of the module is optimised. Scripts carry the module, so its size has a budget.
# The first row that matches a file counts. With -Os and -Oz emcc turns inlining off, which here adds bytes.
OPTIMISE_LEVELS := uninlined smallest small fast

# The 128-bit fallback: inlining its summaries would cost kilobytes.
FILES_uninlined := src/query/updates/wide.c
FLAGS_uninlined := -Oz -fno-inline

# No solve spends its time here. Clean text stays in the scanner and the reader's bulk loops.
FILES_smallest := %/naive.c %/naive_tree.c %/question.c src/query/find_algorithm.c src/api/schedule_plan.c src/live/% \
  src/judge/generate/% wasm/module/trace% $(patsubst %,src/base/%.c,error names text) \
  $(patsubst %,src/judge/%.c,catalogue convert packed printer problem) \
  $(patsubst %,src/judge/read/%.c,cases parts paste refusal) \
  $(patsubst %,src/judge/scan/%.c,frame headings stream)
FLAGS_smallest := -Oz -finline-functions

# These look at each item once.
FILES_small := src/api/% src/query/choice/% src/tree/ring.c src/tree/strands.c \
  $(patsubst %,src/judge/%.c,solve read/operands read/operations scan/leap scan/token)
FLAGS_small := -Os -finline-functions

# Vector code is written by hand, and unrolling costs more bytes than it saves time.
FILES_fast := %
FLAGS_fast := -O3 -fno-unroll-loops -fno-vectorize -fno-slp-vectorize

optimise = $(FLAGS_$(firstword $(foreach level,$(OPTIMISE_LEVELS),$(if $(filter $(FILES_$(level)),$(1)),$(level)))))
