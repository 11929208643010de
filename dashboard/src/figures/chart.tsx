import * as Plot from '@observablehq/plot';
import { type ReactElement, useLayoutEffect } from 'react';
import { legend, type Series } from './series';
import { useWidth } from './use-width';

interface ChartProps {
  /** What the chart shows, for those who cannot see it. */
  readonly description: string;
  readonly series?: readonly Series[];
  /** Where there is less room, the chart scrolls. */
  readonly minWidth?: number;
  readonly options: Plot.PlotOptions;
}

/** An Observable Plot chart as wide as its place, in the house style. */
export function Chart({ description, series = [], minWidth = 0, options }: ChartProps): ReactElement {
  const [box, room] = useWidth<HTMLDivElement>();
  useLayoutEffect(() => {
    if (room === 0) return;
    const width = Math.max(room, minWidth);
    const { marginLeft = 56, marginRight = 16, height = 290, x, y, marks = [] } = options;
    const key = legend(series, room - marginLeft);
    const marginTop = 12 + key.height;
    const axis = { labelAnchor: 'center', labelArrow: 'none', line: true, tickSize: 4 } as const;
    const chart = Plot.plot({
      marginBottom: 44,
      ...options,
      width,
      height: height + key.height,
      marginTop,
      marginLeft,
      marginRight,
      className: 'chart',
      x: { ...axis, ...x },
      y: { ...axis, grid: true, ...y },
      marks: [...marks, key.marks(marginTop)],
    });
    // Plot's inline style sheet would break the content security policy, and its labels on plain groups break ARIA.
    chart.querySelector('style')?.remove();
    for (const group of chart.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
    chart.setAttribute('role', 'img');
    chart.setAttribute('aria-label', description);
    box.current?.replaceChildren(chart);
  }, [box, room, minWidth, description, series, options]);
  return <div ref={box} className="scroller" tabIndex={minWidth > room ? 0 : undefined} />;
}
