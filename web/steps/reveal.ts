const MARGIN = 8;

/** Scrolls only `panel`, where scrollIntoView would move the page too. What is too tall shows its top. */
export function reveal(panel: Element, first: Element, last = first): void {
  const { top, bottom, height } = panel.getBoundingClientRect();
  const [from, to] = [first.getBoundingClientRect().top, last.getBoundingClientRect().bottom];
  if (from >= top && to <= bottom) return;
  panel.scrollTop += from - top - Math.max(MARGIN, (height - (to - from)) / 2);
}
