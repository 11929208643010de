// A truth table with a row for each input.
import { defaultInputNames } from '../../../logic/boolean-function.js';
import { checkLimit, READ_LIMITS, workBudget } from '../../limits.js';
import { listed, parseError } from '../../text.js';
import { coverOutput } from '../cover.js';
import type { ParsedFile } from '../parsed-file.js';
import { columnsOf } from './columns.js';
import { chooseReading, HOW_TO_CHOOSE, namesOf, type Reading, withOutputLast } from './reading.js';
import { tableText } from './table-rows.js';
import { unorderedValues } from './unordered-values.js';

function missingRowsWarning(
  { missing, firstMissing }: Reading,
  inputs: readonly string[],
  value: string,
): string {
  const example = inputs.map((name, bit) => `${name}=${(firstMissing >> bit) & 1}`).join(' ');
  const verb = missing === 1 ? 'is missing:' : 'are missing, such as';
  return `${missing} of the ${2 ** inputs.length} rows ${verb} ${example}. Missing rows are taken as ${value}. For a don't-care, add the row with the output -.`;
}

export function parseRowTable(text: string): ParsedFile {
  const warnings: string[] = [];
  const table = tableText(text);
  checkLimit(table.rows[0].cells.join('').length, 8 * READ_LIMITS.outputs, 'characters in a row');
  const written = columnsOf(table, warnings);
  if (written.gaps.length < 2)
    throw unorderedValues(written.rows[0].line, written.rows.map(({ marks }) => marks).join(''));
  const columns = withOutputLast(written);
  const { reading, isSure } = chooseReading(columns, workBudget());
  const { inputCount, rows } = reading;
  const outputCount = rows[0].marks.length;
  checkLimit(outputCount, READ_LIMITS.outputs, 'outputs');
  const inputs = defaultInputNames(inputCount).map((name, column) => columns.names?.[column] || name);
  const choice = isSure && columns === written ? '' : ` ${HOW_TO_CHOOSE}`;
  const clash = reading.clash();
  if (clash) {
    const output = namesOf(columns, inputCount + clash.output, inputCount + clash.output + 1);
    throw parseError(
      clash.lines[1],
      `this row contradicts line ${clash.lines[0]}: they give ${output} both values for the same ${namesOf(columns, 0, inputCount)}.${choice}`,
    );
  }
  const taken = `with ${namesOf(columns, 0, inputCount)} as its inputs and ${namesOf(columns, inputCount)} as its ${outputCount > 1 ? 'outputs' : 'output'}`;
  if (!columns.names)
    warnings.push(
      `The table has no header, so it is read ${taken}. The inputs are named ${listed(inputs)}.${choice}`,
    );
  else if (choice) warnings.push(`The table is read ${taken}.${choice}`);
  const hasMark = (mark: string): boolean => rows.some(({ marks }) => marks.includes(mark));
  const listsZeros = hasMark('0') && !hasMark('1');
  if (reading.missing > 0)
    warnings.push(missingRowsWarning(reading, inputs, listsZeros ? '1, since no listed row is 1' : '0'));
  const cover = { inputCount, rows, type: listsZeros ? 'dr' : 'fd' };
  return {
    description: 'a truth table by rows',
    inputs,
    outputs: Array.from({ length: outputCount }, (_, output) =>
      coverOutput(cover, output, columns.names?.[inputCount + output] || null),
    ),
    warnings,
  };
}
