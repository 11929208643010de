import * as Plot from '@observablehq/plot';
import { Fragment, type ReactElement } from 'react';
import { countAxis } from '../../figures/axes';
import { Chart } from '../../figures/chart';
import { Figure } from '../../figures/figure';
import { dotStyle, lineStyle, type Series, seriesAt } from '../../figures/series';
import { functionTitle, sizeOf } from '../../ui/format';
import { Section } from '../../ui/layout';
import { Empty } from '../../ui/states';
import { LatticeLink } from './lattice-link';
import type { AtlasFunction } from './operations';

const FRONT: Series = seriesAt(0, 'verified lattices');
const CLAIMS: Series = seriesAt(1, 'published claims', true);

export function TradeOffSection({ fn }: { fn: AtlasFunction }): ReactElement {
  const front = fn.paretoFront.filter(({ criticalPath }) => criticalPath !== null).toReversed();
  const claims = fn.claims.filter(({ criticalPath, area }) => criticalPath !== null && area !== null);
  const points = [...front, ...claims];
  const place = { x: 'criticalPath', y: 'area' };
  return (
    <Section title="Area against delay">
      {front.length === 0 ? (
        <Empty title="No lattice has a known critical path.">
          It is too costly to find on lattices this large.
        </Empty>
      ) : (
        <>
          <p>
            Unbeaten in area and delay together:{' '}
            {front.map((lattice, at) => (
              <Fragment key={lattice.id}>
                {at > 0 && ', '}
                <LatticeLink fn={fn} lattice={lattice} /> with a critical path of {lattice.criticalPath}
              </Fragment>
            ))}
            .
          </p>
          <Figure
            title="Pareto front"
            fileName={`${functionTitle(fn)}-area-delay`}
            caption="Lower and further left is better. The dotted line is the proved bound on the area."
          >
            <Chart
              description="Area against critical path"
              series={claims.length > 0 ? [FRONT, CLAIMS] : [FRONT]}
              options={{
                x: countAxis(
                  'Critical path (switches)',
                  points.map(({ criticalPath }) => criticalPath ?? 0),
                ),
                y: countAxis('Area (switches)', [fn.lowerBound.area, ...points.map(({ area }) => area ?? 0)]),
                marks: [
                  Plot.ruleY([fn.lowerBound.area], { stroke: 'var(--muted)', strokeDasharray: '1 3' }),
                  Plot.dot(claims, {
                    ...place,
                    ...dotStyle(CLAIMS),
                    r: 5.5,
                    title: (claim) => `${claim.algorithm.name}: ${sizeOf(claim)}`,
                  }),
                  Plot.line(front, { ...place, ...lineStyle(FRONT), curve: 'step-after' }),
                  Plot.dot(front, { ...place, ...dotStyle(FRONT) }),
                  Plot.text(front, { ...place, text: sizeOf, dx: 9, dy: -11, textAnchor: 'start' }),
                ],
              }}
            />
          </Figure>
        </>
      )}
    </Section>
  );
}
