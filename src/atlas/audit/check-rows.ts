// Takes stored rows through admission again. Run these on a worker thread: they throw at the first fault.

import { classFacts } from '../../admission/functions.js';
import { admitLattice, admitLayout, orRefusal } from '../../admission/solutions.js';
import { areaOf } from '../../lattice/lattice.js';
import { boundFrom } from '../../lattice/structural-bound.js';
import { volumeOf } from '../../layout/layout.js';
import { formatOf } from '../../problems/registry.js';
import type { AuditedClass, AuditedSolution } from '../../store/audited-rows.js';
import { layoutOfRow } from '../../store/layouts.js';
import { refutationOfRow } from '../../store/refutations.js';
import { functionOfTables } from '../../store/tables.js';
import { AtlasError, badInput } from '../../support/atlas-error.js';
import { renamedFunction } from '../../view/renaming.js';
import { viewOf } from '../../view/view.js';

function check(what: string, holds: () => boolean): void {
  let why = 'A figure stored with it is wrong.';
  try {
    if (holds()) return;
  } catch (error) {
    if (!(error instanceof AtlasError)) throw error;
    why = error.message;
  }
  throw badInput(`${what}: ${why}`);
}

/** Its members, lattices and layouts, and that its bound follows from its refutations. */
export function auditClass(row: AuditedClass): true {
  const fn = functionOfTables(row, row.inputCount);
  for (const member of row.functions) {
    const renamed = renamedFunction(functionOfTables(member, row.inputCount), member.fromCanonical);
    check(`Function ${member.id}`, () =>
      [renamed, fn].every((each) => viewOf(each).contentHash() === row.fingerprint),
    );
  }
  for (const lattice of row.lattices) {
    check(`Lattice ${lattice.id}`, () => {
      // A path that was too costly to find when the lattice came is not sought again.
      const { criticalPath } = admitLattice({ fn }, lattice, lattice.criticalPath === null ? 0 : undefined);
      return lattice.area === areaOf(lattice) && [null, criticalPath].includes(lattice.criticalPath);
    });
  }
  for (const layout of row.layouts)
    check(
      `Layout ${layout.id}`,
      () => layout.volume === volumeOf(admitLayout({ fn }, layoutOfRow(layout)).layout),
    );
  const proved = (): number =>
    boundFrom(classFacts(fn).boundFacts, row.refutations.map(refutationOfRow)).area;
  check('The bound', () => row.boundArea <= proved());
  return true;
}

/** False when it is called least, and that is not proved again in the time. */
export async function auditSolution(row: AuditedSolution, what: string, seconds: number): Promise<boolean> {
  const [format, problem] = [formatOf(row), row.problem as object];
  check(what, () => orRefusal(format.judge(problem, row.body, false)).cost === row.cost);
  if (!row.optimal) return true;
  const verdict = await format.proveLeast?.(problem, row.cost, seconds);
  check(what, () => verdict !== undefined && verdict !== 'beaten');
  return verdict === 'least';
}
