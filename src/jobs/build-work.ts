// A synthesis that wires its lattice too. Each of its layouts comes with a lattice of its own.
import type { Goal } from '../buildable/goal.js';
import { costOf, extentOf } from '../buildable/goal.js';
import { synthesizeBuildable } from '../buildable/synthesize-buildable.js';
import type { Layout } from '../layout/layout.js';
import { isStretchOf } from '../layout/stretch/lines.js';
import { resolveParameters } from '../synthesis/parameters.js';
import type { SynthesisEvent } from '../synthesis/run-types.js';
import type { Built, Findings, SynthesisWork, WorkHooks } from './work-types.js';

export async function performBuild(
  work: SynthesisWork,
  goal: Goal,
  { stopFlag, report }: WorkHooks,
): Promise<Findings> {
  const { fn, start, refuted, stored = [] } = work;
  const storedAs = (layout: Layout): Findings['kept'] => stored.find((each) => each.layout === layout)?.ids;
  const findingsOf = (best: Layout | null, front: readonly Layout[]): Pick<Findings, 'built' | 'kept'> => ({
    kept: best ? storedAs(best) : undefined,
    built: front
      .filter((layout) => !storedAs(layout))
      .map(
        (layout): Built => ({
          layout,
          isResult: layout === best,
          copiesStart: start && isStretchOf(start, layout.lattice),
        }),
      ),
  });
  let least = Number.POSITIVE_INFINITY;
  // The rest of the front changes often and matters less, so it waits for the end.
  const onLayout = (layout: Layout, seconds: number): void => {
    const cost = costOf(goal, extentOf(layout));
    if (cost > least) return;
    least = cost;
    report?.({ seconds, ...findingsOf(layout, [layout]) });
  };
  const onEvent = (event: SynthesisEvent): void => {
    if (event.kind === 'lattice') report?.({ seconds: event.seconds, lattice: event.lattice });
  };
  const layouts = stored.map(({ layout }) => layout);
  const hooks = { start, refuted, layouts, stopFlag, onEvent, onLayout };
  const { seconds, timedOut, layout, front } = await synthesizeBuildable(
    fn,
    goal,
    resolveParameters(work.parameters),
    hooks,
  );
  return { seconds, timedOut, ...findingsOf(layout, front), outcome: {} };
}
