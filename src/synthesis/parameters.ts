import { availableParallelism } from 'node:os';
import { checkedGoal, solutionTypeOf } from '../lattice/goal.js';
import { MAX_CELLS } from '../lattice/lattice.js';
import { limitsIn } from '../lattice/limits.js';
import { AtlasError, notApplicable } from '../support/atlas-error.js';
import { checkedNumber } from '../support/checked-number.js';
import type { SynthesisAlgorithm } from './algorithm.js';
import { checkedOptions } from './options.js';
import type { ParameterName, SynthesisParameters } from './run-types.js';

/** The value that Aksoy and Altun found to suit their SAT solver. */
export const DEFAULT_DULB: number = 31;

/** Beside the goal and the options. One without a default is off unless it is given. */
export const SYNTHESIS_PARAMETERS = {
  seconds: { default: 60, min: 0, max: 1_000_000, whole: false },
  threads: { default: Math.min(2, availableParallelism()), min: 1, max: 64, whole: true },
  seed: { default: 1, min: 0, max: 2 ** 32 - 1, whole: true },
  moves: { default: undefined, min: 0, max: Number.MAX_SAFE_INTEGER, whole: true },
  dulb: { default: DEFAULT_DULB, min: 0, max: MAX_CELLS, whole: true },
} as const;

/** Null counts as absent, since JSON and GraphQL spell it so. */
export type GivenParameters = { readonly [Name in ParameterName]?: SynthesisParameters[Name] | null };

/** Fills in the defaults and checks each range. */
export function resolveParameters(given: GivenParameters = {}): SynthesisParameters {
  const numbers = Object.entries(SYNTHESIS_PARAMETERS).flatMap(([name, range]) => {
    const value = given[name as keyof typeof SYNTHESIS_PARAMETERS] ?? range.default;
    return value === undefined ? [] : [[name, checkedNumber(name, value, range)]];
  });
  const options = checkedOptions(given.options ?? {});
  return { ...Object.fromEntries(numbers), ...checkedGoal(given), ...(options && { options }) };
}

/** A limit, an objective or an option changes the question, so an algorithm may not just ignore it. */
export function checkSupported(algorithm: SynthesisAlgorithm, parameters: SynthesisParameters): void {
  const { objective = 'area', options, shape, moves } = parameters;
  const limits = limitsIn(parameters);
  const wiring =
    objective === 'area'
      ? limits.find(({ limit }) => limit.needs === 'layout')?.limit.noun
      : `the least ${objective}`;
  const asked = [
    ...(wiring ? [['objective', `search for ${wiring}`]] : []),
    ...limits.map(({ name, limit }) => [name, `take ${limit.noun}`]),
    ...(options ? [['options', "take the engine's options"]] : []),
  ];
  const [, lacking] = asked.find(([name]) => !algorithm.parameters.includes(name as ParameterName)) ?? [];
  if (lacking) throw notApplicable(`The algorithm "${algorithm.name}" does not ${lacking}. Use "auto".`);
  if (solutionTypeOf(parameters) === 'layout' && (shape || moves !== undefined))
    throw notApplicable(`${shape ? 'A fixed shape' : 'A budget of moves'} does not go with ${wiring}.`);
}

/** The parameters that change this algorithm's result: with its name and version, a run's memo key. */
export function memoParameters(
  algorithm: SynthesisAlgorithm,
  parameters: SynthesisParameters,
): Partial<SynthesisParameters> {
  checkSupported(algorithm, parameters);
  return Object.fromEntries(
    Object.entries(parameters).filter(
      ([name, value]) => value !== undefined && algorithm.parameters.includes(name as ParameterName),
    ),
  );
}

export function checkDelayLimit(maxDelay: number, leastDegree: number, isBound: boolean = false): void {
  if (maxDelay >= leastDegree) return;
  throw new AtlasError(
    'DELAY_TOO_SMALL',
    `No lattice meets a delay limit of ${maxDelay}: the function's least degree is ${isBound ? 'at least ' : ''}${leastDegree}.`,
    { leastDegree },
  );
}
