// The wiring of one stored lattice.

import { admitRouting } from '../admission/outcomes.js';
import { admitLayout, type VerifiedLayout } from '../admission/solutions.js';
import { layoutAlgorithm, layoutAlgorithms } from '../layout/registry.js';
import type { RouteOptions } from '../layout/route.js';
import { isStretchOf } from '../layout/stretch/lines.js';
import { readRepresentative } from '../store/functions.js';
import { readGrids, readLatticeRows } from '../store/lattices.js';
import { readLayouts, saveLayouts } from '../store/layouts.js';
import type { RunSpec } from '../store/runs.js';
import type { Transaction } from '../store/transaction.js';
import { notFound } from '../support/atlas-error.js';
import { resolveParameters } from '../synthesis/parameters.js';
import type { LayoutFindings, LayoutTask } from './layout-solver.js';
import { creditOfRun, type Problem, specOf } from './problem.js';
import { admitWired, saveWired, type VerifiedWired } from './wired-lattices.js';

type Asked = Pick<RouteOptions, 'seconds' | 'seed' | 'firstOnly'>;
type Spec = Required<RunSpec>;

export function layoutSpec(
  { id, classId }: Spec['fn'],
  latticeId: number,
  name: string | undefined,
  given: Asked,
): RunSpec {
  resolveParameters(given);
  const algorithm = layoutAlgorithm(name);
  const parameters = algorithm === layoutAlgorithm() ? { ...given, stretch: true } : given;
  return specOf(layoutProblem, algorithm, parameters, { fn: { id, classId }, latticeId });
}

async function taskOf(tx: Transaction, { fn, latticeId, algorithm, parameters }: Spec): Promise<LayoutTask> {
  const [lattice] = await readGrids(tx, [latticeId]);
  return {
    fn: await readRepresentative(tx, fn.classId),
    lattice,
    options: { ...(parameters as Asked), algorithm },
  };
}

export const layoutProblem: Problem<
  LayoutTask,
  LayoutFindings,
  { layout?: VerifiedLayout; stretched?: VerifiedWired }
> = {
  kind: 'LAYOUT',
  algorithms: layoutAlgorithms.map((each) => ({ ...each, parameters: ['seconds', 'seed'] })),
  subject: 'lattice',
  solver: { module: 'problems/layout-solver', name: 'solveLayout' },

  async load(tx, spec, earlier) {
    const [routed] = await readLatticeRows(tx, [spec.latticeId as number]);
    if (!routed) throw notFound('An admin has hidden its lattice.');
    const [own] = earlier?.layoutId ? await readLayouts(tx, [earlier.layoutId], 'id') : [];
    const heldLayers = own?.latticeId === routed.id ? own.layers : undefined;
    return { task: { ...(await taskOf(tx, spec as Spec)), heldLayers } };
  },

  admit: ({ fn, lattice }, { layout, stretched, outcome }) => ({
    layout: layout && admitLayout({ fn }, layout),
    stretched: stretched && admitWired(fn, { layout: stretched, isCopy: true }),
    outcome: outcome && admitRouting(fn, lattice, outcome),
  }),

  async save(tx, spec, checked) {
    const [{ fn, latticeId }, { layout, stretched }] = [spec as Spec, checked];
    const origin = { ...creditOfRun(spec, checked), fn };
    const [saved] = await saveLayouts(tx, layout ? [{ ...origin, latticeId, verified: layout }] : []);
    const copy = stretched && (await saveWired(tx, { ...origin, derivedFromId: latticeId }, stretched));
    return { latticeId, layoutId: saved?.id ?? copy?.layoutId };
  },

  async restore({ layout, solution, said }, spec, tx, admit) {
    const task = await taskOf(tx, spec as Spec);
    const isWired = layout?.latticeId === spec.latticeId;
    const [copy] = layout && !isWired ? await readGrids(tx, [layout.latticeId]) : [];
    if (solution || (copy && !(layout?.classId === spec.fn?.classId && isStretchOf(task.lattice, copy))))
      return null;
    const routing = isWired ? 'found' : said.routing === 'found' ? undefined : said.routing;
    return (await admit(task, { seconds: 0, outcome: { message: said.message, routing } })).outcome ?? null;
  },
};
