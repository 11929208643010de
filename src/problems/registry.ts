import { readMethodNames } from '../store/credits.js';
import type { Transaction } from '../store/transaction.js';
import { type AnyAlgorithm, versionOf } from '../support/algorithm.js';
import { badInput } from '../support/atlas-error.js';
import { arrayProblem } from './array.js';
import { hypertermProblem } from './hyperterm.js';
import { layoutProblem } from './layout.js';
import type { Problem, SolutionFormat } from './problem.js';
import { synthesisProblem } from './synthesis.js';

/** Each is typed within its own file. Here their tasks and findings only pass through. */
export const PROBLEMS = [
  synthesisProblem,
  layoutProblem,
  hypertermProblem,
  arrayProblem,
] as readonly unknown[] as readonly Problem[];

export function problemOf({ kind }: { readonly kind: string }): Problem {
  const problem = PROBLEMS.find((each) => each.kind === kind);
  if (problem) return problem;
  throw badInput(`This release knows no problem of the kind ${JSON.stringify(kind)}.`);
}

export function formatOf(row: { readonly kind: string }): SolutionFormat {
  return problemOf(row).solutions as SolutionFormat;
}

export interface AlgorithmInfo extends Partial<AnyAlgorithm> {
  readonly kind: string;
  readonly name: string;
  readonly runnable: boolean;
}

const OURS: readonly AlgorithmInfo[] = PROBLEMS.flatMap(({ kind, algorithms }) =>
  algorithms.map((each) => ({ ...each, kind, runnable: true, version: versionOf(each) })),
);

export function algorithmNamed(kind: string, name: string): AlgorithmInfo {
  const ours = OURS.find((each) => each.kind === kind && each.name === name);
  return ours ?? { kind, name, runnable: false, parameters: [] };
}

/** Ours, and then those known only from papers and submissions. */
export async function allAlgorithms(tx: Transaction, kind?: string): Promise<AlgorithmInfo[]> {
  const named = (await readMethodNames(tx)).map((each) => algorithmNamed(each.kind, each.name));
  return [...new Set([...OURS, ...named])].filter((each) => kind === undefined || each.kind === kind);
}
