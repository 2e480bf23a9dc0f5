# The npm package: dist/treeq.js and its types.
PACKAGE_SOURCES := $(shell find wasm -name '*.ts')

# npm runs `make package` before it packs, and when it installs from git.
.PHONY: package
all: package
package: dist/treeq.js dist/treeq.d.ts dist/cli.js dist/stress.js

dist/treeq.js: dist/treeq.wasm $(PACKAGE_SOURCES) wasm/package/build.mjs $(wildcard scripts/*.mjs) $(NPM_PACKAGES)
	node wasm/package/build.mjs

dist/treeq.d.ts: $(PACKAGE_SOURCES) wasm/package/tsconfig.types.json $(NPM_PACKAGES)
	rm -rf dist/types
	npx tsc -p wasm/package/tsconfig.types.json
	echo 'export * from "./types/package/index.js";' > $@
