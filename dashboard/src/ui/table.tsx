import type { ReactElement, ReactNode } from 'react';
import { Scroller } from './layout';

export interface Column<Row> {
  readonly name: string;
  /** Shown in place of the name. */
  readonly heading?: ReactNode;
  readonly cell: (row: Row) => ReactNode;
  readonly numeric?: boolean;
  /** Left out on a narrow screen. */
  readonly minor?: boolean;
  readonly sorted?: 'ascending' | 'descending';
}

interface TableProps<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
}

/** The first column names its row. */
export function Table<Row>({ label, columns, rows }: TableProps<Row>): ReactElement {
  const alignment = ({ numeric, minor }: Column<Row>): string | undefined =>
    [numeric && 'numeric', minor && 'minor'].filter(Boolean).join(' ') || undefined;
  const [first, ...others] = columns;
  return (
    <Scroller label={`Table of ${label}`}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.name} scope="col" className={alignment(column)} aria-sort={column.sorted}>
                {column.heading ?? column.name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              <th scope="row" className={alignment(first)}>
                {first.cell(row)}
              </th>
              {others.map((column) => (
                <td key={column.name} className={alignment(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
