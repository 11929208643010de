import { sha256 } from './sha256.js';

function sortedKeys(_: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The same for equal values, whatever the order of their keys. */
export function keyOfValue(value: unknown): string {
  return sha256(JSON.stringify(value, sortedKeys));
}
