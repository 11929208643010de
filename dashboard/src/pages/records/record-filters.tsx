import { type ReactElement, useEffect, useState } from 'react';
import type { RecordsQueryVariables } from '#types';
import { changeAddress, useAddress } from '../../ui/address';
import { Select, TextField } from '../../ui/fields';
import { ObjectiveSelect, objectiveIn, objectiveParameter } from '../../ui/objective';
import { type Suite, suiteOptions } from '../../ui/suites';

const ORDERS = ['LABEL', 'INPUTS', 'AREA', 'VOLUME', 'BOUND', 'GAP'] as const;
const TYPING_PAUSE_MS: number = 200;

export function recordsVariables(address: URLSearchParams): RecordsQueryVariables {
  const proof = address.get('proof');
  const maxInputs = address.get('inputs') ?? '';
  return {
    filter: {
      suite: address.get('suite') || undefined,
      search: address.get('search') || undefined,
      optimal: proof ? proof === 'optimal' : undefined,
      maxInputs: /^\d\d?$/.test(maxInputs) ? Number(maxInputs) : undefined,
    },
    orderBy: ORDERS.find((order) => order === address.get('sort')?.toUpperCase()) ?? 'LABEL',
    direction: address.has('descending') ? 'DESC' : 'ASC',
    byVolume: objectiveIn(address) === 'VOLUME',
  };
}

function Search({ applied }: { applied: string }): ReactElement {
  const [typed, setTyped] = useState<string>();
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      changeAddress({ search: typed || null });
      setTyped(undefined);
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <TextField
      label="Search"
      type="search"
      placeholder="ex5:43, or a paper’s ex5_17"
      value={typed ?? applied}
      onChange={(text) => setTyped(text ?? '')}
    />
  );
}

export function RecordFilters({ suites }: { suites: readonly Suite[] }): ReactElement {
  const address = useAddress();
  const bound = (name: string): { value: string; onChange: (value: string) => void } => ({
    value: address.get(name) ?? '',
    onChange: (value) => changeAddress({ [name]: value || null }),
  });
  return (
    <search className="filters">
      <Select label="Suite" options={[['', 'All suites'], ...suiteOptions(suites)]} {...bound('suite')} />
      <ObjectiveSelect
        value={objectiveIn(address)}
        onChange={(objective) => changeAddress({ ...objectiveParameter(objective), sort: null })}
      />
      <Search applied={address.get('search') ?? ''} />
      <Select
        label={objectiveIn(address) === 'VOLUME' ? 'Proof of area' : 'Proof'}
        options={[
          ['', 'Any'],
          ['optimal', 'Proved optimal'],
          ['open', 'Open'],
        ]}
        {...bound('proof')}
      />
      <Select
        label="Inputs"
        options={[
          ['', 'Any'],
          ...['4', '6', '8', '10', '12', '16'].map((most) => [most, `At most ${most}`] as const),
        ]}
        {...bound('inputs')}
      />
    </search>
  );
}
