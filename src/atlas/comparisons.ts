import type { FunctionRow } from '../store/functions.js';
import { suiteFunctions } from '../store/suites.js';
import type { Transaction } from '../store/transaction.js';
import { badInput, checkAtMost } from '../support/atlas-error.js';
import { keyOfValue } from '../support/key-of-value.js';
import { pluck } from '../support/pluck.js';
import { SYNTHESIS_PARAMETERS } from '../synthesis/parameters.js';
import {
  bestEntrants,
  chosenEntrant,
  type Entrant,
  type Entry,
  entrantOf,
  type Question,
  readEntrants,
} from './entrants.js';

const MAX_ENTRANTS = 32;

export interface ComparisonRequest extends Question {
  readonly suite: string;
  readonly algorithms: readonly string[];
  readonly seconds?: number | null;
  /** The key of the entrant whose functions are the rows. */
  readonly rowsFrom?: string | null;
}

export interface Row<Result> {
  readonly fn: FunctionRow;
  readonly results: Result[];
}

export interface Comparison {
  readonly request: ComparisonRequest;
  /** The time limit that the runs share. Null when they share none, or none has one. */
  readonly seconds: number | null;
  readonly commonBudgets: number[];
  readonly functionCount: number;
  readonly entrants: Entrant[];
  /** Those that every entrant ran. */
  readonly rows: Row<Entry>[];
  /** Those of `rowsFrom`, or else all that any entrant ran. */
  readonly rowsWithGaps: Row<Entry | undefined>[];
}

function within(entrants: readonly Entrant[], seconds: number | null): Entrant[] {
  const counts = ({ budget }: Entry): boolean => seconds === null || budget === null || budget === seconds;
  return entrants.map((entrant) => entrantOf(entrant.key, entrant.results.filter(counts), entrant));
}

/** One run stands for an algorithm, and its size has no say in which: the best of several seeds would flatter it. */
function byPrecedence(a: Entry, b: Entry): number {
  if (!a.run || !b.run) return a.value - b.value || (a.seconds ?? 0) - (b.seconds ?? 0);
  const ranks = ({ budget, run }: Entry): number[] => {
    const { version = 0, seed = 1, threads = 1 } = run ?? {};
    return [-version, -(budget ?? 0), Number(seed !== SYNTHESIS_PARAMETERS.seed.default), seed, threads];
  };
  const others = ranks(b);
  return (
    ranks(a)
      .map((rank, at) => rank - others[at])
      .find(Boolean) ?? keyOfValue(a.run).localeCompare(keyOfValue(b.run))
  );
}

function rowsOf(functions: readonly FunctionRow[], entrants: readonly Entrant[]): Comparison['rowsWithGaps'] {
  const chosen = entrants.map(
    ({ results }) =>
      new Map(
        results
          .toSorted(byPrecedence)
          .reverse()
          .map((result) => [result.functionId, result]),
      ),
  );
  return functions
    .map((fn) => ({ fn, results: chosen.map((results) => results.get(fn.id)) }))
    .filter(({ results }) => results.some(Boolean));
}

function commonRows(functions: readonly FunctionRow[], entrants: readonly Entrant[]): Comparison['rows'] {
  return rowsOf(functions, entrants).filter((row): row is Row<Entry> => row.results.every(Boolean));
}

function functionsOf({ results }: Entrant, functions: readonly FunctionRow[]): FunctionRow[] {
  const own = new Set(results.flatMap(({ functionId, isBorrowed }) => (isBorrowed ? [] : functionId)));
  return functions.filter(({ id }) => own.has(id));
}

/** Without `seconds` it takes the time limit that covers most functions, so that like meets like. */
export async function compare(tx: Transaction, request: ComparisonRequest): Promise<Comparison> {
  if (request.algorithms.length === 0) throw badInput('A comparison needs at least one algorithm.');
  checkAtMost(
    request.algorithms.length,
    MAX_ENTRANTS,
    `A comparison takes at most ${MAX_ENTRANTS} algorithms.`,
  );
  const whole = await suiteFunctions(tx, request.suite);
  const keys = [...request.algorithms, ...(request.rowsFrom ? [request.rowsFrom] : [])];
  const names = keys.map((key) => key.split('@')[0]);
  let available = await readEntrants(tx, whole, request, names);
  // The refusal of an unknown key lists all that there are.
  const isKnown = (key: string): boolean =>
    key.startsWith('best@') || available.some((each) => each.key === key);
  if (!keys.every(isKnown)) available = await readEntrants(tx, whole, request);
  if (keys.some((key) => key.startsWith('best@')))
    available.push(...(await bestEntrants(tx, whole, request, available)));
  const functions = request.rowsFrom ? functionsOf(chosenEntrant(available, request.rowsFrom), whole) : whole;
  const chosen = [...new Set(request.algorithms)].map((key) => chosenEntrant(available, key));
  const budgets = [...new Set(chosen.flatMap(({ results }) => results.flatMap(({ budget }) => budget ?? [])))]
    .map((seconds) => ({ seconds, common: commonRows(functions, within(chosen, seconds)).length }))
    .filter(({ common }) => common > 0)
    .sort((a, b) => b.common - a.common || b.seconds - a.seconds);
  const seconds = request.seconds ?? budgets.at(0)?.seconds ?? null;
  const entrants = within(chosen, seconds);
  const commonBudgets = pluck(budgets, 'seconds').sort((a, b) => a - b);
  return {
    request,
    seconds,
    commonBudgets,
    functionCount: whole.length,
    entrants,
    rows: commonRows(functions, entrants),
    rowsWithGaps: rowsOf(functions, entrants),
  };
}
