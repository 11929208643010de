// Reads what a contributor sent, and returns it verified for the store or says why it is wrong.

import { type CheckOptions, checkLatticeText, type LatticeCheck } from '../formats/lattice/check-lattice.js';
import { readLayoutJson } from '../formats/layout/layout-json.js';
import { namedCells } from '../lattice/lattice.js';
import { checkLayout, type LayoutRejection } from '../layout/check-layout.js';
import type { CanonicalForm } from '../logic/canonical-form.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { verify } from '../view/view.js';
import { admitLattice, admitLayout, type VerifiedLattice, type VerifiedLayout } from './solutions.js';

export type LatticeRejection = Extract<LatticeCheck, { valid: false }>;

export interface LatticeApproval extends Pick<LatticeCheck, 'warnings'> {
  readonly valid: true;
  readonly verified: VerifiedLattice;
}

export function checkLatticeSubmission(
  text: string,
  fn: AnyFunction,
  canonical: CanonicalForm<AnyFunction>,
  options: CheckOptions,
): LatticeRejection | LatticeApproval {
  const check = checkLatticeText(text, fn, options);
  if (!check.valid) return check;
  return { valid: true, verified: admitLattice(canonical, check.lattice), warnings: check.warnings };
}

export function checkLayoutSubmission(
  text: string,
  fn: AnyFunction,
  canonical: CanonicalForm<AnyFunction>,
): LatticeRejection | LayoutRejection | { valid: true; lattice: VerifiedLattice; layout: VerifiedLayout } {
  const given = readLayoutJson(text, fn.inputs);
  if (!verify(given.lattice, fn).valid)
    return checkLatticeText(JSON.stringify(namedCells(given.lattice, fn.inputs)), fn) as LatticeRejection;
  const verdict = checkLayout(given, fn.inputs);
  if (!verdict.valid) return verdict;
  return {
    valid: true,
    lattice: admitLattice(canonical, given.lattice),
    layout: admitLayout(canonical, given),
  };
}
