import type { ReactElement } from 'react';
import { criticalPathText, dateText, numberText } from '../../ui/format';
import { Section } from '../../ui/layout';
import { Empty } from '../../ui/states';
import { Table } from '../../ui/table';
import { LatticeLink } from './lattice-link';
import type { AtlasFunction } from './operations';

export function HistorySection({ fn }: { fn: AtlasFunction }): ReactElement {
  const rows = fn.history
    .map((lattice, at) => ({ ...lattice, saved: at > 0 ? fn.history[at - 1].area - lattice.area : null }))
    .toReversed();
  return (
    <Section title="Record history">
      {rows.length === 0 ? (
        <Empty title="No record has been set yet." />
      ) : (
        <Table
          label="record history"
          rows={rows}
          columns={[
            { name: 'Lattice', cell: (lattice) => <LatticeLink fn={fn} lattice={lattice} /> },
            { name: 'Area', numeric: true, cell: ({ area }) => numberText(area) },
            { name: 'Switches saved', numeric: true, cell: ({ saved }) => numberText(saved) },
            { name: 'Critical path', numeric: true, cell: criticalPathText },
            { name: 'Method', cell: ({ algorithm }) => algorithm.name },
            { name: 'Holder', cell: ({ contributor }) => contributor.name },
            { name: 'Date', cell: ({ createdAt }) => dateText(createdAt) },
          ]}
        />
      )}
    </Section>
  );
}
