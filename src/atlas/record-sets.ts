// Records side by side with the papers' claims: and their totals.

import { costOf, type Goal } from '../lattice/goal.js';
import { type Limits, latticeLimits } from '../lattice/limits.js';
import type { LowerBound } from '../lattice/lower-bound.js';
import type { Size } from '../lattice/objectives.js';
import type { FunctionRow } from '../store/functions.js';
import type { LatticeRow } from '../store/lattices.js';
import type { Claim } from '../store/rows.js';
import type { Standing } from '../store/standing.js';
import { pluck } from '../support/pluck.js';
import { sum } from '../support/sum.js';
import {
  bestClaim,
  type ClaimStatus,
  claimedCost,
  latticeClaimStatus,
  statusAgainst,
} from './claim-status.js';

export interface ListedRecord<Best = LatticeRow> extends Goal {
  readonly fn: FunctionRow;
  readonly best?: Best;
  readonly bound: LowerBound;
  readonly optimal: boolean;
  readonly searchSeconds: number;
  readonly claim?: Claim & { readonly status: ClaimStatus };
}

export function suiteOfClaim({ source, table }: Pick<Claim, 'source' | 'table'>): string {
  return `${source}-table-${table}`;
}

/** The limits under which a suite lists a function: those of its paper's table, or else just none. */
export function limitsListed(suite: string | undefined, claims: readonly Claim[]): Limits[] {
  const delays = claims.flatMap((claim) => (suiteOfClaim(claim) === suite ? (claim.maxDelay ?? []) : []));
  return delays.length > 0
    ? [...new Set(delays)].sort((a, b) => a - b).map((maxDelay) => ({ maxDelay }))
    : [{}];
}

export function listedRecord<Best extends Size>(
  fn: FunctionRow,
  goal: Goal,
  best: Best | undefined,
  standing: Standing,
  claims: readonly Claim[],
): ListedRecord<Best> {
  const claim = bestClaim(claims, goal);
  const statusOf = (own: Claim): ClaimStatus =>
    own.kind === 'LATTICE'
      ? latticeClaimStatus(own, standing)
      : statusAgainst(claimedCost(own, goal), best && costOf(goal, best));
  return {
    ...{
      ...goal,
      fn,
      best,
      bound: standing.bound(goal),
      searchSeconds: standing.searchSeconds(latticeLimits(goal)),
    },
    optimal: best !== undefined && standing.isOptimal(goal, best),
    claim: claim && { ...claim, status: statusOf(claim) },
  };
}

type Total = 'count' | 'optimal' | 'area' | 'bound';
type ClaimedTotal = 'claimed' | 'claimedArea' | 'areaWhereClaimed' | 'beaten' | 'matched';

export function totalsOf(records: readonly ListedRecord[]): Record<Total | ClaimedTotal, number> {
  const pairs = records.flatMap(({ best, claim }) =>
    best && claim ? { ours: best.area, theirs: Number(claim.area) } : [],
  );
  return {
    count: records.length,
    optimal: records.filter(({ optimal }) => optimal).length,
    area: sum(records.map(({ best }) => best?.area ?? 0)),
    bound: sum(records.map(({ bound }) => bound.area)),
    claimed: pairs.length,
    claimedArea: sum(pluck(pairs, 'theirs')),
    areaWhereClaimed: sum(pluck(pairs, 'ours')),
    beaten: pairs.filter(({ ours, theirs }) => ours < theirs).length,
    matched: pairs.filter(({ ours, theirs }) => ours === theirs).length,
  };
}
