import type { Suite } from '../../store/rows.js';
import { publishedSources } from '../../suites/sources.js';

const DESCRIPTIONS: ReadonlyMap<string, string> = new Map([
  ['published', 'Every function that the papers tabulate.'],
  ['mcnc', 'MCNC / LGSynth benchmarks from the Berkeley Espresso distribution.'],
  ['revlib', 'The RevLib circuits that Bernasconi et al. wire.'],
  ['parity', 'The XOR of n inputs.'],
  ['majority', 'True when most of n inputs are.'],
  ['k-out-of-n', 'True when at least k of n inputs are.'],
  ['chain', 'chain-t-c-s is a sum of t products of c inputs, in which neighbours share s.'],
  ['iscas-85', 'The circuit c17.'],
  ['examples', "The papers' worked examples."],
  ['classes', 'Every class of functions of up to four inputs, under permutation and negation of inputs.'],
]);

export function suiteNamed(name: string): Suite {
  return { name, description: DESCRIPTIONS.get(name) ?? 'Imported benchmarks.' };
}

export function isSeededSuite(name: string): boolean {
  return DESCRIPTIONS.has(name) || publishedSources().some(({ key }) => name.startsWith(`${key}-table-`));
}
