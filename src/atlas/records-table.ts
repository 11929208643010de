// Records as a file, by any objective.

import { latexSize, type TableCell, type TableFormat, writeTable } from '../formats/write-table.js';
import { costOf } from '../lattice/goal.js';
import type { Shape } from '../lattice/lattice.js';
import { OBJECTIVES, type ObjectiveName, type Size, type SolutionType } from '../lattice/objectives.js';
import type { LatticeRow } from '../store/lattices.js';
import type { LayoutRow } from '../store/layouts.js';
import { claimedCost } from './claim-status.js';
import type { ListedRecord } from './record-sets.js';

type Listed = ListedRecord<LatticeRow | LayoutRow>;
/** One that names a type of solution is only in the tables of that type. */
type Column = readonly [heading: string, cell: (record: Listed) => TableCell, only?: SolutionType];

const ours = (each: Listed): number | undefined => each.best && costOf(each, each.best);
const theirs = (each: Listed): number | null | undefined => each.claim && claimedCost(each.claim, each);
const sizeOf = (each: Listed, shape: unknown, cost?: number | null, mark?: string): TableCell =>
  typeof cost === 'number'
    ? latexSize(shape as Shape, cost, cost === Math.min(ours(each) ?? cost, theirs(each) ?? cost), mark)
    : null;

const csvColumns = (objective: string): Column[] => [
  ['function', ({ fn }) => fn.label],
  ['inputs', ({ fn }) => fn.inputs.length],
  ['rows', ({ best }) => best?.rows],
  ['cols', ({ best }) => best?.cols],
  ['layers', ({ best }) => (best as Size | undefined)?.layers, 'layout'],
  [objective, ours],
  ['lower bound', ({ bound }) => bound.area, 'lattice'],
  ['optimal', ({ optimal }) => optimal, 'lattice'],
  ['holder', ({ best }) => best?.contributorName],
  ['method', ({ best }) => best?.algorithm],
  ['best claim', theirs],
  ['claim source', ({ claim }) => claim?.source],
  ['claim status', ({ claim }) => claim?.status],
];

const LATEX_COLUMNS: readonly Column[] = [
  ['Function', ({ fn }) => fn.label],
  ['Inputs', ({ fn }) => fn.inputs.length],
  ['Best known', (each) => sizeOf(each, each.best, ours(each), each.optimal ? '\\ast' : '')],
  ['Lower bound', ({ bound }) => bound.area],
  ['Best published', (each) => sizeOf(each, each.claim, theirs(each))],
  ['Paper', ({ claim }) => claim && { latex: `\\cite{${claim.source}}` }],
];

export function recordsTable(
  records: readonly Listed[],
  format: TableFormat,
  objective: ObjectiveName = 'area',
): string {
  const { ranks, formula } = OBJECTIVES[objective];
  const isTypeset = format === 'latex' && objective === 'area';
  const columns = isTypeset
    ? [...LATEX_COLUMNS]
    : csvColumns(objective).filter(([, , only = ranks]) => only === ranks);
  if (records.some(({ maxDelay }) => maxDelay !== undefined))
    columns.push(['delay limit', ({ maxDelay }) => maxDelay]);
  const rows = records.map((record) => columns.map(([, cell]) => cell(record)));
  const note = isTypeset ? { latex: `${formula}, the least in bold. $^\\ast$Proved optimal.` } : undefined;
  return writeTable(
    columns.map(([heading]) => heading),
    rows,
    format,
    { note },
  );
}
