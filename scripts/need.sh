#!/bin/sh
# usage: need.sh [--check] TOOL
# Installs a missing tool with apt or Homebrew, saying so first. Elsewhere it names what to install.
# With --check, it only tells by its exit status whether the tool is there.
set -eu
only_check=false
[ "$1" != --check ] || { only_check=true && shift; }
tool=$1
least_node=20

case $tool in
  emcc) name=Emscripten apt=emscripten brew=emscripten ;;
  node) name="Node.js $least_node or later, with npm" apt="nodejs npm" brew=node ;;
  chromium) name=Chromium apt=chromium brew="--cask google-chrome" ;;
  clang) name="Clang with its sanitizers" apt="clang libclang-rt-dev" brew=llvm ;;
  libfuzzer) name="Clang with libFuzzer" apt="clang libclang-rt-dev" brew=llvm ;;
  clang-format) name=clang-format apt=clang-format brew=clang-format ;;
  clang-tidy) name=clang-tidy apt=clang-tidy brew=llvm ;;
  *) echo "need.sh: unknown tool $tool" >&2 && exit 2 ;;
esac

# Homebrew keeps its LLVM off the PATH. The Makefile looks in the same places.
PATH="/opt/homebrew/opt/llvm/bin:/usr/local/opt/llvm/bin:$PATH"

has() { command -v "$1" >/dev/null 2>&1; }
links_with() { echo "$2" | clang "-fsanitize=$1" -xc - -o /dev/null 2>/dev/null; }
node_is_old() { has node && [ "$(node --version | sed 's/^v//; s/\..*//')" -lt $least_node ]; }

present() {
  case $tool in
    chromium) sh "$(dirname "$0")/find-chromium.sh" >/dev/null ;;
    # Debian's Emscripten brings a Clang that has no sanitizer runtime.
    clang) links_with address 'int main(void) { return 0; }' ;;
    libfuzzer) links_with fuzzer 'int LLVMFuzzerTestOneInput(void *data, long size) { return 0; }' ;;
    node) has node && has npm && ! node_is_old ;;
    *) has "$tool" ;;
  esac
}

# Installing cannot mend this: Debian 12's own Node is 18.
refuse_old_node() {
  if [ "$tool" = node ] && node_is_old; then
    echo "treeq needs Node.js $least_node or later, but $(command -v node) is $(node --version)." >&2
    echo "Install a newer one from nodejs.org or with a version manager, and run make again." >&2
    exit 1
  fi
}

present && exit 0
! $only_check || exit 1
refuse_old_node

if has apt-get; then
  echo "Installing $name: apt-get install $apt"
  sudo=
  [ "$(id -u)" -eq 0 ] || sudo=sudo
  # make may ask for two tools at once, and apt takes one caller at a time.
  flock "$0" $sudo env DEBIAN_FRONTEND=noninteractive \
    sh -c "apt-get update -qq && apt-get install -y -qq --no-install-recommends $apt" || true
elif has brew; then
  echo "Installing $name: brew install $brew"
  brew install $brew || true
fi

present && exit 0
refuse_old_node
echo "treeq needs $name. Please install it, put it on PATH, and run make again." >&2
exit 1
