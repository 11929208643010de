import * as Plot from '@observablehq/plot';
import { Fragment, type ReactElement } from 'react';
import { Link } from 'wouter';
import { countAxis, logAxis } from '../../figures/axes';
import { Chart } from '../../figures/chart';
import { Figure } from '../../figures/figure';
import { dotStyle, lineStyle, type Series, seriesAt } from '../../figures/series';
import { withParameters } from '../../ui/address';
import { functionTitle, numberText, sizeOf } from '../../ui/format';
import { Section } from '../../ui/layout';
import { Empty } from '../../ui/states';
import { Layers } from './layers';
import { LayoutLink } from './layout-link';
import type { AtlasFunction } from './operations';

const FRONT: Series = seriesAt(0, 'checked layouts');
const CLAIM: Series = seriesAt(1, 'best published claim', true);

function FrontChart({ fn }: { fn: AtlasFunction }): ReactElement {
  const { layoutFront: front, bestLayoutClaim: claim, best } = fn;
  const claims = claim
    ? [{ ...claim, layerCount: Number(claim.layers), area: Number(claim.rows) * Number(claim.cols) }]
    : [];
  const points = [...front, ...claims];
  const least = best ? [best.area] : [];
  const place = { x: 'layerCount', y: 'area' };
  return (
    <div className="stack">
      <p>
        Unbeaten in area and layers together:{' '}
        {front.map((layout, at) => (
          <Fragment key={layout.id}>
            {at > 0 && ', '}
            <LayoutLink fn={fn} layout={layout} />
          </Fragment>
        ))}
        .
      </p>
      <Figure
        title="Area against layers"
        fileName={`${functionTitle(fn)}-area-layers`}
        caption="Lower and further left is better. The dotted line is the least lattice, wired or not."
      >
        <Chart
          description="Area against the number of layers"
          series={claim ? [FRONT, CLAIM] : [FRONT]}
          options={{
            x: countAxis(
              'Layers',
              points.map(({ layerCount }) => layerCount),
            ),
            y: logAxis('Area (switches)', [...least, ...points.map(({ area }) => area)], 1.3),
            marks: [
              Plot.ruleY(least, { stroke: 'var(--muted)', strokeDasharray: '1 3' }),
              Plot.dot(claims, { ...place, ...dotStyle(CLAIM), r: 5.5, title: sizeOf }),
              Plot.line(front, { ...place, ...lineStyle(FRONT), curve: 'step-after' }),
              Plot.dot(front, {
                ...place,
                ...dotStyle(FRONT),
                title: ({ volume }) => `volume ${numberText(volume)}`,
              }),
              Plot.text(front, { ...place, text: sizeOf, dx: 6, dy: -11, textAnchor: 'start' }),
            ],
          }}
        />
      </Figure>
    </div>
  );
}

export function BuildableSection({ fn }: { fn: AtlasFunction }): ReactElement {
  const search = withParameters('/synthesize', { function: fn.label ?? `id:${fn.id}`, objective: 'volume' });
  return (
    <Section title="The buildable record" tools={<Link href={search}>Search for less volume</Link>}>
      {fn.volumeRecord ? (
        <div className="columns">
          <Layers fn={fn} layout={fn.volumeRecord} />
          <FrontChart fn={fn} />
        </div>
      ) : (
        <Empty title="No layout is stored yet.">The least lattice may be too dense to wire.</Empty>
      )}
    </Section>
  );
}
