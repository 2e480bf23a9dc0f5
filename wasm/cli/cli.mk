# The command line, dist/cli.js. It imports dist/treeq.js.
all: dist/cli.js

dist/cli.js: $(shell find wasm -name '*.ts') package.json wasm/cli/build.mjs scripts/bundle.mjs $(NPM_PACKAGES)
	node wasm/cli/build.mjs
	@chmod +x $@
