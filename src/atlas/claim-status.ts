import type { Claim } from '../store/rows.js';
import type { Standing } from '../store/standing.js';

export type ClaimStatus = 'UNCONFIRMED' | 'MATCHED' | 'BEATEN' | 'REFUTED';

/** For a figure where less is better. A paper's failure is beaten by any result. */
export function statusAgainst(claimed: number | null, best: number | undefined): ClaimStatus {
  if (best === undefined) return 'UNCONFIRMED';
  if (claimed === null || best < claimed) return 'BEATEN';
  return best === claimed ? 'MATCHED' : 'UNCONFIRMED';
}

export function latticeClaimStatus(
  { rows, cols, area, maxDelay, claimedOptimal }: Claim,
  standing: Standing,
): ClaimStatus {
  const limit = maxDelay ?? undefined;
  if (rows !== null && cols !== null && standing.verdict({ rows, cols }, limit) !== 'open') return 'REFUTED';
  const status = statusAgainst(area, standing.best(limit)?.area);
  return status === 'BEATEN' && claimedOptimal ? 'REFUTED' : status;
}

export function boundClaimStatus(area: number, standing: Standing): ClaimStatus {
  if ((standing.best()?.area ?? Infinity) < area) return 'REFUTED';
  return statusAgainst(-area, -standing.bound().area);
}

/** The least lattice claim under that delay limit, or under none. Of equals, one that is called optimal says most. */
export function bestClaim(claims: readonly Claim[], limit: number | null = null): Claim | undefined {
  return claims
    .filter(({ kind, maxDelay, area }) => kind === 'LATTICE' && maxDelay === limit && area !== null)
    .sort(
      (a, b) => Number(a.area) - Number(b.area) || Number(b.claimedOptimal) - Number(a.claimedOptimal),
    )[0];
}

/** Null where the paper's method failed. */
export function claimedVolume({ rows, cols, layers }: Claim): number | null {
  return rows === null || cols === null || layers === null ? null : rows * cols * (layers + 1);
}

/** The layout claim of least volume. */
export function bestLayoutClaim(claims: readonly Claim[]): Claim | undefined {
  return claims
    .filter((claim) => claim.kind === 'LAYOUT' && claimedVolume(claim) !== null)
    .sort((a, b) => Number(claimedVolume(a)) - Number(claimedVolume(b)))[0];
}
