const INHERITED: readonly string[] = [
  'fill',
  'stroke',
  'stroke-width',
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
];

/** Writes what the page's style sheets gave each element into its attributes, where it differs from its parent's. */
function paintAttributes(element: Element, inherited: readonly string[]): (() => void)[] {
  const style = getComputedStyle(element);
  const values = INHERITED.map((property) => style.getPropertyValue(property));
  const write = (): void => {
    for (const name of ['class', 'style', 'aria-label']) element.removeAttribute(name);
    INHERITED.forEach((property, at) => {
      if (values[at] === inherited[at]) element.removeAttribute(property);
      else element.setAttribute(property, values[at]);
    });
  };
  return [write, ...Array.from(element.children).flatMap((child) => paintAttributes(child, values))];
}

/** A drawing on the page as a file for a paper: in the light colours, and with no need of a style sheet. */
export function standaloneSvg(drawing: SVGSVGElement): string {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const paper = document.createElement('div');
  paper.className = 'paper';
  paper.append(copy);
  document.body.append(paper);
  // All styles are read before any is written, or the browser would work them out again for each element.
  for (const write of paintAttributes(copy, [])) write();
  paper.remove();
  return `${new XMLSerializer().serializeToString(copy)}\n`;
}
