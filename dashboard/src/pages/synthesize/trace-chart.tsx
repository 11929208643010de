import * as Plot from '@observablehq/plot';
import type { ReactElement } from 'react';
import { countAxis } from '../../figures/axes';
import { Chart } from '../../figures/chart';
import { Figure } from '../../figures/figure';
import { dotStyle, lineStyle, type Series, seriesAt } from '../../figures/series';
import type { Sighting } from './use-job';

const LINES: readonly (Series & { readonly y: 'area' | 'bound' })[] = [
  { ...seriesAt(0, 'best lattice'), y: 'area' },
  { ...seriesAt(2, 'proved bound'), y: 'bound' },
];

/** `seconds` is how long the job has run, which may be past its last change. */
export function TraceChart({
  trace,
  seconds,
}: {
  trace: readonly Sighting[];
  seconds: number;
}): ReactElement {
  const untilNow = [...trace, { ...trace[trace.length - 1], seconds }];
  return (
    <Figure
      title="Progress"
      fileName="progress"
      caption="The search ends early when the area meets the bound."
    >
      <Chart
        description="The best area and the bound over time"
        series={LINES}
        options={{
          height: 220,
          x: { label: 'Run time (s)', domain: [0, Math.max(seconds, 0.1)], insetLeft: 8, ticks: 6 },
          y: countAxis(
            'Area (switches)',
            trace.flatMap(({ area, bound }) => [area ?? [], bound ?? []].flat()),
          ),
          marks: LINES.map(({ y, ...series }) => [
            Plot.line(untilNow, { ...lineStyle(series), x: 'seconds', y, curve: 'step-after' }),
            Plot.dot(
              trace.filter((sighting, at) => sighting[y] !== trace[at - 1]?.[y]),
              { ...dotStyle(series), r: 3, x: 'seconds', y },
            ),
          ]),
        }}
      />
    </Figure>
  );
}
