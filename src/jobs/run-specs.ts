// Checks a request and turns it into what identifies its run.

import { type GivenGoal, goalOf } from '../buildable/given-goal.js';
import { BUILD_VERSION } from '../buildable/synthesize-buildable.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import { hypertermAlgorithm } from '../hyperterm/registry.js';
import { auto } from '../layout/auto.js';
import { layoutAlgorithm } from '../layout/registry.js';
import type { Run } from '../store/rows.js';
import type { RunSpec } from '../store/runs.js';
import { type GivenParameters, memoParameters, resolveParameters } from '../synthesis/parameters.js';
import { synthesisAlgorithm } from '../synthesis/registry.js';
import type { LayoutParameters } from './work-types.js';

type Subject = NonNullable<RunSpec['fn']>;

export function synthesisSpec(
  fn: Subject,
  name: string | undefined,
  given: GivenParameters & GivenGoal = {},
  cold: boolean = false,
): RunSpec {
  const algorithm = synthesisAlgorithm(name);
  const parameters = memoParameters(algorithm, resolveParameters(given));
  const warm = !cold && algorithm.resumes === true;
  const spec = {
    kind: 'SYNTHESIS',
    algorithm: algorithm.name,
    version: algorithm.version,
    parameters,
    warm,
    fn,
  } as const;
  const goal = goalOf({ ...given, algorithm: name });
  if (!goal) return spec;
  const { objective, maxLayers } = goal;
  return {
    ...spec,
    version: BUILD_VERSION,
    parameters: { ...parameters, objective, ...(maxLayers && { maxLayers }) },
  };
}

export function layoutSpec(
  fn: Subject,
  routedLatticeId: number,
  name: string | undefined,
  given: LayoutParameters,
): RunSpec {
  resolveParameters(given);
  const { name: algorithm, version } = layoutAlgorithm(name);
  const parameters = algorithm === auto.name ? { ...given, stretch: true } : given;
  return { kind: 'LAYOUT', algorithm, version, parameters, warm: false, fn, routedLatticeId };
}

export function hypertermSpec(problem: NormalProblem, name: string | undefined, seconds: number): RunSpec {
  resolveParameters({ seconds });
  const { name: algorithm, version } = hypertermAlgorithm(problem.kind, name);
  return { kind: 'HYPERTERM', algorithm, version, parameters: { problem, seconds }, warm: false };
}

export function specOfRun({
  kind,
  algorithm,
  version,
  parameters,
  warm,
  classId,
  functionId,
  latticeId,
}: Run): RunSpec {
  const fn = classId === null || functionId === null ? undefined : { id: functionId, classId };
  const routedLatticeId = kind === 'LAYOUT' ? (latticeId ?? undefined) : undefined;
  return { kind, algorithm, version, parameters: parameters as object, warm, fn, routedLatticeId };
}
