import type { AnyFunction } from '../../logic/wide-function.js';
import { counted, listed } from '../text.js';
import type { FunctionFile, FunctionOutput } from './read-functions.js';

/** One line that says how a text was read: its format, its inputs, and which output of how many. */
export function describeReading(
  { description, inputs, outputCount }: Omit<FunctionFile, 'outputs'>,
  { index, name, fn }: FunctionOutput<AnyFunction>,
): string {
  const output = `output ${index} of ${outputCount}${name === null ? '' : ` (${name})`}`;
  const used = fn?.inputs ?? inputs;
  const count =
    used.length < inputs.length
      ? `${used.length} of its ${counted(inputs.length, 'input')}`
      : counted(inputs.length, 'input');
  return `Read as ${description}: ${output}, on ${count}${used.length > 0 ? ` (${listed(used)})` : ''}.`;
}
