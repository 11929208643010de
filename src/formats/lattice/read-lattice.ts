import { type Cell, literalCell, ONE, ZERO } from '../../lattice/cell.js';
import { type Lattice, latticeOfRows, substituteInputs } from '../../lattice/lattice.js';
import { MAX_WIDE_INPUTS } from '../../logic/wide-function.js';
import { naturalOrder } from '../../support/natural-order.js';
import { checkLimit, READ_LIMITS } from '../limits.js';
import { plainCell } from '../sheet.js';
import { counted, listed, quoted } from '../text.js';
import { latticeRows } from './lattice-rows.js';
import { type Grid, rowError } from './written-grid.js';

/** A lattice with the names that its literals index. */
export interface NamedLattice {
  readonly lattice: Lattice;
  readonly inputs: string[];
  /** What was passed over in its text, if anything was. */
  readonly warnings?: string[];
}

/** Spreadsheets and data frames write a column of constants as `1.0` or `1E+00`. */
const CONSTANT = /^(?:true|false|[01](?:\.0+)?(?:e[-+]?0+)?)$/i;
const NEGATION = /^(?:[-!~¬−–/]|not\b) ?|['’′]$/i;
const PLAIN_NAME = /^[^-!~¬−–"'{[\s,;|](?:[^\s,;"|]*[^\s,;"'’′|])?$/;
const LABEL = /^(?:col(?:umn)?|row|index)[_ ]?\d*$/i;
const LISTED_NAMES = 40;

type Meaning = { readonly constant: Cell } | { readonly name: string; readonly negated: boolean };

/** A known name wins over a spelling of a constant or a negation, so inputs may be called `True` or `a'`. */
function meaningOf(word: string, nameOf: (word: string) => string | undefined): Meaning | null {
  let negated = false;
  for (let rest = word; rest.length <= READ_LIMITS.nameLength + 2; rest = rest.replace(NEGATION, '')) {
    const name = nameOf(rest) ?? nameOf(rest.replace(/^\((.*)\)$/, '$1'));
    if (name !== undefined) return { name, negated };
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
  const known =
    names.length === 0 ? 'The function has no inputs' : `The inputs are ${listed(names, LISTED_NAMES)}`;
  return `${quoted(word)} is not 0, 1 or a literal. ${known}.`;
}

/** `x₁` and `$x_1$` may stand for `x1`, `x_1` or `x[1]`, if the function has just one of them. */
function typesetNames(names: readonly string[]): (word: string) => string | undefined {
  const keyOf = (name: string): string => name.normalize('NFKC').replace(/[_[\]<>]/g, '');
  const byKey = new Map<string, string | undefined>();
  for (const name of names) byKey.set(keyOf(name), byKey.has(keyOf(name)) ? undefined : name);
  return (word: string): string | undefined => byKey.get(keyOf(word));
}

/** With `names`, a cell may use no others. */
function cellReader(names?: readonly string[]): (word: string) => Meaning | null {
  const known = new Set(names);
  const isName = (word: string): boolean =>
    names
      ? known.has(word)
      : PLAIN_NAME.test(word) && !CONSTANT.test(word) && !/^(?:\(.*\)|not|&|\\\\)$/i.test(word);
  const exact = (word: string): string | undefined => (isName(word) ? word : undefined);
  const typeset = typesetNames(names ?? []);
  const read = (word: string): Meaning | null => {
    if (word.length > 4 * READ_LIMITS.nameLength) return null;
    const asWritten = meaningOf(word, exact);
    if (asWritten && names) return asWritten;
    const plain = plainCell(word, 0);
    if (plain === word) return asWritten;
    return /[\\\u2062]/.test(plain) ? null : meaningOf(plain, (name) => exact(name) ?? typeset(name));
  };
  const meanings = new Map<string, Meaning | null>();
  return (word: string): Meaning | null => {
    if (!meanings.has(word)) meanings.set(word, read(word));
    return meanings.get(word) as Meaning | null;
  };
}

/**
 * The lattice over the inputs that it uses, in order of appearance. A second one follows when the text has
 * another reading. With `names`, it may use no others.
 */
export function readUsedInputs(text: string, limit: number, names?: readonly string[]): NamedLattice[] {
  const meaning = cellReader(names);
  const stems = new Set(names?.filter((name) => /\D\d+$/.test(name)).map((name) => name.replace(/\d+$/, '')));
  // Without names, numbers label rows and columns unless the grid's last cell is one too.
  const countsByName = /(?:^|[\s,;!])(?:[2-9]|\d\d+)\s*$/.test(text.trimEnd().slice(-40));
  const grid = latticeRows(text, {
    isCell: (word) => meaning(word) !== null && (names !== undefined || !/^(?:col|column|row)$/i.test(word)),
    isLabel: (word) =>
      names
        ? meaning(word) === null && !stems.has(word.replace(/\d+$/, ''))
        : LABEL.test(word) || meaning(word) === null || (/^\d+$/.test(word) && !countsByName),
    knowsNames: names !== undefined,
  });
  return [grid, grid.unnumbered ?? []].flat().map((each) => latticeOfGrid(each, meaning, limit, names));
}

function latticeOfGrid(
  { rows, warnings }: Grid,
  meaningOfCell: (word: string) => Meaning | null,
  limit: number,
  names?: readonly string[],
): NamedLattice {
  const inputs: string[] = [];
  const cols = rows[0].cells.length;
  const cells = rows.map((row, index) => {
    // Cells come before lengths, since a title or a note is the likelier cause of a ragged row.
    const read = row.cells.map((word): Cell => {
      const meaning = meaningOfCell(word.trim());
      if (!meaning) throw rowError(row, index, unknownCell(word, names));
      if ('constant' in meaning) return meaning.constant;
      if (!inputs.includes(meaning.name)) checkLimit(inputs.push(meaning.name), limit, 'inputs in a lattice');
      return literalCell(inputs.indexOf(meaning.name), meaning.negated);
    });
    if (read.length === cols) return read;
    throw rowError(row, index, `this row has ${counted(read.length, 'cell')}, but the first has ${cols}.`);
  });
  return { lattice: latticeOfRows(cells), inputs, ...(warnings.length > 0 && { warnings }) };
}

function overInputs({ lattice, inputs }: NamedLattice, order: readonly string[]): Lattice {
  return substituteInputs(
    lattice,
    inputs.map((name) => literalCell(order.indexOf(name))),
  );
}

/** Reads a lattice whose literals are among `inputs`. `warnings` gets what is passed over in the text. */
export function readLattice(text: string, inputs: readonly string[], warnings: string[] = []): Lattice {
  checkLimit(inputs.length, MAX_WIDE_INPUTS, 'inputs in a lattice');
  const [used] = readUsedInputs(text, inputs.length, inputs);
  warnings.push(...(used.warnings ?? []));
  return overInputs(used, inputs);
}

/** Reads a lattice with no function given. Its inputs are the names that it uses, in natural order. */
export function readLatticeAlone(text: string): NamedLattice {
  const [used] = readUsedInputs(text, MAX_WIDE_INPUTS);
  const inputs = used.inputs.toSorted(naturalOrder);
  return { ...used, lattice: overInputs(used, inputs), inputs };
}
