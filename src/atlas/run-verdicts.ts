// What a run's result amounts to. It is derived from the run's solution and the class's proofs, never stored.

import type { RunOutcome } from '../admission/outcomes.js';
import { OpenShapes } from '../buildable/open-shapes.js';
import type { RunParameters } from '../jobs/work-types.js';
import type { LatticeRow } from '../store/lattices.js';
import type { Run } from '../store/rows.js';
import type { Standing } from '../store/standing.js';
import type { SynthesisResult } from '../synthesis/synthesize.js';

type Found = Pick<LatticeRow, 'rows' | 'cols' | 'area' | 'criticalPath'>;

export function parametersOf({ parameters }: Pick<Run, 'parameters'>): RunParameters {
  return parameters as RunParameters;
}

export function outcomeOf({ outcome }: Pick<Run, 'outcome'>): RunOutcome {
  return (outcome ?? {}) as RunOutcome;
}

/** Our engines prove a delay limit even where the critical path itself is too costly to find. */
function meetsLimit(run: Run, { criticalPath }: Found): boolean {
  const { maxDelay } = parametersOf(run);
  return (
    maxDelay === undefined || (criticalPath === null ? run.reportedBy === null : criticalPath <= maxDelay)
  );
}

/** Nothing for a run that asked for no shape, or has not finished. */
export function fitOf(run: Run, lattice: Found | null, standing: Standing): SynthesisResult['fits'] {
  const { shape, maxDelay } = parametersOf(run);
  if (!shape || run.state !== 'DONE') return undefined;
  if (lattice?.rows === shape.rows && lattice.cols === shape.cols && meetsLimit(run, lattice)) return 'yes';
  return standing.rulesOut(shape, maxDelay) ? 'no' : 'unknown';
}

/** By the run's objective and within its limits. `layers` are those of its layout, if it has one. */
export function isOptimalResult(run: Run, lattice: Found, standing: Standing, layers?: number): boolean {
  const { objective, maxLayers, maxDelay } = parametersOf(run);
  if (!meetsLimit(run, lattice)) return false;
  if (!objective) return lattice.area === standing.bound(maxDelay).area;
  const shapes = new OpenShapes(standing.facts, standing.refutations, {
    objective,
    maxLayers: maxLayers ?? undefined,
    maxDelay,
  });
  return layers !== undefined && shapes.isLeast({ area: lattice.area, layers });
}
