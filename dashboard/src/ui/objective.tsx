import type { ReactElement } from 'react';
import type { Objective } from '#types';
import { Select } from './fields';

export function objectiveIn(address: URLSearchParams): Objective {
  return address.get('objective') === 'volume' ? 'VOLUME' : 'AREA';
}

/** What `objectiveIn` reads back. */
export function objectiveParameter(objective: Objective): { objective: string | null } {
  return { objective: objective === 'VOLUME' ? 'volume' : null };
}

export function ObjectiveSelect(props: {
  value: Objective;
  onChange: (objective: Objective) => void;
}): ReactElement {
  return (
    <Select
      label="Least"
      options={[
        ['AREA', 'Area'],
        ['VOLUME', 'Volume, with wiring'],
      ]}
      {...props}
    />
  );
}
