import type { Database } from '../store/database.js';
import { readRepresentative } from '../store/functions.js';
import type { Run } from '../store/generated/client.js';
import { readLatticeCells } from '../store/lattices.js';
import type { RunSpec } from '../store/runs.js';
import { readStandings } from '../store/standing.js';
import type { SynthesisParameters } from '../synthesis/algorithm.js';
import type { Held } from './findings.js';
import { specOfRun } from './run-specs.js';
import type { Work } from './work.js';

/** The work of a run that starts from nothing. */
export async function coldWork(
  { prisma }: Database,
  { kind, algorithm, parameters, fn, routedLatticeId }: RunSpec,
): Promise<Work> {
  return {
    kind,
    algorithm,
    parameters,
    fn: fn && (await readRepresentative(prisma, fn.classId)),
    lattice: routedLatticeId && (await readLatticeCells(prisma, routedLatticeId)),
  } as Work;
}

export interface ResumedWork {
  readonly work: Work;
  readonly held: Held;
  /** The stored lattice that a synthesis goes on from. */
  readonly startId?: number;
}

/** What is left of a run: its remaining time, from its best so far or, if it is warm, from the record. */
export async function resumedWork(db: Database, run: Run): Promise<ResumedWork> {
  const whole = await coldWork(db, specOfRun(run));
  const { seconds: budget } = whole.parameters;
  const seconds = budget && Math.max(Math.min(budget, 1), budget - (run.seconds ?? 0));
  const work = { ...whole, parameters: { ...whole.parameters, seconds } } as Work;
  if (work.kind !== 'SYNTHESIS') {
    const layout = await db.prisma.layout.findUnique({
      where: { id: run.layoutId ?? 0 },
      select: { layerCount: true },
    });
    return { work, held: { ...layout } };
  }
  const { maxDelay, shape }: Partial<SynthesisParameters> = work.parameters;
  const [standing] = run.warm ? await readStandings(db.pool, [run.classId as number]) : [];
  const startId = standing?.best(maxDelay)?.id ?? run.latticeId ?? undefined;
  const start = startId === undefined ? undefined : await readLatticeCells(db.prisma, startId);
  const refuted = standing?.refutations.map(({ createdAt, ...refutation }) => refutation);
  return {
    work: { ...work, start, refuted },
    held: { area: start && !shape ? start.rows * start.cols : undefined },
    startId,
  };
}
