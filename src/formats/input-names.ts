import { checkLimit, READ_LIMITS } from './limits.js';
import { quoted } from './text.js';

/** `wanted`, or the first of `wanted_2`, `wanted_3`, … that is free. Marks it as taken. */
export function takeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`;
  taken.add(name);
  return name;
}

/** The name to use instead, and why. */
function respelled(name: string): [string, string] | null {
  if (/[\s#]/.test(name)) return [name.replace(/[\s#]+|^(?=!)/g, '_'), 'would not read as one cell'];
  return /^(?:[01]$|!)/.test(name) ? [`_${name}`, 'would read as a constant or a negation'] : null;
}

/** Renames, with a warning, the inputs that a cell could not tell from a constant, a negation or each other. */
export function unambiguousNames(names: readonly string[], warnings: string[]): string[] {
  const taken = new Set(names);
  const seen = new Set<string>();
  let renamings = 0;
  return names.map((name) => {
    checkLimit(name.length, READ_LIMITS.nameLength, 'characters in a name');
    const change = respelled(name) ?? (seen.has(name) ? [name, 'is taken by an earlier input'] : null);
    seen.add(name);
    if (!change) return name;
    checkLimit(++renamings, READ_LIMITS.renamedInputs, 'inputs whose names must change');
    const renamed = takeName(change[0], taken);
    warnings.push(`The input name ${quoted(name)} ${change[1]}, so it becomes ${quoted(renamed)}.`);
    return renamed;
  });
}
