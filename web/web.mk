# The playground, dist/site/, and the element, dist/treeq-embed.js. One script builds both.
WEB_SOURCES := $(shell find web src listings -type f) $(shell find wasm -name '*.ts')
.PHONY: serve

all: dist/treeq-embed.js dist/site/index.html

dist/treeq-embed.js: dist/site/index.html
	@test -f $@ || node web/build.mjs
	@touch $@

dist/site/index.html: dist/treeq.wasm $(WEB_SOURCES) scripts/bundle.mjs $(NPM_PACKAGES)
	node web/build.mjs

serve: all
	@node web/serve.mjs
