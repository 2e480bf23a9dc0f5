#!/bin/sh
# Prints the path of the browser for tests and benchmarks. Set CHROMIUM to choose one.
for browser in "${CHROMIUM:-chromium}" chromium-browser google-chrome \
  "/Applications/Chromium.app/Contents/MacOS/Chromium" \
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
  command -v "$browser" && exit 0
done
exit 1
