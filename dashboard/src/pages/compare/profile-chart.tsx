import * as Plot from '@observablehq/plot';
import type { ReactElement } from 'react';
import { logAxis } from '../../figures/axes';
import { Chart } from '../../figures/chart';
import { Figure } from '../../figures/figure';
import { dotStyle, lineStyle } from '../../figures/series';
import { type Charted, profileSteps } from './model';

const MARKERS: number = 5;

export function ProfileChart({ suite, measure, contenders }: Charted): ReactElement {
  const end =
    Math.max(1.2, ...contenders.flatMap(({ outcomes }) => outcomes.map(({ ratio }) => ratio))) ** 1.05;
  const noun = measure.toLowerCase();
  const place = { x: 'ratio', y: 'share' };
  const marks = contenders.map((contender, at) => {
    const steps = profileSteps(
      contender.outcomes.map(({ ratio }) => ratio),
      end,
    );
    // Staggered, so that lines which coincide can still be told apart.
    const markers = Array.from(
      { length: MARKERS },
      (_, nth) => end ** ((nth + at / contenders.length) / MARKERS),
    ).map((ratio) => ({ ratio, share: steps.findLast((step) => step.ratio <= ratio)?.share }));
    return [
      Plot.line(steps, { ...place, ...lineStyle(contender), curve: 'step-after' }),
      Plot.dot(markers, { ...place, ...dotStyle(contender), r: 3.5 }),
    ];
  });
  return (
    <Figure
      title="Performance profile"
      fileName={`${suite}-profile`}
      caption={`The share of the functions on which an algorithm is within a factor τ of the smallest ${noun} among those compared. Higher is better. Claims are dashed and hollow.`}
    >
      <Chart
        description={`A performance profile of ${noun}. The tables below hold its figures.`}
        series={contenders}
        options={{
          height: 330,
          x: { ...logAxis(`Factor τ over the smallest ${noun}`, [1, end]), insetLeft: 8 },
          y: { domain: [0, 1], label: 'Share of functions', tickFormat: '.0%', ticks: 5, insetBottom: 6 },
          marks,
        }}
      />
    </Figure>
  );
}
