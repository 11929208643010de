// What follows from a class's visible layouts. A class has few, so none of it is stored.
import type { LayoutRow } from './layouts.js';

/** Those that no other beats in both area and layers, from the fewest layers up. Of equals, the earliest. */
export function layoutFront(layouts: readonly LayoutRow[]): LayoutRow[] {
  const area = ({ rows, cols }: LayoutRow): number => rows * cols;
  const order = layouts.toSorted((a, b) => a.layerCount - b.layerCount || area(a) - area(b) || byAge(a, b));
  return improving(order, area);
}

/** Each layout that had the least volume when it arrived, oldest first. */
export function volumeHistory(layouts: readonly LayoutRow[]): LayoutRow[] {
  return improving(layouts.toSorted(byAge), ({ volume }) => volume);
}

/** The least volume in at most so many layers. Of equals, the earliest. */
export function volumeRecord(
  layouts: readonly LayoutRow[],
  maxLayers: number = Infinity,
): LayoutRow | undefined {
  return volumeHistory(layouts.filter(({ layerCount }) => layerCount <= maxLayers)).at(-1);
}

function byAge(a: LayoutRow, b: LayoutRow): number {
  return a.createdAt.getTime() - b.createdAt.getTime() || a.id - b.id;
}

/** Those that measure less than all before them. */
function improving(layouts: readonly LayoutRow[], measure: (layout: LayoutRow) => number): LayoutRow[] {
  const kept: LayoutRow[] = [];
  for (const layout of layouts)
    if (kept.length === 0 || measure(layout) < measure(kept[kept.length - 1])) kept.push(layout);
  return kept;
}
