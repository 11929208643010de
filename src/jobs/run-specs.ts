// Checks a request and turns it into what identifies its run.

import type { NormalProblem } from '../hyperterm/problem.js';
import { hypertermAlgorithm } from '../hyperterm/registry.js';
import { layoutAlgorithm } from '../layout/registry.js';
import type { Run } from '../store/rows.js';
import type { RunSpec } from '../store/runs.js';
import { type GivenParameters, memoParameters, resolveParameters } from '../synthesis/parameters.js';
import { synthesisAlgorithm } from '../synthesis/registry.js';
import type { LayoutParameters } from './work.js';

type Subject = NonNullable<RunSpec['fn']>;

export function synthesisSpec(
  fn: Subject,
  name: string | undefined,
  given: GivenParameters = {},
  cold: boolean = false,
): RunSpec {
  const algorithm = synthesisAlgorithm(name);
  const parameters = memoParameters(algorithm, resolveParameters(given));
  const warm = !cold && algorithm.resumes === true;
  return { kind: 'SYNTHESIS', algorithm: algorithm.name, version: algorithm.version, parameters, warm, fn };
}

export function layoutSpec(
  fn: Subject,
  routedLatticeId: number,
  name: string | undefined,
  parameters: LayoutParameters,
): RunSpec {
  resolveParameters(parameters);
  const { name: algorithm, version } = layoutAlgorithm(name);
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
