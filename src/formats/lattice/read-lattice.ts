import { type Cell, literalCell, ONE, ZERO } from '../../lattice/cell.js';
import { type Lattice, latticeOfRows, substituteInputs } from '../../lattice/lattice.js';
import { MAX_INPUTS } from '../../logic/boolean-function.js';
import { naturalOrder } from '../../support/natural-order.js';
import { checkLimit, READ_LIMITS } from '../limits.js';
import { counted, quoted } from '../text.js';
import { latticeRows, rowError } from './lattice-rows.js';

/** A lattice with the names that its literals index. */
export interface NamedLattice {
  readonly lattice: Lattice;
  readonly inputs: string[];
}

/** Spreadsheets and data frames write a column of constants as `1.0` or `1E+00`. */
const CONSTANT = /^(?:true|false|[01](?:\.0+)?(?:e[-+]?0+)?)$/i;
const NEGATION = /^[-!~¬−–]|['’′]$/;
const PLAIN_NAME = /^[^-!~¬−–"'{[\s,;](?:[^\s,;"]*[^\s,;"'’′])?$/;
const LISTED_NAMES = 40;

type Meaning = { readonly constant: Cell } | { readonly name: string; readonly negated: boolean };

/** A known name wins over a spelling of a constant or a negation, so inputs may be called `True` or `a'`. */
function meaningOf(word: string, isName: (word: string) => boolean): Meaning | null {
  let negated = false;
  for (let rest = word; rest.length <= READ_LIMITS.nameLength + 2; rest = rest.replace(NEGATION, '')) {
    if (isName(rest)) return { name: rest, negated };
    if (CONSTANT.test(rest)) {
      // Some tools number their literals, and their -1 is no constant.
      if (/^[-−–]\d/.test(word)) return null;
      return { constant: /^[1t]/i.test(rest) === negated ? ZERO : ONE };
    }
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
    names ? known.has(word) : PLAIN_NAME.test(word) && !CONSTANT.test(word);
  const inputs: string[] = [];
  const rows = latticeRows(text, (word) => meaningOf(word, isName) !== null);
  const cols = rows[0].cells.length;
  const cells = rows.map((row, index) => {
    // Cells come before lengths, since a title or a note is the likelier cause of a ragged row.
    const read = row.cells.map((word): Cell => {
      const meaning = meaningOf(word.trim(), isName);
      if (!meaning) throw rowError(row, index, unknownCell(word, names));
      if ('constant' in meaning) return meaning.constant;
      if (!inputs.includes(meaning.name)) checkLimit(inputs.push(meaning.name), limit, 'inputs in a lattice');
      return literalCell(inputs.indexOf(meaning.name), meaning.negated);
    });
    if (read.length === cols) return read;
    throw rowError(row, index, `this row has ${counted(read.length, 'cell')}, but the first has ${cols}.`);
  });
  return { lattice: latticeOfRows(cells), inputs };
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
