// A dump says what was proved and, without a certificate, each proof is found again unless the admin vouches
// for it. That may take hours, and so comes before the transaction.

import { admitRefutation, proveRefutation, type VerifiedRefutation } from '../../admission/refutations.js';
import { formatOf } from '../../problems/registry.js';
import { readClassIds } from '../../store/functions.js';
import { readStandings } from '../../store/standing.js';
import type { Services } from '../services.js';
import { atLine } from './admit-lines.js';
import type { Placed } from './dump-format.js';
import type { NumberedLine } from './read-dump.js';
import { Restored, type Trust } from './restoration.js';
import { hasCertificate, refutationOfLine } from './restore-solutions.js';

export interface FoundProofs extends Trust {
  /** The lines whose proofs were not found again in time. */
  readonly unproved: number[];
}

async function refutationOf(
  { db, onThread }: Services,
  subject: Placed<'function'>,
  line: Placed<'refutation'>,
  seconds: number,
): Promise<VerifiedRefutation | null> {
  const { canonical, classFingerprint } = await atLine(subject, () => onThread('identifyLine', subject));
  const classIds = await readClassIds(db.client, [{ classFingerprint }]);
  const [standing] = await readStandings(db.client, [...classIds.values()]);
  const asserted = refutationOfLine(line);
  if (standing?.rulesOut(asserted, asserted)) return admitRefutation(canonical.fn, asserted, 'IMPLIED');
  return atLine(line, () => proveRefutation(canonical.fn, asserted, seconds));
}

/** Null when the time runs out. A solution that is wrongly called least is restored without that mark. */
async function isLeast(
  { onThread }: Services,
  line: Placed<'solution'>,
  seconds: number,
): Promise<boolean | null> {
  const { problem, cost } = await atLine(line, () => onThread('admitSolutionLine', line, false));
  const verdict = await formatOf(line).proveLeast?.(problem, cost, seconds);
  return verdict === 'timed-out' ? null : verdict === 'least';
}

/** A solution is proved least again whoever vouches for it, since an older release meant less by "optimal". */
export async function findProofs(
  services: Services,
  lines: AsyncIterable<NumberedLine>,
  seconds: number,
  vouched: boolean,
): Promise<FoundProofs> {
  const functions = new Restored<Placed<'function'>>('function');
  const asserted: NumberedLine[] = [];
  for await (const line of lines) {
    if (line.type === 'function' && !vouched) functions.set(line.id, line);
    if (
      (line.type === 'refutation' && !vouched && !hasCertificate(line)) ||
      (line.type === 'solution' && line.optimal)
    )
      asserted.push(line);
  }
  const [refutations, leastSolutions] = [new Map<string, VerifiedRefutation>(), new Set<string>()];
  const unproved: number[] = [];
  for (const line of asserted) {
    const proof =
      line.type === 'refutation'
        ? await refutationOf(services, functions.require(line.function, line), line, seconds)
        : await isLeast(services, line as Placed<'solution'>, seconds);
    if (proof === null) unproved.push(line.lineNumber);
    else if (proof === true) leastSolutions.add(line.where);
    else if (proof) refutations.set(line.where, proof);
  }
  return { refutations, leastSolutions, unproved };
}
