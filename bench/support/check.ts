// A second opinion on every benchmark result, from a checker that shares no code with the product.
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

function referenceOf(fn: BooleanFunction): Reference {
  const value = (minterm: number): number | null => {
    const bit = valueAt(fn, minterm);
    return bit === null ? null : Number(bit);
  };
  return { inputs: fn.inputs, value };
}

/** Throws unless the cells compute the function, within the delay limit and with sound wiring if given. */
export async function checkResult(
  target: string | BooleanFunction,
  cells: Cells,
  { maxDelay, layers }: { maxDelay?: number; layers?: Layers } = {},
): Promise<void> {
  const checker: Checker = await import(pathToFileURL(sharedPath('tools/check.mjs')).href);
  const referenceByLabel = (label: string): Reference => {
    const text = plaText(label);
    return text === null
      ? referenceOf(functionByLabel(label))
      : checker.readOutput(text, splitLabel(label).output);
  };
  checker.checkFunction(cells, typeof target === 'string' ? referenceByLabel(target) : referenceOf(target));
  if (maxDelay !== undefined && checker.criticalPath(cells) > maxDelay)
    throw new Error(`The critical path is longer than ${maxDelay}.`);
  if (layers) checker.checkLayout(cells, layers);
}
