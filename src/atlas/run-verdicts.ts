// What a run's result amounts to. It is derived from the run's solution and the class's proofs, never stored.

import type { RunOutcome } from '../admission/outcomes.js';
import type { LatticeRow } from '../store/lattices.js';
import type { Run } from '../store/rows.js';
import type { Standing } from '../store/standing.js';
import type { SynthesisParameters } from '../synthesis/run-types.js';
import type { SynthesisResult } from '../synthesis/synthesize.js';

type Found = Pick<LatticeRow, 'rows' | 'cols' | 'area' | 'criticalPath'>;

export function parametersOf({ parameters }: Pick<Run, 'parameters'>): Partial<SynthesisParameters> {
  return parameters as Partial<SynthesisParameters>;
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

export function isOptimalResult(run: Run, lattice: Found, standing: Standing): boolean {
  return meetsLimit(run, lattice) && lattice.area === standing.bound(parametersOf(run).maxDelay).area;
}
