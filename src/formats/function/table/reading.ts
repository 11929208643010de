// Where a table's outputs start. Unless the text marks the place, its values and its names tell.

import type { Algebra } from '../../../logic/algebra.js';
import { countOnes, lowestBit, type TruthTable } from '../../../logic/truth-table.js';
import { checkLimit, READ_LIMITS, type Spend } from '../../limits.js';
import { listed, parseError } from '../../text.js';
import { type CoverRow, clashingRows, productOfPlane } from '../cover.js';
import { tableAlgebra } from '../table-algebra.js';
import type { Columns } from './columns.js';

const OUTPUT_NAME = /^(?:f\d*|f\(.*|out.*|.*[_ ]out|cout|sum|result)$/i;
export const HOW_TO_CHOOSE = 'To choose, put a | or an empty column before the outputs.';

/** The table with its first `inputCount` columns taken as the inputs. */
export class Reading {
  readonly rows: CoverRow[];
  readonly missing: number;
  private readonly algebra: Algebra<TruthTable>;
  private readonly given: TruthTable;

  constructor(
    { rows }: Columns,
    readonly inputCount: number,
    private readonly spend: Spend,
  ) {
    checkLimit(inputCount, READ_LIMITS.tableInputs, 'inputs in a truth table');
    this.rows = rows.map(({ line, marks }) => ({
      line,
      product: productOfPlane(marks.slice(0, inputCount), line),
      marks: marks.slice(inputCount),
    }));
    this.algebra = tableAlgebra([...Array(inputCount).keys()], spend);
    this.given = this.algebra.sum(this.rows.map((row) => row.product));
    this.missing = 2 ** inputCount - countOnes(this.given);
  }

  get firstMissing(): number {
    const word = this.given.findIndex((bits) => bits !== 0xffffffff);
    return 32 * word + lowestBit(~this.given[word]);
  }

  clash(): { lines: number[]; output: number } | null {
    for (let output = 0; output < this.rows[0].marks.length; output++) {
      this.spend(10 * this.rows.length);
      const clash = clashingRows(this.rows, output, this.algebra);
      if (clash) return { lines: [clash.on.line, clash.off.line].sort((a, b) => a - b), output };
    }
    return null;
  }
}

export function namesOf({ names, gaps }: Columns, from: number, to: number = gaps.length): string {
  if (names?.slice(from, to).every(Boolean)) return listed(names.slice(from, to));
  return to - from === 1 ? `column ${to}` : `columns ${from + 1} to ${to}`;
}

/** Whether a column's name follows the one before, as `c` follows `b` and `x1` follows `x2`. */
function continuesSeries({ names }: Columns, column: number): boolean {
  const [before, name] = [names?.[column - 1], names?.[column]];
  if (!before || !name) return false;
  if (name.length === 1 && before.length === 1)
    return Math.abs(name.charCodeAt(0) - before.charCodeAt(0)) === 1;
  return /\d/.test(name) && name.replace(/\d+/g, '') === before.replace(/\d+/g, '');
}

function isNamedAsOutput(columns: Columns, column: number): boolean {
  const name = columns.names?.[column] ?? '';
  return (OUTPUT_NAME.test(name) || /^[yq]\d*$/i.test(name)) && !continuesSeries(columns, column);
}

/** The same table with its first column last, if the header and the values say that it is the output. */
export function withOutputLast(columns: Columns): Columns {
  const { names, gaps, rows } = columns;
  if (!names || !isNamedAsOutput(columns, 0) || continuesSeries(columns, 1)) return columns;
  if (names.some((_, column) => column > 0 && isNamedAsOutput(columns, column))) return columns;
  if (gaps[gaps.length - 1] > gaps[1]) return columns;
  const distinct = (from: number): number =>
    new Set(rows.map(({ marks }) => marks.slice(from, from + names.length - 1))).size;
  const isLikelier = OUTPUT_NAME.test(names[0]) || continuesSeries(columns, names.length - 1);
  if (distinct(1) + Number(isLikelier) <= distinct(0)) return columns;
  return {
    names: [...names.slice(1), names[0]],
    gaps: gaps.map((_, column) => (column === gaps.length - 1 ? 2 : 1)),
    headedOutput: -1,
    rows: rows.map(({ line, marks }) => ({ line, marks: marks.slice(1) + marks[0] })),
  };
}

/** The readings, from the most inputs down, that give over half of their rows, as far as the first that gives all. */
function fullerReadings(columns: Columns, splits: readonly number[], spend: Spend): Reading[] {
  const readings: Reading[] = [];
  for (const split of splits.filter((each) => each <= READ_LIMITS.tableInputs).reverse()) {
    // A row with k dashes gives 2^k inputs at most, and this is quick to add up.
    const most = columns.rows.reduce(
      (sum, { marks }) => sum + 2 ** marks.slice(0, split).replace(/[01]/g, '').length,
      0,
    );
    const reading = 2 * most > 2 ** split && new Reading(columns, split, spend);
    if (reading && 2 * reading.missing < 2 ** split) readings.push(reading);
    if (reading && reading.missing === 0) break;
  }
  return readings;
}

/** Where the outputs may start: after the strongest gaps. */
function possibleSplits({ rows, gaps }: Columns): number[] {
  const last = gaps.length - 1;
  // Tabs that align the columns of a whole table may look like a mark.
  const inputs = rows.length === 2 ** last ? rows.map(({ marks }) => marks.slice(0, -1)) : [];
  if (new Set(inputs.filter((marks) => !marks.includes('-'))).size === rows.length) return [last];
  const strongest = gaps.slice(1).reduce((a, b) => Math.max(a, b));
  return [...gaps.keys()].filter((column) => column > 0 && gaps[column] === strongest);
}

/** `isSure` is false when the writer should be told of the choice. */
export function chooseReading(columns: Columns, spend: Spend): { reading: Reading; isSure: boolean } {
  const { rows, headedOutput } = columns;
  const splits = possibleSplits(columns);
  const last = splits[splits.length - 1];
  const fuller = splits.length > 1 ? fullerReadings(columns, splits, spend) : [];
  const chosen = (split: number, isSure: boolean): { reading: Reading; isSure: boolean } => ({
    reading: fuller.find((each) => each.inputCount === split) ?? new Reading(columns, split, spend),
    isSure,
  });
  const complete = fuller.find((reading) => reading.missing === 0);
  if (splits.length === 1 || complete?.inputCount === last) return chosen(last, true);
  if (splits.includes(headedOutput)) return chosen(headedOutput, true);
  const isPlainlyOutput = (split: number): boolean =>
    OUTPUT_NAME.test(columns.names?.[split] ?? '') && !continuesSeries(columns, split);
  const firstOutput = splits.find(isPlainlyOutput) ?? last;
  const allowed = splits.filter((split) => split <= firstOutput && !continuesSeries(columns, split));
  const isOnlyOneAllowed = allowed.length === 1 && allowed[0] === last;
  // A list of the rows that are 1 may look like a whole table of fewer inputs.
  const isWhole = complete !== undefined && !complete.clash();
  const endsIn = (mark: string): boolean => rows.every(({ marks }) => marks.endsWith(mark));
  if (endsIn('1') || (endsIn('0') && !isWhole)) return chosen(last, isOnlyOneAllowed);
  if (isWhole && !(isOnlyOneAllowed && isNamedAsOutput(columns, last)))
    return chosen(complete.inputCount, isNamedAsOutput(columns, complete.inputCount));
  const consistent = fuller.filter((each) => allowed.includes(each.inputCount) && !each.clash());
  const fewest = consistent.at(-1)?.inputCount;
  const most = allowed.at(-1) ?? last;
  // One row too many is likelier a contradiction than a table with nearly half of its rows missing.
  const hasOneRowMore = complete && rows.length > 8 && rows.length === 2 ** complete.inputCount + 1;
  if (hasOneRowMore && allowed.includes(complete.inputCount)) return chosen(complete.inputCount, false);
  if (fewest === undefined || fewest === most) return chosen(most, isOnlyOneAllowed);
  if (rows.length > 4 && !rows.some(({ marks }) => marks.slice(0, fewest).includes('-')))
    return chosen(fewest, false);
  const [few, many] = [fewest, most].map((split) => namesOf(columns, 0, split));
  throw parseError(
    rows[0].line,
    `rows are missing, so the inputs could be ${few}, or else ${many}. ${HOW_TO_CHOOSE}`,
  );
}
