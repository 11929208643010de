import * as Plot from '@observablehq/plot';
import type { ReactElement } from 'react';
import { graphql } from '#operations';
import type { GateCountsQuery } from '#types';
import { useQuery } from '../../api/use-query';
import { countAxis, logAxis } from '../../figures/axes';
import { Chart } from '../../figures/chart';
import { Figure } from '../../figures/figure';
import { dotStyle, lineStyle, type Series, seriesAt } from '../../figures/series';
import { ClaimBadge } from '../../ui/badges';
import { Citations } from '../../ui/citations';
import { numberText } from '../../ui/format';
import { Section } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Empty, Loaded } from '../../ui/states';
import { type Column, Table } from '../../ui/table';

type Claim = GateCountsQuery['hypertermClaims'][number];

const GATE_COUNTS = graphql(`
  query GateCounts {
    hypertermClaims {
      units gates status
      source { key citation }
      problem { separateGates best { counts { gates hypergates } } }
    }
  }
`);

const verifiedGates = ({ problem }: Claim): number | undefined => problem.best?.counts.gates;

const LINES: readonly (Series & { readonly y: (claim: Claim) => number | undefined })[] = [
  { ...seriesAt(0, 'best verified hyperterm'), y: verifiedGates },
  { ...seriesAt(1, 'published claim', true), y: ({ gates }) => gates },
  {
    ...seriesAt(2, 'one circuit for each k'),
    colour: 'var(--muted)',
    y: ({ problem }) => problem.separateGates,
  },
];

const COLUMNS: readonly Column<Claim>[] = [
  { name: 'n', numeric: true, cell: ({ units }) => units },
  { name: 'Separate', numeric: true, cell: ({ problem }) => numberText(problem.separateGates) },
  {
    name: 'Claimed',
    numeric: true,
    cell: ({ gates }) => <span className="claimed">{numberText(gates)}</span>,
  },
  { name: 'Verified', numeric: true, cell: (claim) => <strong>{numberText(verifiedGates(claim))}</strong> },
  { name: 'Hypergates', numeric: true, cell: ({ problem }) => numberText(problem.best?.counts.hypergates) },
  { name: 'Claim is', cell: ({ status }) => <ClaimBadge status={status} /> },
];

function CountsChart({ claims }: { claims: readonly Claim[] }): ReactElement {
  return (
    <Figure
      title="Gates for all k-out-of-n diagrams"
      fileName="hyperterm-gates"
      caption="The paper counts canonical trees. The verified ones need not be canonical, which is why they can be smaller."
    >
      <Chart
        description="Gate counts against the number of units. The table holds its figures."
        series={LINES}
        options={{
          height: 440,
          marginLeft: 64,
          x: countAxis(
            'Units n',
            claims.map(({ units }) => units),
          ),
          y: logAxis(
            'Gates',
            LINES.flatMap(({ y }) => claims.flatMap((claim) => y(claim) ?? [])),
            1.6,
          ),
          marks: LINES.map(({ y, ...series }) => [
            Plot.line(claims, { ...lineStyle(series), x: 'units', y }),
            Plot.dot(claims, { ...dotStyle(series), r: 3, x: 'units', y }),
          ]),
        }}
      />
    </Figure>
  );
}

export function GateCounts(): ReactElement {
  const query = useQuery(GATE_COUNTS, {});
  return (
    <Section title="Gate counts against the paper’s" tools={<QueryLink query={query} />}>
      <Loaded query={query} what="the gate counts, which are computed on the first visit">
        {({ hypertermClaims: claims }) =>
          claims.length === 0 ? (
            <Empty title="The atlas has no published gate counts." />
          ) : (
            <>
              <div className="columns">
                <CountsChart claims={claims} />
                <Table label="gate counts" columns={COLUMNS} rows={claims} />
              </div>
              <Citations claims={claims} />
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
