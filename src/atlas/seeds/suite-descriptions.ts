import type { Suite } from '../../store/rows.js';
import { authorsOf, publishedSources, type Source } from '../../suites/sources.js';

const SUITES: ReadonlyMap<string, readonly [title: string, description: string]> = new Map([
  ['published', ['All the papers’ functions', 'Every function that the papers tabulate.']],
  ['mcnc', ['MCNC benchmarks', 'MCNC / LGSynth benchmarks from the Berkeley Espresso distribution.']],
  ['revlib', ['RevLib benchmarks', 'The RevLib circuits that Bernasconi et al. wire.']],

  ['epfl', ['EPFL benchmarks', 'Five control circuits of the EPFL combinational benchmark suite.']],
  ['parity', ['Parity', 'The XOR of n inputs.']],
  ['majority', ['Majority', 'True when most of n inputs are.']],
  ['k-out-of-n', ['At least k of n', 'True when at least k of n inputs are.']],
  [
    'chain',
    ['Chains of products', 'chain-t-c-s is a sum of t products of c inputs, in which neighbours share s.'],
  ],
  ['iscas-85', ['ISCAS-85', 'The circuit c17.']],
  ['examples', ['Worked examples', "The papers' worked examples."]],
  [
    'classes',
    [
      'All functions of up to four inputs',
      'Every class of functions of up to four inputs, under permutation and negation of inputs.',
    ],
  ],
]);

const SOURCES: readonly Source[] = publishedSources();

function paperOf(suite: string): Source | undefined {
  return SOURCES.find(({ key }) => suite.startsWith(`${key}-table-`));
}

export function suiteNamed(name: string): Suite {
  return { name, description: SUITES.get(name)?.[1] ?? 'Imported benchmarks.' };
}

export function isSeededSuite(name: string): boolean {
  return SUITES.has(name) || paperOf(name) !== undefined;
}

/** A suite that a user has named keeps that name. */
export function suiteTitle(name: string): string {
  const paper = paperOf(name);
  if (paper) return `${authorsOf(paper)} (${paper.year}), Table ${name.split('-').at(-1)}`;
  return SUITES.get(name)?.[0] ?? (name === 'imported' ? 'Imported' : name);
}
