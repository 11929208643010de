// A second opinion on every benchmark result, from a checker that shares no code with the product.
import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { type BooleanFunction, valueAt } from '../../src/logic/boolean-function.js';
import { functionByLabel, plaText, sharedPath, splitLabel } from './functions.js';

type Cells = readonly (readonly string[])[];
type Layers = readonly (readonly (readonly (string | null)[])[])[];

interface Reference {
  readonly inputs: readonly string[];
  readonly value: (minterm: number) => number | null;
}

interface Checker {
  readOutput(text: string, output: number): Reference;
  checkFunction(cells: Cells, reference: Reference): void;
  criticalPath(cells: Cells): number;
  checkLayout(cells: Cells, layers: Layers): void;
}

interface WideChecker {
  checkWide(cells: Cells, text: string, output: number): void;
}

/** In switches times inputs tried. Past this, the checker that works by SAT gives the same answer sooner. */
const MOST_EXHAUSTIVE_WORK: number = 2 ** 21;
const hasCadical: boolean = spawnSync('cadical', ['--version']).status === 0;

function referenceOf(fn: BooleanFunction): Reference {
  const value = (minterm: number): number | null => {
    const bit = valueAt(fn, minterm);
    return bit === null ? null : Number(bit);
  };
  return { inputs: fn.inputs, value };
}

async function tool<Tool>(name: string): Promise<Tool> {
  return import(pathToFileURL(sharedPath('tools', name)).href);
}

async function checkFunction(
  checker: Checker,
  target: string | BooleanFunction,
  cells: Cells,
): Promise<void> {
  if (typeof target !== 'string') return checker.checkFunction(cells, referenceOf(target));
  const text = plaText(target);
  if (text === null) return checkFunction(checker, functionByLabel(target), cells);
  const { output } = splitLabel(target);
  const reference = checker.readOutput(text, output);
  if (cells.flat().length * 2 ** reference.inputs.length <= MOST_EXHAUSTIVE_WORK || !hasCadical)
    return checker.checkFunction(cells, reference);
  (await tool<WideChecker>('check-wide.mjs')).checkWide(cells, text, output);
}

/** The same cells come again with each layout and each delay limit. */
const passed: Set<string> = new Set();

/** Throws unless the cells compute the function, within the delay limit and with sound wiring if given. */
export async function checkResult(
  target: string | BooleanFunction,
  cells: Cells,
  { maxDelay, layers }: { maxDelay?: number; layers?: Layers } = {},
): Promise<void> {
  const checker = await tool<Checker>('check.mjs');
  const key = typeof target === 'string' ? JSON.stringify([target, cells]) : null;
  if (!key || !passed.has(key)) await checkFunction(checker, target, cells);
  if (key) passed.add(key);
  if (maxDelay !== undefined && checker.criticalPath(cells) > maxDelay)
    throw new Error(`The critical path is longer than ${maxDelay}.`);
  if (layers) checker.checkLayout(cells, layers);
}
