import type { ReactElement } from 'react';
import { useQuery } from '../../api/use-query';
import { changeAddress, useAddress } from '../../ui/address';
import { Select } from '../../ui/fields';
import { PageHeading } from '../../ui/layout';
import { ObjectiveSelect, objectiveIn, objectiveParameter } from '../../ui/objective';
import { Empty, Loaded } from '../../ui/states';
import { SUITES, type Suite, suiteOptions } from '../../ui/suites';
import { ComparisonView } from './comparison-view';
import { EntrantPicker } from './entrant-picker';
import { ENTRANTS, firstChoice } from './model';

/** The first of these that lacks no function opens the page. `chain` needs no import, and has claims. */
const OPENING_SUITES: readonly string[] = ['aksoy-altun-2020-table-I', 'chain'];

const VOLUME_SUITE: string = 'bernasconi-2019-table-1';

function openingSuite(suites: readonly Suite[]): string {
  const complete = suites.filter(({ missingLabels }) => missingLabels.length === 0).map(({ name }) => name);
  return OPENING_SUITES.find((name) => complete.includes(name)) ?? complete[0];
}

function Chooser({ suites }: { suites: readonly Suite[] }): ReactElement {
  const address = useAddress();
  const objective = objectiveIn(address);
  const suite = address.get('suite') ?? (objective === 'VOLUME' ? VOLUME_SUITE : openingSuite(suites));
  const tightestDelay = address.get('delay') === 'tightest';
  const seconds = address.has('seconds') ? Number(address.get('seconds')) || 0 : undefined;
  const query = useQuery(ENTRANTS, { suite, tightestDelay, objective });
  const afresh = { algorithms: null, x: null, y: null, rows: null, seconds: null };
  return (
    <>
      <div className="filters">
        <Select
          label="Suite"
          value={suite}
          options={suiteOptions(suites)}
          onChange={(name) => changeAddress({ suite: name, ...afresh })}
        />
        <ObjectiveSelect
          value={objective}
          onChange={(chosen) => changeAddress({ ...objectiveParameter(chosen), ...afresh })}
        />
        <Select
          label="Delay limit"
          value={tightestDelay ? 'tightest' : ''}
          options={[
            ['', 'None'],
            ['tightest', 'The tightest possible'],
          ]}
          onChange={(delay) => changeAddress({ delay: delay || null, ...afresh })}
        />
      </div>
      <Loaded query={query} what="the algorithms">
        {({ suite: found }) => {
          if (!found?.entrants.length) {
            return (
              <Empty title={found ? 'Nothing has run on this suite yet.' : 'The atlas has no such suite.'}>
                Choose another suite, or run algorithms over one with the mutation <code>startCampaign</code>.
              </Empty>
            );
          }
          const offered = found.entrants.map(({ key }) => key);
          const asked =
            address
              .get('algorithms')
              ?.split(',')
              .filter(Boolean)
              .map((key) => key.replace(/%2C|%25/g, decodeURIComponent)) ?? firstChoice(found.entrants);
          const algorithms = [...new Set(asked)].filter((key) => offered.includes(key));
          const rowsFrom = algorithms.find((key) => key === address.get('rows'));
          const unknown = asked.filter((key) => !offered.includes(key));
          return (
            <>
              <EntrantPicker {...found} suite={suite} chosen={algorithms} />
              {unknown.length > 0 && (
                <p className="notice warn">This suite has no results of {unknown.join(', ')}.</p>
              )}
              {algorithms.length === 0 ? (
                <Empty title="Choose the algorithms to compare." />
              ) : (
                <ComparisonView
                  choice={{
                    suite,
                    algorithms,
                    seconds: seconds || undefined,
                    tightestDelay,
                    objective,
                    rowsFrom,
                    withGaps: rowsFrom !== undefined,
                  }}
                />
              )}
            </>
          );
        }}
      </Loaded>
    </>
  );
}

export default function ComparePage(): ReactElement {
  const query = useQuery(SUITES, {});
  return (
    <>
      <PageHeading title="Compare algorithms">
        The atlas’s own runs start cold, and each of their lattices is verified. A claim is what a paper
        prints for its authors’ implementation.
      </PageHeading>
      <Loaded query={query} what="the suites">
        {({ suites }) => <Chooser suites={suites} />}
      </Loaded>
    </>
  );
}
