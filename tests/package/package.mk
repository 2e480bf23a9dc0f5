# The C core as a plain library, for the docs' C example.
PLAIN_OBJECTS := $(C_SOURCES:%.c=build/plain/%.o)

build/plain/%.o: %.c | need-clang
	@mkdir -p $(@D)
	@clang $(filter-out -W%,$(C_FLAGS)) -MMD -MP -c $< -o $@

build/plain/libtreeq.a: $(PLAIN_OBJECTS)
	@rm -f $@ && $(AR) qcs $@ $^

test: build/plain/libtreeq.a

.PHONY: test-git-install
test-git-install: $(NPM_PACKAGES)
	node --test --test-reporter=spec tests/package/from-git.mjs

-include $(PLAIN_OBJECTS:.o=.d)
