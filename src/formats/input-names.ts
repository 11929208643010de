import { checkLimit, READ_LIMITS } from './limits.js';
import { quoted } from './text.js';

/** `wanted`, or the first of `wanted_2`, `wanted_3`, … that is free. Marks it as taken. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`;
  taken.add(name);
  return name;
}

/** Renames, with a warning, the inputs that a cell could not tell from a constant, a negation or each other. */
export function unambiguousNames(names: readonly string[], warnings: string[]): string[] {
  const taken = new Set(names);
  const seen = new Set<string>();
  return names.map((name) => {
    checkLimit(name.length, READ_LIMITS.nameLength, 'characters in a name');
    const looksLikeCell = /^(?:[01]$|!)/.test(name);
    const repeated = seen.has(name);
    seen.add(name);
    if (!looksLikeCell && !repeated) return name;
    const renamed = claimName(looksLikeCell ? `_${name}` : name, taken);
    const reason = looksLikeCell ? 'would read as a constant or a negation' : 'is taken by an earlier input';
    warnings.push(`The input name ${quoted(name)} ${reason}, so it becomes ${quoted(renamed)}.`);
    return renamed;
  });
}
