import pg from 'pg';
import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { ClassFacts } from '../admission/functions.js';
import type { RefutationBasis } from '../admission/refutations.js';
import { OpenShapes } from '../buildable/open-shapes.js';
import type { BoundFacts } from '../lattice/bound-facts.js';
import { type Goal, objectiveOf, recordOf, solutionTypeOf } from '../lattice/goal.js';
import type { Shape } from '../lattice/lattice.js';
import { isWithin, type Limits, limitsIn } from '../lattice/limits.js';
import type { LowerBound, Refutation } from '../lattice/lower-bound.js';
import { OBJECTIVES, type Size } from '../lattice/objectives.js';
import { boundFrom, type ShapeVerdict, shapeVerdict } from '../lattice/structural-bound.js';
import type { Extent } from '../layout/layout.js';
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

interface StandingRow extends ClassFacts, Pick<Standing, 'constructed' | 'searched'> {
  readonly id: number;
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

  get tightestLimits(): Limits {
    return { maxDelay: Math.max(1, this.leastDegree) };
  }

  best(goal: Goal = {}): LatticeRow | undefined {
    return recordOf(this.front, goal);
  }

  bound(limits: Limits = {}): LowerBound {
    return limitsIn(limits).length === 0
      ? this.generalBound
      : boundFrom(this.facts, this.refutations, limits);
  }

  /** Does this size meet the goal, and is it proved that none does so at less cost? By default, the record's. */
  isOptimal(goal: Goal = {}, size: Size | undefined = this.best(goal)): boolean {
    if (!size || !isWithin(size, goal)) return false;
    if (solutionTypeOf(goal) === 'layout')
      return (
        typeof size.layers === 'number' &&
        new OpenShapes(this.facts, this.refutations, goal).isLeast(size as Extent)
      );
    return objectiveOf(goal) === OBJECTIVES.area && size.area === this.bound(goal).area;
  }

  /** The search behind `best`. One without a limit counts too, if its result is the best under this one. */
  searchSeconds(limits: Limits = {}): number {
    const own = limits.maxDelay === undefined ? 0 : (this.searched[limits.maxDelay] ?? 0);
    return own + (this.best(limits) === this.best() ? (this.searched[0] ?? 0) : 0);
  }

  /** Is `best` a lattice that no search has tried to beat? */
  needsSearch(limits: Limits = {}): boolean {
    return this.searchSeconds(limits) === 0 && this.best(limits) !== undefined && !this.isOptimal(limits);
  }

  /** Could a construction still improve on `best`? Not on a result of `auto`, which starts from them. */
  needsConstructions(limits: Limits = {}): boolean {
    if (this.constructed || this.isOptimal(limits)) return false;
    const isOfAuto = (row: LatticeRow): boolean =>
      row.algorithm === 'auto' && row.contributorName === ATLAS_CONTRIBUTOR;
    return limitsIn(limits).length > 0 || !this.front.some(isOfAuto);
  }

  /** Is it proved that no lattice of this shape meets the limit? */
  rulesOut(shape: Shape, limits?: Limits): boolean {
    return this.verdict(shape, limits) !== 'open';
  }

  verdict(shape: Shape, limits?: Limits): ShapeVerdict {
    return shapeVerdict(this.facts, this.refutations, shape, limits);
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
