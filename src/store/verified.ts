// The one way in. The store takes only these types, and only this file makes them. Run it on a worker thread.
import { hypertermToJson } from '../formats/hyperterm/hyperterm-text.js';
import { countGates, type Hyperterm, type HypertermCounts } from '../hyperterm/hyperterm.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import { verifyHyperterm } from '../hyperterm/verify.js';
import { criticalPath } from '../lattice/critical-path.js';
import type { Lattice } from '../lattice/lattice.js';
import { verify } from '../lattice/verify.js';
import { checkLayout } from '../layout/check-layout.js';
import type { Layout } from '../layout/layout.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { fingerprint } from '../logic/fingerprint.js';
import { AtlasError } from '../support/atlas-error.js';

declare const verified: unique symbol;
type Verified<Value> = Value & { readonly [verified]: true };

/** A lattice of a class's representative, with the figures that the server works out itself. */
export type VerifiedLattice = Verified<{
  readonly classFingerprint: string;
  readonly lattice: Lattice;
  readonly criticalPath: number | null;
  readonly pathSites: number[];
}>;

export type VerifiedLayout = Verified<{ readonly classFingerprint: string; readonly layout: Layout }>;

export type VerifiedHyperterm = Verified<{
  readonly problem: NormalProblem;
  readonly body: string;
  readonly counts: HypertermCounts;
}>;

function requireValid(representative: BooleanFunction, lattice: Lattice): void {
  if (verify(lattice, representative).valid) return;
  throw new AtlasError(
    'BAD_INPUT',
    `The ${lattice.rows}×${lattice.cols} lattice does not compute its function.`,
  );
}

export function admitLattice(
  representative: BooleanFunction,
  lattice: Lattice,
  pathSteps?: number,
): VerifiedLattice {
  requireValid(representative, lattice);
  const { sites, exact } = criticalPath(lattice, pathSteps);
  return {
    classFingerprint: fingerprint(representative),
    lattice,
    criticalPath: exact ? sites.length : null,
    pathSites: [...sites],
  } as VerifiedLattice;
}

export function admitLayout(representative: BooleanFunction, layout: Layout): VerifiedLayout {
  requireValid(representative, layout.lattice);
  const verdict = checkLayout(layout, representative.inputs);
  if (!verdict.valid) throw new AtlasError('BAD_INPUT', verdict.message);
  return { classFingerprint: fingerprint(representative), layout } as VerifiedLayout;
}

export function admitHyperterm(problem: NormalProblem, hyperterm: Hyperterm): VerifiedHyperterm {
  const verdict = verifyHyperterm(hyperterm, problem);
  if (!verdict.valid) throw new AtlasError('BAD_INPUT', verdict.message);
  return {
    problem,
    body: hypertermToJson(hyperterm),
    counts: countGates(hyperterm.tree),
  } as VerifiedHyperterm;
}
