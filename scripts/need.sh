#!/bin/sh
# usage: need.sh TOOL
# Installs a missing tool with apt or Homebrew, saying so first. Elsewhere it names what to install.
set -eu
tool=$1

case $tool in
  emcc) name=Emscripten apt=emscripten brew=emscripten ;;
  npm) name="Node.js 20 or later, with npm" apt="nodejs npm" brew=node ;;
  chromium) name=Chromium apt=chromium brew="--cask google-chrome" ;;
  clang) name="Clang with its sanitizers" apt="clang libclang-rt-dev" brew=llvm ;;
  clang-format) name=clang-format apt=clang-format brew=clang-format ;;
  clang-tidy) name=clang-tidy apt=clang-tidy brew=llvm ;;
  *) echo "need.sh: unknown tool $tool" >&2 && exit 2 ;;
esac

has() { command -v "$1" >/dev/null 2>&1; }

present() {
  case $tool in
    chromium) sh "$(dirname "$0")/find-chromium.sh" >/dev/null ;;
    # Debian's Emscripten brings a Clang that has no sanitizer runtime.
    clang) echo 'int main(void) { return 0; }' | clang -fsanitize=address -xc - -o /dev/null 2>/dev/null ;;
    *) has "$tool" ;;
  esac
}

present && exit 0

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
echo "treeq needs $name. Please install it, put it on PATH, and run make again." >&2
exit 1
