import { availableParallelism } from 'node:os';
import { checkCellLimit, MAX_CELLS, type Shape } from '../lattice/lattice.js';
import { AtlasError } from '../support/atlas-error.js';
import type { SynthesisAlgorithm } from './algorithm.js';
import type { ParameterName, SynthesisParameters } from './run-types.js';

export interface ParameterSpec {
  /** Absent when the parameter is off unless given. */
  readonly default?: number;
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  readonly meaning: string;
}

/** The value that Aksoy and Altun found to suit their SAT solver. */
export const DEFAULT_DULB: number = 31;

/** The range of `shape` is that of each side. */
export const SYNTHESIS_PARAMETERS: Readonly<Record<ParameterName, ParameterSpec>> = {
  seconds: {
    default: 60,
    min: 0,
    max: 1_000_000,
    whole: false,
    meaning: 'The time limit. A run stops sooner once its answer is proved.',
  },
  threads: {
    default: Math.min(2, availableParallelism()),
    min: 1,
    max: 64,
    whole: true,
    meaning: 'How many threads may work at once.',
  },
  seed: { default: 1, min: 0, max: 2 ** 32 - 1, whole: true, meaning: 'Where the random choices start.' },
  maxDelay: {
    min: 1,
    max: MAX_CELLS,
    whole: true,
    meaning: 'The most switches allowed on the critical path.',
  },
  shape: {
    min: 1,
    max: MAX_CELLS,
    whole: true,
    meaning: 'Asks whether the function fits these rows and columns.',
  },
  moves: {
    min: 0,
    max: Number.MAX_SAFE_INTEGER,
    whole: true,
    meaning: 'Ends a local search after this many moves.',
  },
  dulb: {
    default: DEFAULT_DULB,
    min: 0,
    max: MAX_CELLS,
    whole: true,
    meaning: 'A decomposing algorithm splits a function while its bounds differ by more than this.',
  },
};

/** Null counts as absent, since JSON and GraphQL spell it so. */
export type GivenParameters = { readonly [Name in ParameterName]?: SynthesisParameters[Name] | null };

function checked(label: string, value: number, { min, max, whole }: ParameterSpec): number {
  if ((whole ? Number.isInteger(value) : Number.isFinite(value)) && value >= min && value <= max)
    return value;
  const shown = typeof value === 'string' ? JSON.stringify(value) : value;
  throw new AtlasError(
    'BAD_INPUT',
    `${label} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}, but it is ${shown}.`,
  );
}

function checkedShape({ rows, cols }: Shape): Shape {
  const spec = SYNTHESIS_PARAMETERS.shape;
  const shape = { rows: checked('shape.rows', rows, spec), cols: checked('shape.cols', cols, spec) };
  checkCellLimit(shape, 'requested');
  return shape;
}

/** Fills in the defaults and checks each range. The keys always come in the table's order. */
export function resolveParameters(given: GivenParameters = {}): SynthesisParameters {
  const resolved: { -readonly [Name in ParameterName]?: SynthesisParameters[Name] } = {};
  for (const name of Object.keys(SYNTHESIS_PARAMETERS) as ParameterName[]) {
    if (name === 'shape') {
      if (given.shape) resolved.shape = checkedShape(given.shape);
      continue;
    }
    const value = given[name] ?? SYNTHESIS_PARAMETERS[name].default;
    if (value !== undefined) resolved[name] = checked(name, value, SYNTHESIS_PARAMETERS[name]);
  }
  return resolved as SynthesisParameters;
}

/** A delay limit or a shape changes the question, so an algorithm may not just ignore it. */
export function checkSupported(algorithm: SynthesisAlgorithm, parameters: SynthesisParameters): void {
  for (const [name, what] of [
    ['maxDelay', 'a delay limit'],
    ['shape', 'a fixed shape'],
  ] as const) {
    if (parameters[name] === undefined || algorithm.parameters.includes(name)) continue;
    throw new AtlasError(
      'NOT_APPLICABLE',
      `The algorithm "${algorithm.name}" does not take ${what}. Use "auto".`,
    );
  }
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
