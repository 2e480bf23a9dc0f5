// uPlot hands `navigator.language` to Intl as it loads, and some systems report a tag such as "en-US@posix".
try {
  new Intl.NumberFormat(navigator.language);
} catch {
  Object.defineProperty(navigator, "language", { value: "en" });
}
