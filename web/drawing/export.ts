const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "opacity",
];
const TYPE = ["font-family", "font-size", "font-weight", "text-anchor"];

/** The whole figure as a file that needs no style sheet, whatever the zoom. */
export function exportSvg(original: SVGSVGElement, background: string): Blob {
  const copy = original.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  for (const [i, element] of original.querySelectorAll("*").entries()) {
    const style = getComputedStyle(element);
    for (const name of element.tagName === "text" ? [...PAINT, ...TYPE] : PAINT)
      copies[i]?.setAttribute(name, style.getPropertyValue(name));
  }
  copy.querySelector("g")?.removeAttribute("transform");
  for (const name of ["style", "tabindex", "class"]) copy.removeAttribute(name);

  const { x, y, width, height } = original.viewBox.baseVal;
  const paper = document.createElementNS(copy.namespaceURI, "rect");
  for (const [name, value] of Object.entries({ x, y, width, height, fill: background }))
    paper.setAttribute(name, `${value}`);
  copy.prepend(paper);
  copy.setAttribute("width", `${width}`);
  copy.setAttribute("height", `${height}`);
  // Lit leaves comments to mark its parts.
  const text = new XMLSerializer().serializeToString(copy).replace(/<!--.*?-->/g, "");
  return new Blob([text], { type: "image/svg+xml" });
}
