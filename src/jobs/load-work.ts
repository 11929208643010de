import { readRepresentative } from '../store/functions.js';
import type { LatticeRow } from '../store/lattices.js';
import { readGrids, readLatticeRows } from '../store/lattices.js';
import { layoutFront } from '../store/layout-records.js';
import { layoutOfRow, readLayouts, readWirings } from '../store/layouts.js';
import type { Run } from '../store/rows.js';
import type { RunSpec } from '../store/runs.js';
import { readStandings } from '../store/standing.js';
import type { Transaction } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { synthesisAlgorithm } from '../synthesis/registry.js';
import type { Held } from './findings.js';
import { specOfRun } from './run-specs.js';
import type { RunParameters, SynthesisWork, Work } from './work-types.js';

/** The work of a run that starts from nothing. */
async function coldWork(
  tx: Transaction,
  { kind, algorithm, parameters, fn, routedLatticeId }: RunSpec,
): Promise<Work> {
  return {
    kind,
    algorithm,
    parameters,
    fn: fn && (await readRepresentative(tx, fn.classId)),
    lattice: routedLatticeId && (await readGrids(tx, [routedLatticeId]))[0],
  } as Work;
}

/** The work of a run outside the queue, with the record that it starts from if it is warm. */
export async function freshWork(tx: Transaction, spec: RunSpec): Promise<{ work: Work; from?: LatticeRow }> {
  const [standing] = spec.warm && spec.fn ? await readStandings(tx, [spec.fn.classId]) : [];
  const from = standing?.best((spec.parameters as RunParameters).maxDelay);
  const [start] = from ? await readGrids(tx, [from.id]) : [];
  const refuted = standing?.refutations.map(({ rows, cols, maxDelay }) => ({ rows, cols, maxDelay }));
  return { work: { ...(await coldWork(tx, spec)), start, refuted } as Work, from };
}

export interface ResumedWork {
  readonly work: Work;
  readonly held: Held;
  /** The seconds of earlier attempts that this one builds on. */
  readonly spent: number;
  /** The stored lattice that a synthesis goes on from. */
  readonly startId?: number;
}

/** Its own best so far and, if it is warm, the front of those that surely meet the delay limit. */
async function layoutsToGoOnFrom(
  tx: Transaction,
  run: Run,
  maxDelay?: number,
): Promise<SynthesisWork['stored']> {
  const classIds = [run.classId as number];
  const front = run.warm ? layoutFront(await readLayouts(tx, classIds, maxDelay)) : [];
  const own = (await readLayouts(tx, classIds)).filter(({ id }) => id === run.layoutId);
  const rows = await readWirings(
    tx,
    [...front, ...own].map(({ id }) => id),
  );
  return rows.map((row) => ({
    ids: { latticeId: row.latticeId, layoutId: row.id },
    layout: layoutOfRow(row),
  }));
}

/**
 * What is left of a run: it goes on from its best so far or, if it is warm, from the record.
 * An algorithm that cannot go on starts again, with all its time.
 */
export async function resumedWork(tx: Transaction, run: Run): Promise<ResumedWork> {
  const work = await coldWork(tx, specOfRun(run));
  const [own] = run.latticeId === null ? [] : await readLatticeRows(tx, [run.latticeId]);
  if (work.kind === 'HYPERTERM') return { work, held: {}, spent: 0 };
  if (work.kind === 'LAYOUT') {
    if (!own) throw new AtlasError('NOT_FOUND', 'An admin has hidden its lattice.');
    const layout = (await readLayouts(tx, [own.classId])).find(({ id }) => id === run.layoutId);
    return {
      work,
      held: { layerCount: layout?.latticeId === own.id ? layout.layerCount : undefined },
      spent: 0,
    };
  }
  const { maxDelay, shape, objective, seconds: budget } = work.parameters;
  const spent = synthesisAlgorithm(run.algorithm).resumes ? (run.seconds ?? 0) : 0;
  const seconds = budget && Math.max(Math.min(budget, 1), budget - spent);
  const [standing] = run.warm ? await readStandings(tx, [run.classId as number]) : [];
  const from = standing?.best(maxDelay) ?? own;
  const [start] = from ? await readGrids(tx, [from.id]) : [];
  const refuted = standing?.refutations.map(({ rows, cols, maxDelay }) => ({ rows, cols, maxDelay }));
  const stored = objective ? await layoutsToGoOnFrom(tx, run, maxDelay) : undefined;
  return {
    work: { ...work, parameters: { ...work.parameters, seconds }, start, refuted, stored },
    held: { area: shape ? undefined : from?.area },
    spent,
    startId: from?.id,
  };
}
