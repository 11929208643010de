// A dump says what was proved but holds no proof, so each is found again unless the admin vouches for them.
import { integrate } from '../../hyperterm/integrate.js';
import { readRepresentative } from '../../store/functions.js';
import { type RefutationEntry, saveRefutations } from '../../store/refutations.js';
import { readStandings } from '../../store/standing.js';
import { transact } from '../../store/transact.js';
import type { VerifiedHyperterm } from '../../store/verified.js';
import { synthesize } from '../../synthesis/synthesize.js';
import { type Numbered, refused } from './admit-lines.js';
import type { Restoration } from './restoration.js';

async function confirmRefutation(
  { services: { db }, options, unproved }: Restoration,
  line: Numbered<'refutation'>,
  { classId, rows, cols, maxDelay }: RefutationEntry,
): Promise<boolean> {
  if (options.proofSeconds === null) return true;
  const shape = { rows, cols };
  const [standing] = await readStandings(db.pool, [classId]);
  if (standing.verdict(shape, maxDelay) !== 'open') return true;
  const fn = await readRepresentative(db.prisma, classId);
  const { fits } = await synthesize(fn, { shape, maxDelay, seconds: options.proofSeconds });
  if (fits === 'yes') throw refused(line, `It calls ${rows}×${cols} impossible, but the function fits it.`);
  if (fits === 'unknown') unproved.push(line.lineNumber);
  return fits === 'no';
}

export async function restoreRefutations(
  restoration: Restoration,
  lines: Numbered<'refutation'>[],
): Promise<void> {
  const confirmed: RefutationEntry[] = [];
  for (const line of lines) {
    const { classId } = restoration.functions.require(line.function, line);
    const entry = {
      classId,
      rows: line.rows,
      cols: line.cols,
      maxDelay: line.maxDelay ?? undefined,
      createdAt: new Date(line.date),
    };
    if (await confirmRefutation(restoration, line, entry)) confirmed.push(entry);
  }
  await transact(restoration.services.db, (tx) => saveRefutations(tx, confirmed));
}

export async function confirmLeastHyperterm(
  { options, unproved }: Restoration,
  line: Numbered<'hyperterm'>,
  { problem, counts }: VerifiedHyperterm,
): Promise<boolean> {
  if (options.proofSeconds === null) return true;
  const least = await integrate(problem, { algorithm: 'exact', seconds: options.proofSeconds });
  if (least.counts.gates < counts.gates)
    throw refused(line, `It calls ${counts.gates} gates the least, but ${least.counts.gates} will do.`);
  if (!least.optimal) unproved.push(line.lineNumber);
  return least.optimal;
}
