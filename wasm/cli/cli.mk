# The command line, dist/cli.js, and the stress tester, dist/stress.js. Both import dist/treeq.js.
all: dist/cli.js dist/stress.js

dist/cli.js dist/stress.js: dist/%.js: $(shell find wasm -name '*.ts') package.json wasm/cli/build.mjs \
  $(wildcard scripts/*.mjs) $(NPM_PACKAGES)
	node wasm/cli/build.mjs $*
