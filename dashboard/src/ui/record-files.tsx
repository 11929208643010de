import type { ReactElement } from 'react';
import { graphql } from '#operations';
import type { Objective, RecordsArchiveQueryVariables } from '#types';
import { request } from '../api/request';
import { Downloads, tableOffers } from './downloads';

const TABLE = graphql(`
  query RecordsTable($filter: FunctionFilter!, $orderBy: FunctionOrder, $direction: Direction, $format: TableFormat!, $objective: Objective) {
    records(filter: $filter, orderBy: $orderBy, direction: $direction) { table(format: $format, objective: $objective) bibtex }
  }
`);

const ARCHIVE = graphql(`
  query RecordsArchive($filter: FunctionFilter!, $orderBy: FunctionOrder, $direction: Direction) {
    records(filter: $filter, orderBy: $orderBy, direction: $direction) { archive }
  }
`);

/** The records that pass a filter, all of them, as files. */
export function RecordFiles({
  choice,
  objective,
}: {
  choice: RecordsArchiveQueryVariables;
  objective?: Objective;
}): ReactElement {
  const name = `${choice.filter.benchmark ?? choice.filter.suite ?? 'atlas'}-${objective === 'VOLUME' ? 'volumes' : 'records'}`;
  const tables = tableOffers(
    name,
    async (format) => (await request(TABLE, { ...choice, format, objective })).records.table,
    async () => (await request(TABLE, { ...choice, format: 'LATEX' })).records.bibtex,
  );
  if (objective === 'VOLUME') return <Downloads what="these records" offers={tables.slice(0, 2)} />;
  const archive = async (): Promise<Uint8Array<ArrayBuffer>> =>
    Uint8Array.from(atob((await request(ARCHIVE, choice)).records.archive), (byte) => byte.charCodeAt(0));
  return (
    <Downloads
      what="these records"
      offers={[{ label: 'ZIP of all lattices', fileName: `${name}.zip`, text: archive }, ...tables]}
    />
  );
}
