// The benchmarks that are defined in code. Their labels, `benchmark:index`, are permanent.
import { readFunction } from '../formats/function/read-functions.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import { c17Functions, chainFunction, kOutOfN, parityFunction } from './families.js';
import { fourInputClasses } from './four-input-classes.js';
import { WORKED_EXAMPLES } from './worked-examples.js';

/** A benchmark that is defined in code. */
export interface GeneratedBenchmark {
  readonly suite: string;
  readonly benchmark: string;
  readonly description: string;
  /** Each over its true support. */
  readonly functions: BooleanFunction[];
}

/** The instances in Gange et al., Table III, as terms-size-shared. */
const CHAINS =
  '2-6-0 3-3-0 3-3-1 3-3-2 3-4-0 3-4-1 3-4-2 3-5-0 3-5-1 3-5-2 4-3-0 4-3-1 4-3-2 4-4-0 4-4-1 4-4-2 6-2-0';

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

function entry(
  suite: string,
  benchmark: string,
  description: string,
  functions: BooleanFunction[],
): GeneratedBenchmark {
  return { suite, benchmark, description, functions };
}

function chain(name: string): GeneratedBenchmark {
  const [terms, size, shared] = name.split('-').map(Number);
  const description = `A sum of ${terms} products of ${size} inputs, in which neighbours share ${shared}.`;
  return entry('chain', `chain-${name}`, description, [chainFunction(terms, size, shared)]);
}

function examples([source, list]: [string, (typeof WORKED_EXAMPLES)[string]]): GeneratedBenchmark {
  const description = `The paper's worked examples. ${list.map(([where], index) => `${index}: ${where}`).join('; ')}.`;
  return entry(
    'examples',
    `examples-${source}`,
    description,
    list.map(([, expression]) => readFunction(expression)),
  );
}

/** Those of the suites `parity`, `majority`, `classes` and so on, which need no file. */
export function generatedBenchmarks(): GeneratedBenchmark[] {
  return [
    ...range(2, 10).map((n) =>
      entry('parity', `parity-${n}`, `True when an odd number of ${n} inputs are.`, [parityFunction(n)]),
    ),
    ...[3, 5, 7, 9].map((n) =>
      entry('majority', `majority-${n}`, `True when most of ${n} inputs are.`, [kOutOfN((n + 1) / 2, n)]),
    ),
    ...range(2, 8).flatMap((n) =>
      range(1, n).map((k) =>
        entry('k-out-of-n', `${k}-out-of-${n}`, `True when at least ${k} of ${n} inputs are.`, [
          kOutOfN(k, n),
        ]),
      ),
    ),
    ...CHAINS.split(' ').map(chain),
    entry('iscas-85', 'c17', 'The two outputs of the ISCAS-85 circuit c17.', c17Functions()),
    ...Object.entries(WORKED_EXAMPLES).map(examples),
    entry(
      'classes',
      'np4',
      'One function from each class of up to four inputs under permutation and negation of inputs, by rising truth table.',
      fourInputClasses(),
    ),
  ];
}
