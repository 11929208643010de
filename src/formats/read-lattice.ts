import { type Cell, literalCell, ONE, ZERO } from '../lattice/cell.js';
import { type Lattice, latticeOfRows, substituteInputs } from '../lattice/lattice.js';
import { MAX_INPUTS } from '../logic/boolean-function.js';
import { naturalOrder } from './input-names.js';
import { latticeRows } from './lattice-rows.js';
import { checkLimit, READ_LIMITS } from './limits.js';
import { parseError, quoted } from './text.js';

/** A lattice with the names that its literals index. */
export interface NamedLattice {
  readonly lattice: Lattice;
  readonly inputs: string[];
}

const CONSTANTS: ReadonlyMap<string, Cell> = new Map([
  ['0', ZERO],
  ['false', ZERO],
  ['1', ONE],
  ['true', ONE],
  // As a data frame writes a column that holds only constants.
  ['0.0', ZERO],
  ['1.0', ONE],
]);
const NEGATION = /^[-!~¬−–]|['’′]$/;
const PLAIN_NAME = /^[^-!~¬−–"'{[\s,;](?:[^\s,;"]*[^\s,;"'’′])?$/;
const LISTED_NAMES = 40;

type Meaning = { readonly constant: Cell } | { readonly name: string; readonly negated: boolean };

/** A known name wins over a spelling of a constant or a negation, so inputs may be called `True` or `a'`. */
function meaningOf(word: string, isName: (word: string) => boolean): Meaning | null {
  let negated = false;
  for (let rest = word; rest.length <= READ_LIMITS.nameLength + 2; rest = rest.replace(NEGATION, '')) {
    if (isName(rest)) return { name: rest, negated };
    const constant = CONSTANTS.get(rest.toLowerCase());
    // Some tools number their literals, and their -1 is no constant.
    if (constant !== undefined)
      return /^[-−–]\d/.test(word) ? null : { constant: constant ^ Number(negated) };
    if (!NEGATION.test(rest)) break;
    negated = !negated;
  }
  return null;
}

function unknownCell(word: string, names?: readonly string[]): string {
  if (!names) return `${quoted(word)} is not 0, 1 or a literal.`;
  const more = names.length > LISTED_NAMES ? ` and ${names.length - LISTED_NAMES} more` : '';
  const known =
    names.length === 0
      ? 'The function has no inputs'
      : `The inputs are ${names.slice(0, LISTED_NAMES).join(', ')}${more}`;
  return `${quoted(word)} is not 0, 1 or a literal. ${known}.`;
}

/** The lattice over the inputs that it uses, in order of appearance. With `names`, it may use no others. */
export function readUsedInputs(text: string, limit: number, names?: readonly string[]): NamedLattice {
  const known = new Set(names);
  const isName = (word: string): boolean =>
    names ? known.has(word) : PLAIN_NAME.test(word) && !CONSTANTS.has(word.toLowerCase());
  const inputs: string[] = [];
  const cellOf = (word: string, line: number): Cell => {
    const meaning = meaningOf(word.trim(), isName);
    if (!meaning) throw parseError(line, unknownCell(word, names));
    if ('constant' in meaning) return meaning.constant;
    if (!inputs.includes(meaning.name)) checkLimit(inputs.push(meaning.name), limit, 'inputs in a lattice');
    return literalCell(inputs.indexOf(meaning.name), meaning.negated);
  };
  const rows = latticeRows(text, (word) => meaningOf(word, isName) !== null);
  return {
    lattice: latticeOfRows(rows.map(({ line, cells }) => cells.map((word) => cellOf(word, line)))),
    inputs,
  };
}

function overInputs({ lattice, inputs }: NamedLattice, order: readonly string[]): Lattice {
  return substituteInputs(
    lattice,
    inputs.map((name) => literalCell(order.indexOf(name))),
  );
}

/** Reads a grid, JSON or Python lists whose literals are among `inputs`. */
export function readLattice(text: string, inputs: readonly string[]): Lattice {
  checkLimit(inputs.length, READ_LIMITS.checkedInputs, 'inputs in a lattice');
  return overInputs(readUsedInputs(text, inputs.length, inputs), inputs);
}

/** Reads a lattice with no function given. Its inputs are the names that it uses, in natural order. */
export function readLatticeAlone(text: string): NamedLattice {
  const used = readUsedInputs(text, MAX_INPUTS);
  const inputs = used.inputs.toSorted(naturalOrder);
  return { lattice: overInputs(used, inputs), inputs };
}
