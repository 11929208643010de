import type { Lattice, Layout } from './generated/client.js';
import { bestLayout, readLayouts } from './layouts.js';
import type { Run } from './rows.js';
import type { Transaction } from './transaction.js';
import { VISIBLE } from './visibility.js';

export function isComparable({ kind, state, warm, parameters }: Run): boolean {
  return kind === 'SYNTHESIS' && state === 'DONE' && !warm && !('shape' in (parameters as object));
}

/** What the seeds keep of a class: the Pareto front, the results of cold runs, and the best layouts with their lattices. */
export async function readWorthKeeping(
  tx: Transaction,
  classId: number,
): Promise<{ runs: Run[]; layouts: Layout[]; lattices: Lattice[] }> {
  const runs = await tx.run.findMany({ where: { classId, reportedBy: null }, orderBy: { id: 'asc' } });
  const candidates = await readLayouts(tx, [classId]);
  const layoutIds = [bestLayout(candidates, 'LAYERS'), bestLayout(candidates, 'VOLUME')].flatMap(
    (each) => each?.id ?? [],
  );
  const layouts = await tx.layout.findMany({
    where: { id: { in: layoutIds } },
    orderBy: { layerCount: 'asc' },
  });
  const wanted = [...runs.filter(isComparable), ...layouts].flatMap(({ latticeId }) => latticeId ?? []);
  const lattices = await tx.lattice.findMany({
    where: { classId, ...VISIBLE.lattice, OR: [{ onFront: true }, { id: { in: wanted } }] },
    orderBy: [{ area: 'asc' }, { criticalPath: 'asc' }, { createdAt: 'asc' }, { id: 'asc' }],
  });
  return { runs, layouts, lattices };
}
