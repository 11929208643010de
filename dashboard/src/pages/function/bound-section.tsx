import * as Plot from '@observablehq/plot';
import type { ReactElement } from 'react';
import { graphql } from '#operations';
import type { ShapeStatus, ShapesQuery } from '#types';
import { useQuery } from '../../api/use-query';
import { wholeTicks } from '../../figures/axes';
import { Chart } from '../../figures/chart';
import { Figure } from '../../figures/figure';
import { dotStyle, type Series } from '../../figures/series';
import { functionTitle, numberText, sizeOf } from '../../ui/format';
import { Section } from '../../ui/layout';
import { Loaded } from '../../ui/states';
import type { AtlasFunction } from './operations';
import { RefutationTable } from './refutation-table';

type Shape = NonNullable<ShapesQuery['function']>['shapes'][number];

const SHAPES = graphql(`
  query Shapes($ref: FunctionRef!, $maxRows: Int!, $maxCols: Int!) {
    function(ref: $ref) {
      shapes(maxRows: $maxRows, maxCols: $maxCols) { rows cols status }
      refutations { rows cols maxDelay basis contributor { name } createdAt }
    }
  }
`);

const STATUSES: Readonly<Record<ShapeStatus, Series & { readonly tint: string }>> = {
  FOUND: {
    name: 'found',
    symbol: 'circle',
    colour: 'var(--series-0)',
    tint: 'var(--info-tint)',
    claimed: false,
  },
  OPEN: { name: 'open', symbol: 'circle', colour: 'var(--muted)', tint: 'var(--surface)', claimed: true },
  REFUTED: {
    name: 'refuted by SAT',
    symbol: 'times',
    colour: 'var(--series-1)',
    tint: 'var(--bad-tint)',
    claimed: false,
  },
  EXCLUDED: {
    name: 'refuted by a theorem',
    symbol: 'plus',
    colour: 'var(--muted)',
    tint: 'var(--plain-tint)',
    claimed: false,
  },
};

const [LEAST_SIDE, MOST_SIDE] = [8, 24];

function ShapeGrid({ fn, shapes }: { fn: AtlasFunction; shapes: readonly Shape[] }): ReactElement {
  const [rows, cols] = [
    Math.max(...shapes.map((shape) => shape.rows)),
    Math.max(...shapes.map((shape) => shape.cols)),
  ];
  const best = shapes.filter((shape) => shape.rows === fn.best?.rows && shape.cols === fn.best.cols);
  const place = { x: 'cols', y: 'rows' };
  const smallerOpen = shapes.filter(
    (shape) => shape.status === 'OPEN' && shape.rows * shape.cols < (fn.best?.area ?? Infinity),
  );
  const summary =
    smallerOpen.length === 0
      ? 'No smaller shape here is open.'
      : `Smaller and still open: ${smallerOpen.slice(0, 8).map(sizeOf).join(', ')}${smallerOpen.length > 8 ? ` and ${smallerOpen.length - 8} more` : ''}.`;
  return (
    <Figure
      title="Shapes"
      fileName={`${functionTitle(fn)}-shapes`}
      caption={`Which grids the function fits${best.length > 0 ? ', with the best one framed' : ''}. ${summary}`}
    >
      <Chart
        description={`Shapes up to ${rows} by ${cols}, marked found, refuted or open`}
        series={Object.values(STATUSES)}
        options={{
          height: 56 + Math.min(rows * 30, 340),
          padding: 0.08,
          x: { type: 'band', label: 'Columns', line: false, tickSize: 0, ticks: wholeTicks(1, cols, 14) },
          y: {
            type: 'band',
            label: 'Rows',
            line: false,
            tickSize: 0,
            ticks: wholeTicks(1, rows, 14),
            grid: false,
          },
          marks: [
            Object.entries(STATUSES).map(([status, series]) => {
              const these = shapes.filter((shape) => shape.status === status);
              return [
                Plot.cell(these, {
                  ...place,
                  fill: series.tint,
                  title: (shape: Shape) => `${sizeOf(shape)}: ${series.name}`,
                }),
                Plot.dot(these, {
                  ...place,
                  ...dotStyle(series),
                  r: Math.max(rows, cols) > 14 ? 2.2 : 3.2,
                  pointerEvents: 'none',
                }),
              ];
            }),
            Plot.cell(best, { ...place, stroke: 'var(--ink)', strokeWidth: 2 }),
          ],
        }}
      />
    </Figure>
  );
}

export function BoundSection({ fn }: { fn: AtlasFunction }): ReactElement {
  const side = (length: number = 0): number => Math.min(MOST_SIDE, Math.max(LEAST_SIDE, length + 3));
  const query = useQuery(SHAPES, {
    ref: { id: fn.id },
    maxRows: side(fn.best?.rows),
    maxCols: Math.max(12, side(fn.best?.cols)),
  });
  return (
    <Section title="The bound, and why it holds">
      <p>
        <strong>At least {numberText(fn.lowerBound.area)}.</strong> {fn.lowerBound.reason}
      </p>
      <Loaded query={query} what="the shapes">
        {(data) =>
          data.function && (
            <>
              <ShapeGrid fn={fn} shapes={data.function.shapes} />
              {data.function.refutations.length > 0 && (
                <RefutationTable fn={fn} refutations={data.function.refutations} />
              )}
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
