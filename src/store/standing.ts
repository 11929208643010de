import pg from 'pg';
import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { RefutationBasis } from '../admission/refutations.js';
import type { Shape } from '../lattice/lattice.js';
import type { LowerBound, Refutation } from '../lattice/lower-bound.js';
import { type BoundFacts, boundFrom, shapeVerdict } from '../lattice/structural-bound.js';
import type { LatticeRow } from './lattices.js';
import { refutationOfRow } from './refutations.js';
import type { SearchEffort } from './search-effort.js';
import type { Transaction } from './transaction.js';

export type DatedRefutation = Refutation & {
  readonly basis: RefutationBasis;
  readonly contributorName: string;
  readonly createdAt: Date;
};
type Serialized<Row> = Omit<Row, 'createdAt'> & { readonly createdAt: string };

interface StandingRow {
  readonly id: number;
  readonly leastDegree: number;
  readonly dualLeastDegree: number;
  readonly boundFacts: BoundFacts;
  readonly boundArea: number;
  readonly boundReason: string;
  readonly constructed: boolean;
  readonly searched: SearchEffort;
  readonly front: Serialized<LatticeRow>[];
  readonly refutations: Serialized<Required<DatedRefutation>>[];
}

/** Everything that decides a class's records and bounds, read at one instant. */
export class Standing {
  readonly leastDegree: number;
  readonly dualLeastDegree: number;
  /** Whether its ISOPs and constructions have been stored. */
  readonly constructed: boolean;
  /** The Pareto front, by rising area. */
  readonly front: readonly LatticeRow[];
  readonly refutations: readonly DatedRefutation[];
  readonly facts: BoundFacts;
  readonly searched: SearchEffort;
  private readonly generalBound: LowerBound;

  constructor(row: StandingRow) {
    this.leastDegree = row.leastDegree;
    this.dualLeastDegree = row.dualLeastDegree;
    this.constructed = row.constructed;
    this.facts = row.boundFacts;
    this.searched = row.searched;
    this.generalBound = { area: row.boundArea, reason: row.boundReason };
    this.front = row.front
      .map((each) => ({ ...each, createdAt: new Date(each.createdAt) }))
      .sort((a, b) => a.area - b.area);
    this.refutations = row.refutations.map((each) =>
      refutationOfRow({ ...each, createdAt: new Date(each.createdAt) }),
    );
  }

  best(maxDelay?: number): LatticeRow | undefined {
    if (maxDelay === undefined) return this.front[0];
    return this.front.find(({ criticalPath }) => criticalPath !== null && criticalPath <= maxDelay);
  }

  bound(maxDelay?: number): LowerBound {
    return maxDelay === undefined ? this.generalBound : boundFrom(this.facts, this.refutations, maxDelay);
  }

  isOptimal(maxDelay?: number): boolean {
    const best = this.best(maxDelay);
    return best !== undefined && best.area === this.bound(maxDelay).area;
  }

  /** The search behind `best`. One without a limit counts too, if its result is the best under this one. */
  searchSeconds(maxDelay?: number): number {
    const own = maxDelay === undefined ? 0 : (this.searched[maxDelay] ?? 0);
    return own + (this.best(maxDelay) === this.best() ? (this.searched[0] ?? 0) : 0);
  }

  /** Is `best` a lattice that no search has tried to beat? */
  needsSearch(maxDelay?: number): boolean {
    return (
      this.searchSeconds(maxDelay) === 0 && this.best(maxDelay) !== undefined && !this.isOptimal(maxDelay)
    );
  }

  /** Could a construction still improve on `best`? Not on a result of `auto`, which starts from them. */
  needsConstructions(maxDelay?: number): boolean {
    if (this.constructed || this.isOptimal(maxDelay)) return false;
    return (
      maxDelay !== undefined ||
      !this.front.some(
        ({ algorithm, contributorName }) => algorithm === 'auto' && contributorName === ATLAS_CONTRIBUTOR,
      )
    );
  }

  /** Is it proved that no lattice of this shape meets the limit? */
  rulesOut(shape: Shape, maxDelay?: number): boolean {
    return this.verdict(shape, maxDelay) !== 'open';
  }

  verdict(shape: Shape, maxDelay?: number): ReturnType<typeof shapeVerdict> {
    return shapeVerdict(this.facts, this.refutations, shape, maxDelay);
  }
}

const STANDINGS = `
  SELECT id, "leastDegree", "dualLeastDegree", "boundFacts", "boundArea", "boundReason", searched,
    EXISTS (SELECT FROM "Isop" WHERE "classId" = class.id) AS constructed,
    (SELECT coalesce(json_agg(lattice), '[]') FROM (
      SELECT id, "classId", "functionId", rows, cols, area, "criticalPath", "pathSites", algorithm, "contributorName",
        seconds, reference, "derivedFromId", "isCopy", "createdAt", hidden, "setRecord", "onFront"
      FROM "Lattice" WHERE "classId" = class.id AND "onFront") AS lattice) AS front,
    (SELECT coalesce(json_agg(proof), '[]') FROM (
      SELECT rows, cols, "maxDelay", basis, "contributorName", "createdAt" FROM "Refutation" WHERE "classId" = class.id
      ORDER BY rows, cols, "maxDelay") AS proof) AS refutations
  FROM "FunctionClass" AS class WHERE id = ANY($1)`;

/** One statement, past Prisma, because nearly every query runs it. */
export async function readStandings(
  on: pg.Pool | Transaction,
  classIds: readonly number[],
): Promise<Standing[]> {
  const rows =
    on instanceof pg.Pool
      ? (await on.query<StandingRow>({ name: 'standings', text: STANDINGS, values: [classIds] })).rows
      : await on.$queryRawUnsafe<StandingRow[]>(STANDINGS, classIds);
  const byId = new Map(rows.map((row) => [row.id, row]));
  return classIds.map((id) => new Standing(byId.get(id) as StandingRow));
}
