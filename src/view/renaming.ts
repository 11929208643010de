// Permuting and negating inputs changes no shape's answer, so one proof serves every function of a class.
import { type Cell, inputOf, isNegated, literalCell } from '../lattice/cell.js';
import { flipInput, swapInputs, type TruthTable } from '../logic/truth-table.js';
import { type AnyFunction, tabulated } from '../logic/wide-function.js';

/** The table with `images[i]` in the place of input i. The images must be of different inputs. */
export function substituted(table: TruthTable, images: readonly Cell[]): TruthTable {
  const holder = [...images.keys()];
  let result = table;
  for (const [input, image] of images.entries()) {
    const [from, to] = [holder.indexOf(input), inputOf(image)];
    result = swapInputs(result, from, to);
    [holder[from], holder[to]] = [holder[to], holder[from]];
    if (isNegated(image)) result = flipInput(result, to);
  }
  return result;
}

/** The function whose input i stands for the literal `standsFor[i]` of this one. */
export function renamedFunction(given: AnyFunction, standsFor: readonly Cell[]): AnyFunction {
  if (standsFor.every((cell, input) => cell === literalCell(input))) return given;
  const fn = tabulated(given, 'Renaming inputs');
  const images: Cell[] = [];
  for (const [input, cell] of standsFor.entries())
    images[inputOf(cell)] = literalCell(input, isNegated(cell));
  const inputs = standsFor.map((cell) => fn.inputs[inputOf(cell)]);
  return { inputs, on: substituted(fn.on, images), care: substituted(fn.care, images) };
}

/** A claim's `renaming` as literals. Null unless it names each input once. */
export function cellsOfRenaming(renaming: readonly number[] | undefined, inputCount: number): Cell[] | null {
  const plain = Array.from({ length: inputCount }, (_, input) => input + 1);
  const signed = renaming ?? plain;
  if (String(signed.map(Math.abs).sort((a, b) => a - b)) !== String(plain)) return null;
  return signed.map((input) => literalCell(Math.abs(input) - 1, input < 0));
}

export function renamingOfCells(standsFor: readonly Cell[]): number[] {
  return standsFor.map((cell) => (inputOf(cell) + 1) * (isNegated(cell) ? -1 : 1));
}
