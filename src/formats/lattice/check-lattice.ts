// Checks a lattice, as someone wrote it, against a function.

import { literalCell, ZERO } from '../../lattice/cell.js';
import { type Lattice, namedCells, substituteInputs, transpose } from '../../lattice/lattice.js';
import { overColumns } from '../../logic/gate-graph.js';
import { emptyTable, getBit, type TruthTable, tableOf } from '../../logic/truth-table.js';
import { type AnyFunction, bitOf, MAX_WIDE_INPUTS, packCone } from '../../logic/wide-function.js';
import { badInput, withinLimits } from '../../support/atlas-error.js';
import { verify, viewOf } from '../../view/view.js';
import { checkLimit } from '../limits.js';
import { counted, quoted } from '../text.js';
import { type NamedLattice, readUsedInputs } from './read-lattice.js';

/** Which other names a lattice's text may use, and how long its check may take. */
export interface CheckOptions {
  /** All the inputs of the function's file, in column order. By default, the function's own. */
  readonly declaredInputs?: readonly string[];
  /** The writer's own names for the declared inputs, or for the function's alone, in column order. */
  readonly inputNames?: readonly string[];
  /** For a check by SAT. One that runs out of it throws LIMIT_EXCEEDED. */
  readonly seconds?: number;
}

/** The lattice as it was read, or what is wrong with it. */
export type LatticeCheck = {
  /** What was passed over in the text, if anything was. */
  readonly warnings?: string[];
} & (
  | { readonly valid: true; readonly lattice: Lattice }
  | {
      readonly valid: false;
      readonly message: string;
      /** In the writer's names, as `cells` is. */
      readonly counterexample: { input: string; value: boolean }[];
      readonly expected: boolean;
      readonly cells: string[][];
    }
);

/** Up to here, a function is checked by its table even over the idle inputs that a lattice adds. */
const MAX_TABULATED_INPUTS = 24;

/** The writer's names for every input that a cell may use, and for the function's own. */
function writersNames(
  fn: AnyFunction,
  { declaredInputs = fn.inputs, inputNames }: CheckOptions,
): { all: readonly string[]; support: readonly string[] } {
  const declared = [...new Set([...declaredInputs, ...fn.inputs])];
  if (!inputNames) return { all: declared, support: fn.inputs };
  const renamed = [declared, fn.inputs].find((names) => names.length === inputNames.length);
  if (!renamed)
    throw badInput(
      `Give ${counted(declared.length, 'input name')}, one for each column, not ${inputNames.length}.`,
    );
  const places = new Map(inputNames.map((name, at) => [name, at]));
  const unfit = inputNames.find((name, at) => /^(?:[01]?$|!)|[\s#]/.test(name) || places.get(name) !== at);
  if (unfit !== undefined)
    throw badInput(
      `${quoted(unfit)} cannot name an input: names are distinct words, other than 0 and 1, with no # and no leading !.`,
    );
  return { all: inputNames, support: fn.inputs.map((name) => inputNames[renamed.indexOf(name)]) };
}

/** The same function over more inputs, which come after its own. */
function widened(fn: AnyFunction, inputs: readonly string[]): AnyFunction {
  const count = fn.inputs.length;
  if (inputs.length === count) return { ...fn, inputs };
  const view = viewOf(fn);
  if (!view.table || inputs.length > MAX_TABULATED_INPUTS) {
    const columns = inputs.map((_, input) => (input < count ? input : -1 - input));
    return { inputs, circuit: packCone(overColumns(view.cone(), columns)) };
  }
  const widen = (table: TruthTable): TruthTable => {
    const period =
      count >= 5
        ? table
        : tableOf(Math.min(inputs.length, 5), (minterm) => getBit(table, minterm % 2 ** count));
    return emptyTable(inputs.length).map((_, word) => period[word % period.length]);
  };
  return { inputs, on: widen(view.table.on), care: widen(view.table.care) };
}

function checkNamed(
  used: NamedLattice,
  fn: AnyFunction,
  { all, support }: ReturnType<typeof writersNames>,
  seconds?: number,
): LatticeCheck {
  const inputs = [...new Set([...support, ...used.inputs])];
  checkLimit(inputs.length, MAX_WIDE_INPUTS, 'inputs in the lattice and its function together');
  const lattice = substituteInputs(
    used.lattice,
    used.inputs.map((name) => literalCell(inputs.indexOf(name))),
  );
  const target = widened(fn, inputs);
  const verdict = verify(lattice, target, seconds);
  if (verdict.valid)
    return {
      valid: true,
      lattice: substituteInputs(
        lattice,
        inputs.map((_, input) => (input < support.length ? literalCell(input) : ZERO)),
      ),
    };
  const { expected } = verdict;
  const counterexample = inputs
    .map((input, bit) => ({ input, value: bitOf(verdict.counterexample, bit) }))
    .sort((a, b) => all.indexOf(a.input) - all.indexOf(b.input));
  const at = counterexample.map(({ input, value }) => `${input}=${Number(value)}`).join(' ');
  const fault = expected ? 'is 1, but no path joins top and bottom' : 'is 0, but a path joins top and bottom';
  const hint = withinLimits(() => verify(transpose(lattice), target, 1))?.valid
    ? ' The lattice would be right transposed: swap its rows and columns.'
    : '';
  const message = `${at ? `At ${at} the` : 'The'} function ${fault}.${hint}`;
  return { valid: false, message, counterexample, expected, cells: namedCells(lattice, inputs) };
}

/**
 * A valid result indexes `fn.inputs`. A declared input outside the support is checked at both values,
 * then fixed to 0. Text that cannot be read throws an `AtlasError`.
 */
export function checkLatticeText(text: string, fn: AnyFunction, options: CheckOptions = {}): LatticeCheck {
  const names = writersNames(fn, options);
  const checks = readUsedInputs(text, MAX_WIDE_INPUTS, names.all).map(
    (used): LatticeCheck => ({
      ...checkNamed(used, fn, names, options.seconds),
      ...(used.warnings && { warnings: used.warnings }),
    }),
  );
  return checks.find((check) => check.valid) ?? checks[0];
}
