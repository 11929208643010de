import * as Plot from '@observablehq/plot';
import type { ReactElement } from 'react';
import { logAxis } from '../../figures/axes';
import { Chart } from '../../figures/chart';
import { Figure } from '../../figures/figure';
import { dotStyle, type Series, seriesAt } from '../../figures/series';
import type { RecordRow } from './use-records';

const BEST: Series = seriesAt(0, 'best verified lattice');
const CLAIM: Series = seriesAt(1, 'best published claim', true);
const BOUND: Series = { ...seriesAt(2, 'proved bound'), colour: 'var(--muted)' };

/** One column for each function: the span from its bound to its best area, with the papers' best beside it. */
export function ClaimsChart({ suite, rows }: { suite: string; rows: readonly RecordRow[] }): ReactElement {
  const points = rows.map(({ label, best, lowerBound, bestClaim }) => ({
    label: label ?? '',
    best: best?.area,
    bound: lowerBound.area,
    claim: bestClaim?.area,
  }));
  const longest = Math.max(...points.map(({ label }) => label.length));
  const marginBottom = 18 + longest * 5.2;
  return (
    <Figure
      title="Records against claims"
      fileName={`${suite}-records`}
      caption="The functions of the table below. The least area lies on the line between the bound and the best lattice."
    >
      <Chart
        description="Best area, bound and published claim of each function in the table"
        series={[BEST, CLAIM, BOUND]}
        minWidth={80 + 13 * points.length}
        options={{
          height: 230 + marginBottom,
          marginBottom,
          x: { type: 'point', domain: points.map(({ label }) => label), label: null, tickRotate: -55 },
          y: logAxis(
            'Area (switches)',
            points.flatMap(({ bound, best, claim }) => [bound, best ?? bound, claim ?? bound]),
            1.2,
          ),
          marks: [
            Plot.ruleX(points, {
              x: 'label',
              y1: 'bound',
              y2: 'best',
              stroke: 'var(--line-strong)',
              strokeWidth: 2,
            }),
            Plot.dot(points, { ...dotStyle(CLAIM), r: 5.5, x: 'label', y: 'claim' }),
            Plot.dot(points, { ...dotStyle(BOUND), r: 2.2, x: 'label', y: 'bound' }),
            Plot.dot(points, {
              ...dotStyle(BEST),
              r: 3,
              x: 'label',
              y: 'best',
              title: (point) => `${point.label}: ${point.best}`,
            }),
          ],
        }}
      />
    </Figure>
  );
}
