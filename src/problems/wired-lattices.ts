// Layouts that come with lattices of their own, from a search for volume or from stretching.

import {
  admitLattice,
  admitLayout,
  type VerifiedLattice,
  type VerifiedLayout,
} from '../admission/solutions.js';
import type { Layout } from '../layout/layout.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { type LatticeEntry, saveCopy, saveLattices } from '../store/lattices.js';
import { saveLayouts } from '../store/layouts.js';
import type { Transaction } from '../store/transaction.js';
import type { ResultIds } from './problem.js';

export interface Wired {
  readonly layout: Layout;
  /** Its lattice is only the one that the run started from or routes, with lines repeated. */
  readonly isCopy?: boolean;
}

export interface VerifiedWired extends Pick<Wired, 'isCopy'> {
  readonly lattice: VerifiedLattice;
  readonly layout: VerifiedLayout;
}

export function admitWired(fn: AnyFunction, { layout, isCopy }: Wired): VerifiedWired {
  return { isCopy, lattice: admitLattice({ fn }, layout.lattice), layout: admitLayout({ fn }, layout) };
}

export async function saveFoundLattice(
  tx: Transaction,
  entry: LatticeEntry,
  isCopy?: boolean,
): Promise<number> {
  const { fn, verified, derivedFromId } = entry;
  if (isCopy && derivedFromId) return (await saveCopy(tx, { fn, verified }, derivedFromId)).id;
  return (await saveLattices(tx, [entry]))[0].id;
}

export async function saveWired(
  tx: Transaction,
  origin: Omit<LatticeEntry, 'verified'>,
  { lattice, layout, isCopy }: VerifiedWired,
): Promise<ResultIds> {
  const latticeId = await saveFoundLattice(tx, { ...origin, verified: lattice }, isCopy);
  const [{ id: layoutId }] = await saveLayouts(tx, [{ ...origin, latticeId, verified: layout }]);
  return { latticeId, layoutId };
}
