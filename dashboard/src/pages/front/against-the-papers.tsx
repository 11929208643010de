import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { graphql } from '#operations';
import { useQuery } from '../../api/use-query';
import { numberText } from '../../ui/format';
import { Section, Stats } from '../../ui/layout';
import { Loaded } from '../../ui/states';

const STANDING = graphql(`
  query AgainstThePapers {
    all: functions(first: 0) { totalCount }
    optimal: functions(filter: { optimal: true }, first: 0) { totalCount }
    records(filter: { suite: "published" }) { totals { claimed claimedArea areaWhereClaimed beaten matched } }
  }
`);

export function AgainstThePapers(): ReactElement {
  return (
    <Section title="Against the papers" tools={<Link href="/suites/published">Function by function</Link>}>
      <Loaded query={useQuery(STANDING, {})} what="the totals">
        {({ all, optimal, records: { totals } }) => (
          <Stats
            stats={[
              {
                name: 'Smaller than in print',
                value: `${totals.beaten} of ${totals.claimed}`,
                note: `functions with a published size. ${totals.matched} are equal`,
              },
              {
                name: 'Their total area',
                value: numberText(totals.areaWhereClaimed),
                note: `against ${numberText(totals.claimedArea)} for the least size in any paper`,
              },
              {
                name: 'Functions in the atlas',
                value: numberText(all.totalCount),
                note: 'that have a label',
              },
              { name: 'Proved optimal', value: numberText(optimal.totalCount), note: 'of those' },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
