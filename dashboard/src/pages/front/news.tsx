import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import { useQuery } from '../../api/use-query';
import { type FunctionName, functionPath } from '../../ui/address';
import { dateText, numberText, sizeOf } from '../../ui/format';
import { Section } from '../../ui/layout';
import { Loaded } from '../../ui/states';
import { Table } from '../../ui/table';

const NEWS = graphql(`
  query News {
    recentRecords(first: 6) { rows cols area createdAt contributor { name } function { id label } }
    openProblems(suite: "published", first: 6) { nodes { id label best { area } lowerBound { area } } }
    leaderboard(first: 6) { contributor { name } records optimal }
  }
`);

function linkTo(fn: FunctionName): ReactElement {
  return <Link href={functionPath(fn)}>{fn.label}</Link>;
}

export function News(): ReactElement {
  return (
    <Loaded query={useQuery(NEWS, {})} what="the news">
      {({ recentRecords, openProblems, leaderboard }) => (
        <div className="columns thirds">
          <Section title="Recent records">
            <Table
              label="recent records"
              rows={recentRecords}
              columns={[
                { name: 'Function', cell: (lattice) => linkTo(lattice.function) },
                { name: 'Size', numeric: true, cell: sizeOf },
                {
                  name: 'Date',
                  cell: ({ createdAt, contributor }) => (
                    <span title={contributor.name}>{dateText(createdAt)}</span>
                  ),
                },
              ]}
            />
          </Section>
          <Section title="Open problems" tools={<Link href="/records?proof=open&sort=gap">All of them</Link>}>
            <Table
              label="open problems"
              rows={openProblems.nodes}
              columns={[
                { name: 'Function', cell: linkTo },
                { name: 'At least', numeric: true, cell: ({ lowerBound }) => numberText(lowerBound.area) },
                { name: 'At most', numeric: true, cell: ({ best }) => numberText(best?.area) },
              ]}
            />
          </Section>
          <Section title="Leaderboard">
            <Table
              label="leaders"
              rows={leaderboard}
              columns={[
                { name: 'Contributor', cell: ({ contributor }) => contributor.name },
                { name: 'Records', numeric: true, cell: ({ records }) => numberText(records) },
                { name: 'Optimal', numeric: true, cell: ({ optimal }) => numberText(optimal) },
              ]}
            />
          </Section>
        </div>
      )}
    </Loaded>
  );
}
