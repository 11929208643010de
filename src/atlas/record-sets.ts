// Records side by side with the papers' claims: their totals and files.

import type { TableCell, TableFormat } from '../formats/write-table.js';
import { latexSize, writeTable } from '../formats/write-table.js';
import type { Shape } from '../lattice/lattice.js';
import type { LowerBound } from '../lattice/lower-bound.js';
import type { FunctionRow } from '../store/functions.js';
import type { LatticeRow } from '../store/lattices.js';
import type { Claim } from '../store/rows.js';
import type { Standing } from '../store/standing.js';
import { sum } from '../support/sum.js';
import type { ClaimStatus } from './claim-status.js';
import { bestClaim, latticeClaimStatus } from './claim-status.js';

export interface ListedRecord {
  readonly fn: FunctionRow;
  readonly maxDelay?: number;
  readonly best?: LatticeRow;
  readonly bound: LowerBound;
  readonly searchSeconds: number;
  readonly claim?: Claim & { readonly status: ClaimStatus };
}

export function suiteOfClaim({ source, table }: Pick<Claim, 'source' | 'table'>): string {
  return `${source}-table-${table}`;
}

/** The limits under which a suite lists a function: those of its paper's table, or else just none. */
export function limitsIn(suite: string | undefined, claims: readonly Claim[]): (number | undefined)[] {
  const limits = claims.flatMap((claim) => (suiteOfClaim(claim) === suite ? (claim.maxDelay ?? []) : []));
  return limits.length > 0 ? [...new Set(limits)].sort((a, b) => a - b) : [undefined];
}

export function listedRecord(
  fn: FunctionRow,
  standing: Standing,
  claims: readonly Claim[],
  maxDelay?: number,
): ListedRecord {
  const claim = bestClaim(claims, maxDelay);
  return {
    ...{ fn, maxDelay, best: standing.best(maxDelay), bound: standing.bound(maxDelay) },
    searchSeconds: standing.searchSeconds(maxDelay),
    claim: claim && { ...claim, status: latticeClaimStatus(claim, standing) },
  };
}

export function isOptimal({ best, bound }: ListedRecord): boolean {
  return best?.area === bound.area;
}

type Total =
  | 'count'
  | 'optimal'
  | 'area'
  | 'bound'
  | 'claimed'
  | 'claimedArea'
  | 'areaWhereClaimed'
  | 'beaten'
  | 'matched';

export function totalsOf(records: readonly ListedRecord[]): Record<Total, number> {
  const pairs = records.flatMap(({ best, claim }) =>
    best && claim ? { ours: best.area, theirs: Number(claim.area) } : [],
  );
  return {
    count: records.length,
    optimal: records.filter(isOptimal).length,
    area: sum(records.map(({ best }) => best?.area ?? 0)),
    bound: sum(records.map(({ bound }) => bound.area)),
    claimed: pairs.length,
    claimedArea: sum(pairs.map(({ theirs }) => theirs)),
    areaWhereClaimed: sum(pairs.map(({ ours }) => ours)),
    beaten: pairs.filter(({ ours, theirs }) => ours < theirs).length,
    matched: pairs.filter(({ ours, theirs }) => ours === theirs).length,
  };
}

type Column = readonly [heading: string, cell: (record: ListedRecord) => TableCell];

const DELAY_COLUMN: Column = ['delay limit', ({ maxDelay }) => maxDelay];

const CSV_COLUMNS: readonly Column[] = [
  ['function', ({ fn }) => fn.label],
  ['inputs', ({ fn }) => fn.inputs.length],
  ['rows', ({ best }) => best?.rows],
  ['cols', ({ best }) => best?.cols],
  ['area', ({ best }) => best?.area],
  ['lower bound', ({ bound }) => bound.area],
  ['optimal', isOptimal],
  ['holder', ({ best }) => best?.contributorName],
  ['method', ({ best }) => best?.algorithm],
  ['best claim', ({ claim }) => claim?.area],
  ['claim source', ({ claim }) => claim?.source],
  ['claim status', ({ claim }) => claim?.status],
];

const leastOf = ({ best, claim }: ListedRecord): number =>
  Math.min(best?.area ?? Infinity, claim?.area ?? Infinity);

const LATEX_COLUMNS: readonly Column[] = [
  ['Function', ({ fn }) => fn.label],
  ['Inputs', ({ fn }) => fn.inputs.length],
  [
    'Best known',
    (each) =>
      each.best && latexSize(each.best, each.best.area === leastOf(each), isOptimal(each) ? '\\ast' : ''),
  ],
  ['Lower bound', ({ bound }) => bound.area],
  [
    'Best published',
    (each) => each.claim && latexSize(each.claim as Shape, each.claim.area === leastOf(each)),
  ],
  ['Paper', ({ claim }) => claim && { latex: `\\cite{${claim.source}}` }],
];

export function recordsTable(records: readonly ListedRecord[], format: TableFormat): string {
  const isLimited = records.some(({ maxDelay }) => maxDelay !== undefined);
  const columns = [...(format === 'csv' ? CSV_COLUMNS : LATEX_COLUMNS), ...(isLimited ? [DELAY_COLUMN] : [])];
  return writeTable(
    columns.map(([heading]) => heading),
    records.map((record) => columns.map(([, cell]) => cell(record))),
    format,
    { note: { latex: 'Rows $\\times$ columns, the least in bold. $^\\ast$Proved optimal.' } },
  );
}
