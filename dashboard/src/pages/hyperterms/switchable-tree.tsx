import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import type { SmallTreeQuery } from '#types';
import { counted } from '../../../../src/formats/text';
import type { Hyperterm } from '../../../../src/hyperterm/hyperterm';
import { useQuery } from '../../api/use-query';
import { Figure } from '../../figures/figure';
import { changeAddress, functionPath, useAddress } from '../../ui/address';
import { Segments } from '../../ui/fields';
import { Scroller, Section } from '../../ui/layout';
import { QueryLink } from '../../ui/query-link';
import { Empty, Loaded } from '../../ui/states';
import { TreeDrawing } from './tree-drawing';

type Tree = NonNullable<SmallTreeQuery['hypertermProblem']['best']>;

const SMALL_TREE = graphql(`
  query SmallTree($units: Int!) {
    hypertermProblem(problem: { units: $units }) {
      best {
        counts { gates hypergates }
        algorithm { name }
        modes { label term function { id label } }
        export(format: JSON)
      }
    }
  }
`);

const UNITS: readonly string[] = ['2', '3', '4', '5', '6'];

function Drawn({ tree, k }: { tree: Tree; k: number }): ReactElement {
  const hyperterm: Hyperterm = JSON.parse(tree.export);
  const mode = Math.min(k, tree.modes.length) - 1;
  const { label, term, function: fn } = tree.modes[mode];
  return (
    <>
      <Figure
        title={`The tree in mode ${label}`}
        fileName={`hyperterm-${label}`}
        caption={`${counted(tree.counts.gates, 'gate')}, built by ${tree.algorithm.name}. The round ones, ${counted(tree.counts.hypergates, 'hypergate')}, are AND or OR as their functional variables say.`}
      >
        <Scroller label="The tree’s drawing">
          <TreeDrawing hyperterm={hyperterm} mode={mode} />
        </Scroller>
      </Figure>
      <p role="status">
        In this mode it computes <code>{term}</code>.{' '}
        <Link href={functionPath(fn)}>See that function’s switching lattice</Link>.
      </p>
    </>
  );
}

export function SwitchableTree(): ReactElement {
  const address = useAddress();
  const units = UNITS.find((n) => n === address.get('n')) ?? '4';
  const ks = Array.from({ length: Number(units) }, (_, at) => String(at + 1));
  const k = ks.find((one) => one === address.get('k')) ?? '2';
  const query = useQuery(SMALL_TREE, { units: Number(units) }, { keepPreviousData: true });
  return (
    <Section title="One tree, every mode" tools={<QueryLink query={query} />}>
      <div className="filters">
        <Segments
          label="Units n"
          value={units}
          options={UNITS.map((n) => [n, n])}
          onChange={(n) => changeAddress({ n })}
        />
        <Segments
          label="Mode: true when at least k are"
          value={k}
          options={ks.map((one) => [one, `k = ${one}`])}
          onChange={(one) => changeAddress({ k: one })}
        />
      </div>
      <Loaded query={query} what="the tree">
        {({ hypertermProblem: { best } }) =>
          best ? <Drawn tree={best} k={Number(k)} /> : <Empty title="No tree is known." />
        }
      </Loaded>
    </Section>
  );
}
