// What a run's result amounts to. It is derived from the run's solution and the class's proofs, never stored.

import type { RunOutcome } from '../admission/outcomes.js';
import type { SynthesisResult } from '../buildable/synthesize.js';
import { checkedGoal } from '../lattice/goal.js';
import { areaOf, type Shape } from '../lattice/lattice.js';
import { checkedLimits, isWithin } from '../lattice/limits.js';
import type { Size } from '../lattice/objectives.js';
import { parametersOf } from '../problems/synthesis.js';
import type { Run } from '../store/rows.js';
import type { Standing } from '../store/standing.js';

type Found = Shape & Size;

export function outcomeOf({ outcome }: Pick<Run, 'outcome'>): RunOutcome {
  return (outcome ?? {}) as RunOutcome;
}

/** Our engines prove a delay limit even where the critical path itself is too costly to find. */
function withProvedDelay(run: Run, found: Found): Found {
  return {
    ...found,
    criticalPath: found.criticalPath ?? (run.reportedBy ? null : parametersOf(run).maxDelay),
  };
}

/** Nothing for a run that asked for no shape, or has not finished. */
export function fitOf(run: Run, lattice: Found | null, standing: Standing): SynthesisResult['fits'] {
  const limits = checkedLimits(parametersOf(run));
  if (!limits.shape || run.state !== 'DONE') return undefined;
  if (lattice?.area === areaOf(limits.shape) && isWithin(withProvedDelay(run, lattice), limits)) return 'yes';
  return standing.rulesOut(limits.shape, limits) ? 'no' : 'unknown';
}

/** By the run's objective and within its limits. `found` has the layers of its layout, if it has one. */
export function isOptimalResult(run: Run, found: Found, standing: Standing): boolean {
  return standing.isOptimal(checkedGoal(parametersOf(run)), withProvedDelay(run, found));
}
