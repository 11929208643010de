import type { SynthesisResult } from '../../src/buildable/synthesize.js';
import { areaOf, namedCells, type Shape } from '../../src/lattice/lattice.js';
import type { BooleanFunction } from '../../src/logic/boolean-function.js';
import type { AnyFunction } from '../../src/logic/wide-function.js';
import { synthesize } from '../../src/synthesis/synthesize.js';
import { checkResult } from './check.js';
import { ENGINE_THREADS, type EngineResult } from './engine-sets.js';
import { functionByLabel } from './functions.js';
import { packCells } from './result-file.js';

/** `auto` from cold on a label or a function. The independent checker passes its lattice. */
export async function runEngine(
  target: string | BooleanFunction,
  limit: number,
  maxDelay?: number,
): Promise<EngineResult> {
  const fn = typeof target === 'string' ? functionByLabel(target) : target;
  let foundAt = 0;
  const result = await synthesize(fn, {
    seconds: limit,
    threads: ENGINE_THREADS,
    maxDelay,
    onEvent: (event): void => {
      if (event.kind === 'lattice') foundAt = event.seconds;
    },
  });
  return { ...(await checkedResult(target, fn, result, maxDelay)), foundAt: Number(foundAt.toFixed(2)) };
}

export async function checkedResult(
  target: string | BooleanFunction,
  fn: AnyFunction,
  { lattice, lowerBound, optimal, refuted, seconds }: SynthesisResult,
  maxDelay?: number,
): Promise<Omit<EngineResult, 'foundAt'>> {
  if (!lattice) throw new Error('The engine gave no lattice.');
  const cells = namedCells(lattice, fn.inputs);
  await checkResult(target, cells, { maxDelay });
  return {
    rows: lattice.rows,
    cols: lattice.cols,
    area: areaOf(lattice),
    lowerBound: lowerBound.area,
    optimal,
    seconds: Number(seconds.toFixed(2)),
    refuted,
    cells: packCells(cells),
  };
}

/** What `circuits` keeps of one circuit. */
export interface CircuitRun {
  readonly outputs: readonly (Pick<EngineResult, 'area' | 'optimal' | 'refuted' | 'seconds' | 'cells'> & {
    readonly index: number;
  })[];
  readonly refused: readonly string[];
  readonly array?: Shape & { readonly paddedArea: number };
}
