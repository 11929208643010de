// A badge says its meaning in a word. Its colour only helps.
import type { ReactElement } from 'react';
import type { ClaimStatus } from '#types';

export type Tone = 'good' | 'info' | 'warn' | 'bad' | 'plain' | 'claim';

export function Badge({
  tone,
  hint,
  children,
}: {
  tone: Tone;
  hint?: string;
  children: string;
}): ReactElement {
  return (
    <span className={`badge ${tone}`} title={hint}>
      {children}
    </span>
  );
}

export function ProofBadge({ optimal }: { optimal: boolean }): ReactElement {
  return optimal ? (
    <Badge tone="good" hint="A proved bound meets the area.">
      optimal
    </Badge>
  ) : (
    <Badge tone="plain" hint="A smaller lattice may exist.">
      open
    </Badge>
  );
}

const CLAIM_STATUSES: Readonly<Record<ClaimStatus, readonly [Tone, string]>> = {
  UNCONFIRMED: ['warn', 'The atlas has nothing as good.'],
  MATCHED: ['plain', 'The atlas equals it.'],
  BEATEN: ['info', 'The atlas has better.'],
  REFUTED: ['bad', 'Called optimal yet beaten, or proved impossible.'],
};

export function ClaimBadge({ status }: { status: ClaimStatus }): ReactElement {
  const [tone, hint] = CLAIM_STATUSES[status];
  return (
    <Badge tone={tone} hint={hint}>
      {status.toLowerCase()}
    </Badge>
  );
}
