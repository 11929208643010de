import { costOf, type Goal, solutionTypeOf } from '../lattice/goal.js';
import { latticeLimits, sameLimits } from '../lattice/limits.js';
import type { Size } from '../lattice/objectives.js';
import type { Claim } from '../store/rows.js';
import type { Standing } from '../store/standing.js';
import { bestOf } from '../support/front.js';

export type ClaimStatus = 'UNCONFIRMED' | 'MATCHED' | 'BEATEN' | 'REFUTED';

/** For a figure where less is better. A paper's failure is beaten by any result. */
export function statusAgainst(claimed: number | null, best: number | undefined): ClaimStatus {
  if (best === undefined) return 'UNCONFIRMED';
  if (claimed === null || best < claimed) return 'BEATEN';
  return best === claimed ? 'MATCHED' : 'UNCONFIRMED';
}

export function boundClaimStatus(area: number, standing: Standing): ClaimStatus {
  if ((standing.best()?.area ?? Infinity) < area) return 'REFUTED';
  return statusAgainst(-area, -standing.bound().area);
}

export function latticeClaimStatus(claim: Claim, standing: Standing): ClaimStatus {
  const [{ rows, cols, area, claimedOptimal }, limits] = [claim, latticeLimits(claim)];
  if (rows !== null && cols !== null && standing.rulesOut({ rows, cols }, limits)) return 'REFUTED';
  const status = statusAgainst(area, standing.best(limits)?.area);
  return status === 'BEATEN' && claimedOptimal ? 'REFUTED' : status;
}

/** Null where the paper's method failed. */
export function claimedCost(claim: Claim, goal: Goal): number | null {
  const cost = costOf(goal, { ...(claim as Size), area: Number(claim.rows) * Number(claim.cols) });
  return cost > 0 && Number.isFinite(cost) ? cost : null;
}

/** The least that was made under just the goal's limits. Of equals, one that is called optimal says most. */
export function bestClaim(claims: readonly Claim[], goal: Goal = {}): Claim | undefined {
  const kind = solutionTypeOf(goal).toUpperCase();
  const rivals = claims.filter(
    (claim) => claim.kind === kind && sameLimits(claim, goal) && claimedCost(claim, goal),
  );
  return bestOf(rivals, [
    (claim) => Number(claimedCost(claim, goal)),
    (claim) => Number(!claim.claimedOptimal),
  ]);
}
