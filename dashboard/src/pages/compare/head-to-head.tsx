import * as Plot from '@observablehq/plot';
import type { ReactElement } from 'react';
import { logAxis } from '../../figures/axes';
import { Chart } from '../../figures/chart';
import { Figure } from '../../figures/figure';
import { dotStyle, seriesAt } from '../../figures/series';
import { changeAddress, useAddress } from '../../ui/address';
import { Select } from '../../ui/fields';
import type { Charted, Contender } from './model';

export function HeadToHead({ suite, measure, contenders }: Charted): ReactElement {
  const address = useAddress();
  const chosen = (axis: string): Contender | undefined =>
    contenders.find(({ key }) => key === address.get(axis));
  const up = chosen('y') ?? contenders[0];
  const across = chosen('x') ?? contenders.findLast((contender) => contender !== up) ?? up;
  const points = up.outcomes.map(({ label, size }, at) => ({ label, x: across.outcomes[at].size, y: size }));
  const count = (sign: number): number => points.filter(({ x, y }) => Math.sign(y - x) === sign).length;
  const sizes = points.flatMap(({ x, y }) => [x, y]);
  const [x, y] = [across, up].map(({ name }) => logAxis(`${measure}: ${name}`, sizes, 1.25));
  const options = contenders.map(({ key, name }) => [key, name] as const);
  const corner = { fill: 'var(--muted)', lineWidth: 16 };
  return (
    <Figure
      title="Head to head"
      fileName={`${suite}-head-to-head`}
      caption={`One mark for each function, hollow where a side is a claim. They tie on ${count(0)}.`}
    >
      <div className="filters">
        <Select
          label="Vertical"
          value={up.key}
          options={options}
          onChange={(key) => changeAddress({ y: key })}
        />
        <Select
          label="Horizontal"
          value={across.key}
          options={options}
          onChange={(key) => changeAddress({ x: key })}
        />
      </div>
      <Chart
        description={`${up.name} is smaller on ${count(-1)} functions, and ${across.name} on ${count(1)}`}
        options={{
          height: 400,
          x: { ...x, grid: true },
          y,
          marks: [
            Plot.line(
              Array.from(x.domain ?? [], (size) => [size, size]),
              { stroke: 'var(--muted)', strokeWidth: 1 },
            ),
            Plot.text([`${across.name} is smaller on ${count(1)}`], {
              ...corner,
              frameAnchor: 'top-left',
              dx: 10,
              dy: 6,
            }),
            Plot.text([`${up.name} is smaller on ${count(-1)}`], {
              ...corner,
              frameAnchor: 'bottom-right',
              dx: -4,
              dy: -10,
            }),
            Plot.dot(points, {
              ...dotStyle(seriesAt(0, '', up.claimed || across.claimed)),
              fillOpacity: 0.6,
              x: 'x',
              y: 'y',
              title: (point) => `${point.label}: ${point.y} against ${point.x}`,
            }),
          ],
        }}
      />
    </Figure>
  );
}
