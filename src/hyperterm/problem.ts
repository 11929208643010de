import { type BooleanFunction, countingFunction } from '../logic/boolean-function.js';
import { badInput, checkAtMost, placed } from '../support/atlas-error.js';
import { diagramGates } from './diagram-counts.js';
import { functionalVariablesOf, HYPERTERM_LIMITS, sortedNames, type Term, unitNames } from './hyperterm.js';
import { placedGates, pushNegations } from './negations.js';
import { parseHyperterm } from './parse.js';
import { printHyperterm } from './print.js';
import { checkInputCount, termFunction } from './substitute.js';

/** The circuits to integrate: k-out-of-n diagrams, or any terms. */
export type HypertermProblem =
  | { readonly kind: 'k-out-of-n'; readonly units: number; readonly ks?: readonly number[] | null }
  | { readonly kind: 'terms'; readonly terms: readonly string[] };

export type NormalProblem =
  | { readonly kind: 'k-out-of-n'; readonly units: number; readonly ks: readonly number[] }
  | { readonly kind: 'terms'; readonly terms: readonly string[] };

/** What one mode must compute: at least k inputs on, or a term. */
export type ModeTarget =
  { readonly label: string; readonly k: number } | { readonly label: string; readonly term: Term };

export interface ResolvedProblem {
  /** The normal form: its JSON is the same for every spelling of the problem. */
  readonly problem: NormalProblem;
  readonly inputs: readonly string[];
  readonly targets: readonly ModeTarget[];
  /** The gates of one circuit for each target: sums of products for diagrams, and terms with their NOT gates moved to where the fewest do. */
  readonly separateGates: number;
}

function resolveDiagrams(units: number, chosen?: readonly number[] | null): ResolvedProblem {
  if (!Number.isInteger(units) || units < 1)
    throw badInput(`The number of units must be a whole number from 1, not ${units}.`);
  checkAtMost(
    units,
    HYPERTERM_LIMITS.units,
    `There may be at most ${HYPERTERM_LIMITS.units} units, not ${units}.`,
  );
  const inputs = unitNames(units);
  const ks = [...new Set(chosen ?? inputs.map((_, unit) => unit + 1))].sort((a, b) => a - b);
  if (ks.length === 0) throw badInput('Choose at least one k, or leave the list out for all.');
  for (const k of ks) {
    if (Number.isInteger(k) && k >= 1 && k <= units) continue;
    throw badInput(`Each k must be a whole number from 1 to ${units}, not ${k}.`);
  }
  return {
    problem: { kind: 'k-out-of-n', units, ks },
    inputs,
    targets: ks.map((k) => ({ label: `${k}-out-of-${units}`, k })),
    separateGates: ks.reduce((sum, k) => sum + diagramGates(units, k), 0),
  };
}

function inputsOfTerm(text: string, index: number): readonly string[] {
  try {
    const { inputs, tree } = parseHyperterm(text);
    const [variable] = functionalVariablesOf(tree);
    if (variable === undefined) return inputs;
    throw badInput(`A term to integrate cannot hold a functional variable such as ${variable}.`);
  } catch (error) {
    throw placed(error, `Term ${index + 1}`, { term: index + 1 });
  }
}

function resolveTerms(texts: readonly string[]): ResolvedProblem {
  const { modes, termCharacters } = HYPERTERM_LIMITS;
  if (texts.length === 0) throw badInput('Give at least one term.');
  checkAtMost(texts.length, modes, `There may be at most ${modes} terms, not ${texts.length}.`);
  const checkSize = (terms: readonly string[]): void =>
    checkAtMost(
      terms.join('').length,
      termCharacters,
      `The terms may have at most ${termCharacters} characters in all.`,
    );
  checkSize(texts);
  const inputs = sortedNames(texts.flatMap(inputsOfTerm));
  checkInputCount(inputs.length);
  const targets = texts.map((text) => {
    const tree = pushNegations(parseHyperterm(text, inputs).tree);
    return { label: printHyperterm({ inputs, tree }), term: tree };
  });
  const terms = targets.map(({ label }) => label);
  // The normal form must resolve too, and it may be the longer spelling.
  checkSize(terms);
  const separateGates = targets.reduce((sum, { term }) => sum + placedGates(term), 0);
  return { problem: { kind: 'terms', terms }, inputs, targets, separateGates };
}

/** Validates and normalises a problem. It builds no truth table, so it is quick at any size. */
export function resolveProblem(problem: HypertermProblem): ResolvedProblem {
  if (problem.kind === 'k-out-of-n') return resolveDiagrams(problem.units, problem.ks);
  if (problem.kind === 'terms') return resolveTerms(problem.terms);
  throw badInput('The kind of a problem is "k-out-of-n" or "terms".');
}

export function targetFunction(inputs: readonly string[], target: ModeTarget): BooleanFunction {
  if ('term' in target) return termFunction(inputs, target.term);
  checkInputCount(inputs.length);
  return countingFunction(inputs, (ones) => ones >= target.k);
}
