// What refers to solutions: decompositions, finished runs and the admins' acts.
import type { RunOutcome } from '../../jobs/work.js';
import { setHidden } from '../../store/moderation.js';
import { saveFinishedRuns } from '../../store/runs.js';
import { readStandings } from '../../store/standing.js';
import { transact } from '../../store/transact.js';
import type { SynthesisParameters } from '../../synthesis/algorithm.js';
import type { Numbered } from './admit-lines.js';
import type { Restoration } from './restoration.js';

export async function restoreDecompositions(
  restoration: Restoration,
  lines: Numbered<'decomposition'>[],
): Promise<void> {
  const { services, functions } = restoration;
  const data = lines.map((line) => {
    const fn = functions.require(line.function, line);
    const tree = line.parts.map((part) => ({ ...part, fn: functions.require(part.fn, line).key }));
    return {
      functionId: fn.id,
      request: line.request,
      latticeId: restoration.latticeOf(fn, line.lattice, line),
      tree,
    };
  });
  await services.db.prisma.decomposition.createMany({ data, skipDuplicates: true });
}

/** A run may say "does not fit" or "optimal" only if the proof came through too. */
async function isBacked(
  { services: { db }, functions, hyperterms }: Restoration,
  line: Numbered<'run'>,
): Promise<boolean> {
  const { fits, optimal }: RunOutcome = line.outcome ?? {};
  if (optimal)
    return (
      (await db.prisma.hyperterm.count({
        where: { id: hyperterms.require(line.hyperterm ?? 0, line).id, optimal },
      })) > 0
    );
  const { shape, maxDelay }: Partial<SynthesisParameters> = line.parameters;
  if (fits !== 'no' || !shape) return true;
  const [standing] = await readStandings(db.pool, [functions.require(line.function ?? 0, line).classId]);
  return standing.verdict(shape, maxDelay) !== 'open';
}

export async function restoreRuns(restoration: Restoration, lines: Numbered<'run'>[]): Promise<void> {
  const { services, functions, layouts, hyperterms } = restoration;
  const backed: Numbered<'run'>[] = [];
  for (const line of lines) if (await isBacked(restoration, line)) backed.push(line);
  const entries = backed.map((line) => {
    const { kind, algorithm, version, parameters, warm, seconds, timedOut } = line;
    const fn = line.function === null ? undefined : functions.require(line.function, line);
    const latticeId = fn && line.lattice !== null ? restoration.latticeOf(fn, line.lattice, line) : undefined;
    const layoutId = line.layout && layouts.require(line.layout, line).id;
    const hypertermId = line.hyperterm && hyperterms.require(line.hyperterm, line).id;
    return {
      spec: {
        kind,
        algorithm,
        version,
        parameters,
        warm,
        fn,
        routedLatticeId: kind === 'LAYOUT' ? latticeId : undefined,
      },
      result: { latticeId, layoutId, hypertermId, seconds, timedOut, outcome: line.outcome ?? undefined },
      finishedAt: new Date(line.date),
    };
  });
  await transact(services.db, (tx) => saveFinishedRuns(tx, entries));
}

/** Of two atlases' acts on one contribution, the later stands. */
export async function restoreModerations(
  { services, lattices, layouts, hyperterms }: Restoration,
  lines: Numbered<'moderation'>[],
): Promise<void> {
  const restored = { LATTICE: lattices, LAYOUT: layouts, HYPERTERM: hyperterms };
  for (const line of lines) {
    const subject = {
      kind: line.kind,
      contributionId: restored[line.kind].require(line.contribution, line).id,
    };
    const act = {
      ...subject,
      hidden: line.hidden,
      reason: line.reason,
      by: line.by,
      createdAt: new Date(line.date),
    };
    await transact(services.db, async (tx) => {
      if (await tx.moderation.count({ where: act })) return;
      const overruled = await tx.moderation.count({
        where: { ...subject, createdAt: { gt: act.createdAt } },
      });
      await (overruled ? tx.moderation.create({ data: act }) : setHidden(tx, act));
    });
  }
}
