import * as Plot from '@observablehq/plot';
import type { ReactElement } from 'react';
import { logAxis } from '../../figures/axes';
import { Chart } from '../../figures/chart';
import { Figure } from '../../figures/figure';
import { dotStyle } from '../../figures/series';
import { secondsText } from '../../ui/format';
import { Empty } from '../../ui/states';
import type { Charted, Outcome } from './model';

/** Papers print quicker runs as 0.00, which a logarithmic axis has no place for. */
const LEAST_SECONDS: number = 0.01;

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function timeOf({ seconds }: Outcome): number {
  return Math.max(LEAST_SECONDS, seconds ?? 0);
}

export function TimeChart({ suite, measure, contenders }: Charted): ReactElement {
  const timed = contenders
    .map((contender) => ({
      ...contender,
      outcomes: contender.outcomes.filter(({ seconds }) => seconds !== null),
    }))
    .filter(({ outcomes }) => outcomes.length > 0);
  if (timed.length === 0) return <Empty title="No run times are known for these algorithms." />;
  const all = timed.flatMap(({ outcomes }) => outcomes);
  const untimed = timed.length < contenders.length ? ' Algorithms without times are left out.' : '';
  const elsewhere = timed.some(({ claimed }) => claimed)
    ? ' Claimed times are from the authors’ machines.'
    : '';
  return (
    <Figure
      title={`${measure} against time`}
      fileName={`${suite}-${measure.toLowerCase()}-time`}
      caption={`A small mark for each function, and a large one for the geometric mean. Lower and further left is better.${elsewhere}${untimed}`}
    >
      <Chart
        description={`Relative ${measure.toLowerCase()} against run time. The tables below hold its figures.`}
        series={timed}
        options={{
          height: 330,
          x: logAxis('Run time (s)', all.map(timeOf), 2),
          y: logAxis(`${measure} over the smallest`, [1.2, ...all.map(({ ratio }) => ratio), 1], 1.04),
          marks: [
            timed.map((contender) =>
              Plot.dot(contender.outcomes, {
                ...dotStyle(contender),
                r: 2.4,
                strokeWidth: 1,
                opacity: 0.55,
                x: timeOf,
                y: 'ratio',
                title: ({ label, size, seconds }: Outcome) => `${label}: ${size} in ${secondsText(seconds)}`,
              }),
            ),
            timed.map((contender) =>
              Plot.dot([contender.outcomes], {
                ...dotStyle(contender),
                r: 7,
                strokeWidth: 2.2,
                x: (outcomes: Outcome[]) => geometricMean(outcomes.map(timeOf)),
                y: (outcomes: Outcome[]) => geometricMean(outcomes.map(({ ratio }) => ratio)),
              }),
            ),
          ],
        }}
      />
    </Figure>
  );
}
