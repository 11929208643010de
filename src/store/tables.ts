import { defaultInputNames, MAX_INPUTS } from '../logic/boolean-function.js';
import type { TruthTable } from '../logic/truth-table.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { viewOf } from '../view/view.js';

/** A function's truth tables as they are stored: little-endian words. A wide function has its circuit in `onSet` alone. */
export interface StoredTables {
  readonly onSet: Uint8Array<ArrayBuffer>;
  readonly careSet: Uint8Array<ArrayBuffer>;
}

function bytesOf(table: TruthTable): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(table.byteLength));
  for (let at = 0; at < table.length; at++) view.setUint32(at * 4, table[at], true);
  return new Uint8Array(view.buffer);
}

function tableOfBytes(bytes: Uint8Array): TruthTable {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return new Uint32Array(bytes.byteLength / 4).map((_, at) => view.getUint32(at * 4, true));
}

export function storedTables(fn: AnyFunction): StoredTables {
  const [onSet, careSet] = viewOf(fn).words().map(bytesOf);
  return { onSet, careSet };
}

/** A count in place of the names gives a class's representative, over `x0`, `x1`, … */
export function functionOfTables(
  { onSet, careSet }: StoredTables,
  inputs: readonly string[] | number,
): AnyFunction {
  const names = typeof inputs === 'number' ? defaultInputNames(inputs) : inputs;
  if (names.length > MAX_INPUTS) return { inputs: names, circuit: tableOfBytes(onSet) };
  return { inputs: names, on: tableOfBytes(onSet), care: tableOfBytes(careSet) };
}
