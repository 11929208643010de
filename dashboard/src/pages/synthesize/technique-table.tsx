import type { ReactElement } from 'react';
import { numberText } from '../../ui/format';
import { Table } from '../../ui/table';
import type { Job } from './use-job';

/** What each technique of the engine won. Several may share in one improvement. */
export function TechniqueTable({ job: { statistics, parameters } }: { job: Job }): ReactElement | null {
  const counts = new Map(statistics.map(({ name, value }) => [name, value]));
  const winners = statistics.flatMap(({ name }) => /^wins\.(.*)/.exec(name)?.[1] ?? []);
  if (winners.length + parameters.options.length === 0) return null;
  return (
    <details>
      <summary>What each technique won</summary>
      <p className="hint">
        Options set: {parameters.options.join(', ') || 'none'}. Several techniques may share in one
        improvement.
      </p>
      <Table
        label="techniques"
        rows={winners}
        columns={[
          { name: 'Technique', cell: (name) => name },
          { name: 'Improvements', numeric: true, cell: (name) => numberText(counts.get(`wins.${name}`)) },
          { name: 'Switches saved', numeric: true, cell: (name) => numberText(counts.get(`saved.${name}`)) },
        ]}
      />
    </details>
  );
}
