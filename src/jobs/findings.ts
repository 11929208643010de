// Takes what a run has found through the verifier and into the store.

import type { Credit } from '../admission/credit.js';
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
import type { Saved } from '../store/credits.js';
import { saveHyperterm } from '../store/hyperterms.js';
import { type LatticeEntry, saveCopy, saveLattices } from '../store/lattices.js';
import { saveLayouts } from '../store/layouts.js';
import { saveRefutations } from '../store/refutations.js';
import type { RunResult, RunSpec } from '../store/runs.js';
import { addSearchEffort } from '../store/search-effort.js';
import type { Transaction } from '../store/transaction.js';
import { synthesisAlgorithm } from '../synthesis/registry.js';
import type { Built, Findings, LayoutIds, RunParameters, Work } from './work-types.js';

interface VerifiedBuilt extends Omit<Built, 'layout'> {
  readonly lattice: VerifiedLattice;
  readonly layout: VerifiedLayout;
}

export interface VerifiedFindings extends Pick<Findings, 'seconds' | 'timedOut' | 'copiesStart' | 'kept'> {
  readonly built?: VerifiedBuilt[];
  readonly lattice?: VerifiedLattice;
  readonly refutations?: VerifiedRefutation[];
  readonly layout?: VerifiedLayout;
  readonly hyperterm?: VerifiedHyperterm;
  readonly outcome?: VerifiedOutcome;
}

/** Run it on a worker thread. */
export function admitFindings(work: Work, findings: Findings): VerifiedFindings {
  const { lattice, refutations, layout, built, hyperterm, leastGates, outcome: said, ...rest } = findings;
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
    refutations: refutations?.map((refutation) => admitRefutation(work.fn, refutation, 'PROVER')),
    layout: layout && admitLayout(work, layout),
    built: built?.map((each) => ({
      ...each,
      lattice: admitLattice(work, each.layout.lattice),
      layout: admitLayout(work, each.layout),
    })),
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

/** Stores each layout with its lattice, and returns the ids of the one that is the run's result. */
async function saveBuilt(
  tx: Transaction,
  origin: Credit & Required<Pick<RunSpec, 'fn'>>,
  built: readonly VerifiedBuilt[],
  derivedFromId?: number,
): Promise<LayoutIds | undefined> {
  let result: LayoutIds | undefined;
  // The result goes first, so that no other passes through the history of records.
  for (const { lattice, layout, isResult, copiesStart } of built.toSorted(
    (a, b) => Number(b.isResult) - Number(a.isResult),
  )) {
    const { id: latticeId } = await saveFound(
      tx,
      { ...origin, verified: lattice, derivedFromId },
      copiesStart,
    );
    const [{ id: layoutId }] = await saveLayouts(tx, [{ ...origin, latticeId, verified: layout }]);
    if (isResult) result = { latticeId, layoutId };
  }
  return result;
}

async function saveFound(tx: Transaction, entry: LatticeEntry, isCopy?: boolean): Promise<Saved> {
  const { fn, verified, derivedFromId } = entry;
  return isCopy && derivedFromId
    ? saveCopy(tx, { fn, verified }, derivedFromId)
    : (await saveLattices(tx, [entry]))[0];
}

/** Stores the findings, and returns the changes to their run. */
export async function saveFindings(
  tx: Transaction,
  { algorithm, parameters, fn, routedLatticeId }: RunSpec,
  findings: VerifiedFindings,
  derivedFromId?: number,
): Promise<RunResult> {
  const { seconds, timedOut, outcome, lattice, refutations = [], layout, built = [], hyperterm } = findings;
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
    const stretched = await saveBuilt(tx, { ...credit, fn }, built, routedLatticeId);
    return { ...result, layoutId: saved?.id ?? stretched?.layoutId, latticeId: routedLatticeId };
  }
  const saved =
    lattice &&
    (await saveFound(tx, { ...credit, fn, verified: lattice, derivedFromId }, findings.copiesStart));
  await saveRefutations(
    tx,
    refutations.map((verified) => ({ fn, verified, contributorName: ATLAS_CONTRIBUTOR })),
  );
  const { objective, shape, maxDelay, threads = 1 } = parameters as RunParameters;
  if (outcome && !objective && !shape && synthesisAlgorithm(algorithm).resumes)
    await addSearchEffort(tx, fn.classId, maxDelay, seconds * threads);
  if (!objective) return { ...result, latticeId: saved?.id };
  return { ...result, ...((await saveBuilt(tx, { ...credit, fn }, built, derivedFromId)) ?? findings.kept) };
}
