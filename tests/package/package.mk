# The C core as a library with no sanitizer, for the docs' C example.
build/counted/libtreeq.a: $(C_SOURCES:%.c=build/counted/%.o)
	@rm -f $@ && $(AR) qcs $@ $^

test: build/counted/libtreeq.a

.PHONY: test-git-install
test-git-install: $(NPM_PACKAGES)
	node --test --test-reporter=spec tests/package/from-git.mjs
