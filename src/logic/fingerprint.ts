import { createHash } from 'node:crypto';
import type { BooleanFunction } from './boolean-function.js';

/** SHA-256 in hex over the input count, the on-set and the care set, as little-endian words. Names play no part. */
export function fingerprint({ inputs, on, care }: BooleanFunction): string {
  const bytes = Buffer.alloc(4 * (1 + on.length + care.length));
  let offset = bytes.writeUInt32LE(inputs.length);
  for (const table of [on, care]) for (const word of table) offset = bytes.writeUInt32LE(word, offset);
  return createHash('sha256').update(bytes).digest('hex');
}
