import { hypertermToJson } from '../formats/hyperterm/hyperterm-text.js';
import type { Hyperterm, HypertermCounts } from '../hyperterm/hyperterm.js';
import { countGates } from '../hyperterm/hyperterm.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import { verifyHyperterm } from '../hyperterm/verify.js';
import { criticalPath } from '../lattice/critical-path.js';
import type { Lattice } from '../lattice/lattice.js';
import { substituteInputs } from '../lattice/lattice.js';
import { verify } from '../lattice/verify.js';
import { checkLayout } from '../layout/check-layout.js';
import type { Layout } from '../layout/layout.js';
import { AtlasError } from '../support/atlas-error.js';
import { contentHash } from '../wide/any-function.js';
import type { ClassForm } from './functions.js';
import type { Verified } from './verified.js';
import { verified } from './verified.js';

/** A lattice of a class's representative, with the figures that the atlas works out itself. */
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
  readonly optimal: boolean;
}>;

function inClassInputs({ fn, toCanonical }: ClassForm, { rows, cols, cells }: Lattice): Lattice {
  if (cells.length !== rows * cols)
    throw new AtlasError('BAD_INPUT', `A ${rows}×${cols} grid cannot have ${cells.length} cells.`);
  if (cells.some((cell) => cell >= 2 * fn.inputs.length + 2))
    throw new AtlasError('BAD_INPUT', 'A cell names an input that the function lacks.');
  return toCanonical ? substituteInputs({ rows, cols, cells }, toCanonical) : { rows, cols, cells };
}

function checkedLattice(form: ClassForm, given: Lattice): Lattice {
  const lattice = inClassInputs(form, given);
  if (verify(lattice, form.fn).valid) return lattice;
  throw new AtlasError('BAD_INPUT', `The ${given.rows}×${given.cols} lattice does not compute its function.`);
}

export function admitLattice(form: ClassForm, given: Lattice, pathSteps?: number): VerifiedLattice {
  const lattice = checkedLattice(form, given);
  const { sites, exact } = criticalPath(lattice, pathSteps);
  return verified({
    classFingerprint: contentHash(form.fn),
    lattice,
    criticalPath: exact ? sites.length : null,
    pathSites: [...sites],
  });
}

export function admitLayout(form: ClassForm, given: Layout): VerifiedLayout {
  const layout = {
    lattice: checkedLattice(form, given.lattice),
    layers: given.layers.map((cells) => inClassInputs(form, { ...given.lattice, cells }).cells),
  };
  const verdict = checkLayout(layout, form.fn.inputs);
  if (!verdict.valid) throw new AtlasError('BAD_INPUT', verdict.message);
  return verified({ classFingerprint: contentHash(form.fn), layout });
}

/** `leastGates` is what a proof says that the problem needs. */
export function admitHyperterm(
  problem: NormalProblem,
  hyperterm: Hyperterm,
  leastGates?: number,
): VerifiedHyperterm {
  const verdict = verifyHyperterm(hyperterm, problem);
  if (!verdict.valid) throw new AtlasError('BAD_INPUT', verdict.message);
  const counts = countGates(hyperterm.tree);
  return verified({
    problem,
    body: hypertermToJson(hyperterm),
    counts,
    optimal: counts.gates === leastGates,
  });
}
