import { criticalPath } from '../lattice/critical-path.js';
import { type Lattice, substituteInputs } from '../lattice/lattice.js';
import { checkLayout } from '../layout/check-layout.js';
import type { Layout } from '../layout/layout.js';
import { badInput } from '../support/atlas-error.js';
import { verify, viewOf } from '../view/view.js';
import type { ClassForm } from './functions.js';
import { type Verified, verified } from './verified.js';

/** A lattice of a class's representative, with the figures that the atlas works out itself. */
export type VerifiedLattice = Verified<{
  readonly classFingerprint: string;
  readonly lattice: Lattice;
  readonly criticalPath: number | null;
  readonly pathSites: number[];
}>;

export type VerifiedLayout = Verified<{ readonly classFingerprint: string; readonly layout: Layout }>;

export type Figures = Readonly<Record<string, number>>;

/** A solution of a kind of problem that is not about one function. */
export type VerifiedSolution = Verified<{
  readonly problem: object;
  readonly body: string;
  /** Less is better in this and then in the next. */
  readonly cost: number;
  readonly tieBreak: number;
  readonly figures: Figures;
  readonly optimal: boolean;
}>;

export interface Rejection {
  readonly valid: false;
  readonly message: string;
}

export type Judged<Why = Rejection> = Why | { readonly valid: true; readonly verified: VerifiedSolution };

export function orRefusal(judged: Judged): VerifiedSolution {
  if (judged.valid) return judged.verified;
  throw badInput(judged.message);
}

function inClassInputs({ fn, toCanonical }: ClassForm, { rows, cols, cells }: Lattice): Lattice {
  if (cells.length !== rows * cols)
    throw badInput(`A ${rows}×${cols} grid cannot have ${cells.length} cells.`);
  if (cells.some((cell) => cell >= 2 * fn.inputs.length + 2))
    throw badInput('A cell names an input that the function lacks.');
  return toCanonical ? substituteInputs({ rows, cols, cells }, toCanonical) : { rows, cols, cells };
}

function checkedLattice(form: ClassForm, given: Lattice): Lattice {
  const lattice = inClassInputs(form, given);
  if (verify(lattice, form.fn).valid) return lattice;
  throw badInput(`The ${given.rows}×${given.cols} lattice does not compute its function.`);
}

export function admitLattice(form: ClassForm, given: Lattice, pathSteps?: number): VerifiedLattice {
  const lattice = checkedLattice(form, given);
  const { sites, exact } = criticalPath(lattice, pathSteps);
  return verified({
    classFingerprint: viewOf(form.fn).contentHash(),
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
  if (!verdict.valid) throw badInput(verdict.message);
  return verified({ classFingerprint: viewOf(form.fn).contentHash(), layout });
}
