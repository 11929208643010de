import { FRONTS, OBJECTIVES } from '../lattice/objectives.js';
import { bestOf, frontOf } from '../support/front.js';
import { pluck } from '../support/pluck.js';
import type { SynthesisParameters } from '../synthesis/run-types.js';
import type { Lattice, Layout } from './generated/client.js';
import { isDualProduct, readLatticeRows } from './lattices.js';
import { inFewestLayers, readLayouts, readWirings } from './layouts.js';
import type { Run } from './rows.js';
import type { Transaction } from './transaction.js';
import { VISIBLE } from './visibility.js';

export function isComparable({ kind, state, warm, parameters }: Run): boolean {
  const { shape, options } = parameters as Partial<SynthesisParameters>;
  return kind === 'SYNTHESIS' && state === 'DONE' && !warm && !shape && !options;
}

/** What the seeds keep of a class: the Pareto front, the results of cold runs, and with their lattices
 * the front and the records of layouts, and the best layout of the dual-product lattice. */
export async function readWorthKeeping(
  tx: Transaction,
  classId: number,
): Promise<{ runs: Run[]; layouts: Layout[]; lattices: Lattice[] }> {
  const runs = await tx.run.findMany({ where: { classId, reportedBy: null }, orderBy: { id: 'asc' } });
  const candidates = await readLayouts(tx, [classId]);
  const routed = await readLatticeRows(tx, pluck(candidates, 'latticeId'));
  const ofDualProduct = candidates.filter(({ latticeId }) =>
    routed.some((row) => row.id === latticeId && isDualProduct(row)),
  );
  const ofColdRuns = candidates.filter(({ id }) =>
    runs.some((run) => run.layoutId === id && isComparable(run)),
  );
  const chosen = [
    ...frontOf(candidates, FRONTS.layout),
    ...Object.values(OBJECTIVES).map(({ ranks, ranking }) =>
      ranks === 'layout' ? bestOf(candidates, ranking) : undefined,
    ),
    inFewestLayers(ofDualProduct),
    ...ofColdRuns,
  ];
  const layouts = await readWirings(
    tx,
    chosen.flatMap((each) => each?.id ?? []),
  );
  const wanted = [...runs.filter(isComparable), ...layouts].flatMap(({ latticeId }) => latticeId ?? []);
  const lattices = await tx.lattice.findMany({
    where: { classId, ...VISIBLE.lattice, OR: [{ onFront: true }, { id: { in: wanted } }] },
    orderBy: [{ area: 'asc' }, { criticalPath: 'asc' }, { createdAt: 'asc' }, { id: 'asc' }],
  });
  return { runs, layouts, lattices };
}
