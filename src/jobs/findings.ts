// Takes what a run has found through the verifier and into the store.

import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { RunEvidence, VerifiedOutcome } from '../admission/outcomes.js';
import { admitOutcome } from '../admission/outcomes.js';
import type { VerifiedRefutation } from '../admission/refutations.js';
import { admitRefutation } from '../admission/refutations.js';
import {
  admitHyperterm,
  admitLattice,
  admitLayout,
  type VerifiedHyperterm,
  type VerifiedLattice,
  type VerifiedLayout,
} from '../admission/solutions.js';
import { areaOf } from '../lattice/lattice.js';
import { saveHyperterm } from '../store/hyperterms.js';
import { saveCopy, saveLattices } from '../store/lattices.js';
import { saveLayouts } from '../store/layouts.js';
import { saveRefutations } from '../store/refutations.js';
import type { RunResult, RunSpec } from '../store/runs.js';
import type { Transaction } from '../store/transaction.js';
import type { Findings, Work } from './work.js';

export interface VerifiedFindings extends Pick<Findings, 'seconds' | 'timedOut' | 'copiesStart'> {
  readonly lattice?: VerifiedLattice;
  readonly refutations?: VerifiedRefutation[];
  readonly layout?: VerifiedLayout;
  readonly hyperterm?: VerifiedHyperterm;
  readonly outcome?: VerifiedOutcome;
}

/** Run it on a worker thread. */
export function admitFindings(work: Work, findings: Findings): VerifiedFindings {
  const { lattice, refutations, layout, hyperterm, leastGates, outcome: said, ...rest } = findings;
  const outcome = said && admitOutcome({ ...work, wired: said.routing === 'found' } as RunEvidence, said);
  if (work.kind === 'HYPERTERM')
    return {
      ...rest,
      outcome,
      hyperterm: hyperterm && admitHyperterm(work.parameters.problem, hyperterm, leastGates),
    };
  return {
    ...rest,
    outcome,
    lattice: lattice && admitLattice(work, lattice),
    refutations: refutations?.map((refutation) => admitRefutation(work.fn, refutation)),
    layout: layout && admitLayout(work, layout),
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
  { seconds, timedOut, outcome, lattice, copiesStart, refutations = [], layout, hyperterm }: VerifiedFindings,
  derivedFromId?: number,
): Promise<RunResult> {
  const credit = { algorithm, contributorName: ATLAS_CONTRIBUTOR, seconds };
  const result = { seconds, timedOut, outcome };
  if (!fn) {
    const saved = hyperterm && (await saveHyperterm(tx, { ...credit, verified: hyperterm }));
    return { ...result, hypertermId: saved?.id };
  }
  if (routedLatticeId !== undefined) {
    const [saved] = await saveLayouts(
      tx,
      layout ? [{ ...credit, fn, latticeId: routedLatticeId, verified: layout }] : [],
    );
    return { ...result, layoutId: saved?.id, latticeId: routedLatticeId };
  }
  const [saved] =
    lattice && copiesStart && derivedFromId !== undefined
      ? [await saveCopy(tx, { fn, verified: lattice }, derivedFromId)]
      : await saveLattices(tx, lattice ? [{ ...credit, fn, verified: lattice, derivedFromId }] : []);
  await saveRefutations(
    tx,
    refutations.map((verified) => ({ fn, verified })),
  );
  return { ...result, latticeId: saved?.id };
}
