import type { ReactElement } from 'react';
import type { Objective } from '#types';
import { Select } from './fields';

const CHOICES: Readonly<Record<Objective, string>> = { AREA: 'Area', VOLUME: 'Volume, with wiring' };

export function objectiveName(objective: Objective): string {
  return CHOICES[objective].split(',')[0];
}

export function objectiveIn(address: URLSearchParams): Objective {
  const named = address.get('objective')?.toUpperCase() ?? '';
  return named in CHOICES ? (named as Objective) : 'AREA';
}

/** What `objectiveIn` reads back. */
export function objectiveParameter(objective: Objective): { objective: string | null } {
  return { objective: objective === 'AREA' ? null : objective.toLowerCase() };
}

export function ObjectiveSelect(props: {
  value: Objective;
  onChange: (objective: Objective) => void;
}): ReactElement {
  return <Select label="Least" options={Object.entries(CHOICES) as [Objective, string][]} {...props} />;
}
