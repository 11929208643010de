import type { ReactElement } from 'react';
import { changeAddress } from '../../ui/address';
import type { Entrant } from './model';

interface EntrantPickerProps {
  readonly entrants: readonly Entrant[];
  readonly functionCount: number;
  readonly chosen: readonly string[];
  /** Written to the address with the choice, which holds only for this suite. */
  readonly suite: string;
}

function groupOf({ key, evidence, source }: Entrant): string {
  if (key.startsWith('best@')) return 'The best of all';
  return { VERIFIED: 'Verified runs', SUBMITTED: 'Verified submissions', CLAIM: `Claims of ${source?.key}` }[
    evidence
  ];
}

export function EntrantPicker({ entrants, functionCount, chosen, suite }: EntrantPickerProps): ReactElement {
  const groups = new Set(
    entrants.toSorted((a, b) => Number(a.source !== null) - Number(b.source !== null)).map(groupOf),
  );
  const toggle = (key: string): void => {
    const keys = chosen.includes(key) ? chosen.filter((other) => other !== key) : [...chosen, key];
    changeAddress({
      suite,
      algorithms: keys.map((each) => each.replace(/[%,]/g, encodeURIComponent)).join(','),
    });
  };
  return (
    <details>
      <summary>Choose among {entrants.length} algorithms, submissions and claims</summary>
      <div className="entrants">
        {Array.from(groups, (group) => (
          <fieldset key={group}>
            <legend>{group}</legend>
            <div className="toggles">
              {entrants
                .filter((entrant) => groupOf(entrant) === group)
                .map(({ key, title, algorithm, evidence, coverage }) => (
                  <label key={key} className={evidence === 'CLAIM' ? 'chip claim' : 'chip'}>
                    <input type="checkbox" checked={chosen.includes(key)} onChange={() => toggle(key)} />
                    {evidence === 'SUBMITTED' ? title : algorithm.name}
                    {coverage < functionCount && <span className="muted">on {coverage}</span>}
                  </label>
                ))}
            </div>
          </fieldset>
        ))}
      </div>
    </details>
  );
}
