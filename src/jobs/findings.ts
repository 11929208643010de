// Takes what a run has found through the verifier and into the store.
import { areaOf } from '../lattice/lattice.js';
import type { Transaction } from '../store/database.js';
import { saveHyperterm } from '../store/hyperterms.js';
import { saveLattices } from '../store/lattices.js';
import { saveLayouts } from '../store/layouts.js';
import { saveRefutations } from '../store/refutations.js';
import type { RunResult, RunSpec } from '../store/runs.js';
import { ATLAS_CONTRIBUTOR } from '../store/tokens.js';
import {
  admitHyperterm,
  admitLattice,
  admitLayout,
  type VerifiedHyperterm,
  type VerifiedLattice,
  type VerifiedLayout,
} from '../store/verified.js';
import type { Findings, Work } from './work.js';

export interface VerifiedFindings extends Omit<Findings, 'lattice' | 'layout' | 'hyperterm'> {
  readonly lattice?: VerifiedLattice;
  readonly layout?: VerifiedLayout;
  readonly hyperterm?: VerifiedHyperterm;
}

/** Run it on a worker thread. */
export function admitFindings(
  work: Work,
  { lattice, layout, hyperterm, ...rest }: Findings,
): VerifiedFindings {
  if (work.kind === 'HYPERTERM')
    return { ...rest, hyperterm: hyperterm && admitHyperterm(work.parameters.problem, hyperterm) };
  return {
    ...rest,
    lattice: lattice && admitLattice(work.fn, lattice),
    layout: layout && admitLayout(work.fn, layout),
  };
}

export function mergeFindings(earlier: Findings | undefined, later: Findings): Findings {
  return {
    ...earlier,
    ...later,
    refutations: [...(earlier?.refutations ?? []), ...(later.refutations ?? [])],
  };
}

/** The size of a run's stored result. Only what improves on it is worth storing. */
export interface Held {
  readonly area?: number;
  readonly layerCount?: number;
}

export function improvements(
  { lattice, layout, ...rest }: Findings,
  { area = Infinity, layerCount = Infinity }: Held,
): Findings {
  return {
    ...rest,
    lattice: lattice && areaOf(lattice) < area ? lattice : undefined,
    layout: layout && layout.layers.length < layerCount ? layout : undefined,
  };
}

/** Stores the findings, and returns the changes to their run. */
export async function saveFindings(
  tx: Transaction,
  { algorithm, fn, routedLatticeId }: RunSpec,
  { seconds, timedOut, outcome, lattice, refutations = [], layout, hyperterm }: VerifiedFindings,
  derivedFromId?: number,
): Promise<RunResult> {
  const credit = { algorithm, contributorName: ATLAS_CONTRIBUTOR, seconds };
  const result = { seconds, timedOut, outcome: outcome as RunResult['outcome'] };
  if (!fn) {
    const saved =
      hyperterm && (await saveHyperterm(tx, { ...credit, verified: hyperterm, optimal: outcome?.optimal }));
    return { ...result, hypertermId: saved?.id };
  }
  if (routedLatticeId !== undefined) {
    const [saved] = await saveLayouts(
      tx,
      layout ? [{ ...credit, fn, latticeId: routedLatticeId, verified: layout }] : [],
    );
    return { ...result, layoutId: saved?.id, latticeId: routedLatticeId };
  }
  const [saved] = await saveLattices(
    tx,
    lattice ? [{ ...credit, fn, verified: lattice, derivedFromId }] : [],
  );
  await saveRefutations(
    tx,
    refutations.map((refutation) => ({ ...refutation, classId: fn.classId })),
  );
  return { ...result, latticeId: saved?.id };
}
