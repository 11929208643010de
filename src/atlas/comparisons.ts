import type { Objective } from '../buildable/goal.js';
import { quoted } from '../formats/text.js';
import type { EntrantOrigin } from '../store/entrant-results.js';
import { type EntrantResult, readEntrantResults } from '../store/entrant-results.js';
import type { FunctionRow } from '../store/functions.js';
import { suiteFunctions } from '../store/suites.js';
import type { Transaction } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { groupBy } from '../support/group-by.js';
import { algorithmNamed } from './algorithms.js';

const MAX_ENTRANTS = 32;

export interface Entrant extends EntrantOrigin {
  readonly key: string;
  readonly coverage: number;
  readonly results: readonly EntrantResult[];
}

export interface ComparisonRequest {
  readonly suite: string;
  readonly algorithms: readonly string[];
  readonly seconds?: number | null;
  readonly tightestDelay: boolean;
  readonly objective: Objective;
}

export interface Comparison {
  readonly request: ComparisonRequest;
  /** The time limit that the runs share. Null when they share none, or none has one. */
  readonly seconds: number | null;
  readonly commonBudgets: number[];
  readonly functionCount: number;
  readonly entrants: Entrant[];
  readonly rows: { readonly fn: FunctionRow; readonly results: EntrantResult[] }[];
}

/** What the comparison is by. */
export function sizeOf({ area, volume }: EntrantResult): number {
  return volume ?? area;
}

/** The name alone, with a mark where it is also one of ours. */
function plainKey({ algorithm, kind }: EntrantOrigin): string {
  const isOurs = ([kind ?? 'SYNTHESIS', 'SYNTHESIS'] as const).some(
    (each) => algorithmNamed(each, algorithm).runnable,
  );
  return isOurs ? `${algorithm}@submitted` : algorithm;
}

function ownedKey({ algorithm, contributorName }: EntrantOrigin): string {
  return `${algorithm}@by:${contributorName}`;
}

/** A method's plain key belongs to whoever first submitted under that name. */
function keyOf(origin: EntrantOrigin): string {
  const { algorithm, source, reportedBy, contributorName, forerunners } = origin;
  if (contributorName) return forerunners ? ownedKey(origin) : plainKey(origin);
  if (reportedBy) return `${algorithm}@dump:${reportedBy}`;
  return source ? `${algorithm}@${source}` : algorithm;
}

function entrantOf(key: string, results: readonly EntrantResult[], like: EntrantOrigin): Entrant {
  const coverage = new Set(results.map(({ functionId }) => functionId)).size;
  return { ...like, key, coverage, results };
}

export async function readEntrants(
  tx: Transaction,
  functions: readonly FunctionRow[],
  question: Pick<ComparisonRequest, 'tightestDelay' | 'objective'>,
): Promise<Entrant[]> {
  const results = await readEntrantResults(
    tx,
    functions.map(({ id }) => id),
    question,
  );
  return [...groupBy(results, keyOf)]
    .map(([key, own]) => entrantOf(key, own, own[0]))
    .sort((a, b) => b.evidence.localeCompare(a.evidence) || a.key.localeCompare(b.key));
}

function chosenEntrant(entrants: readonly Entrant[], key: string): Entrant {
  const submitted = entrants
    .filter((each) => each.contributorName && [plainKey(each), ownedKey(each)].includes(key))
    .sort((a, b) => Number(a.forerunners) - Number(b.forerunners));
  const found = entrants.find((entrant) => entrant.key === key) ?? submitted.at(0);
  if (found) return found;
  if (algorithmNamed('SYNTHESIS', key).runnable)
    return entrantOf(key, [], { algorithm: key, evidence: 'VERIFIED' });
  const keys = entrants.map((entrant) => entrant.key).join(', ') || 'none yet';
  throw new AtlasError(
    'UNKNOWN_ALGORITHM',
    `${quoted(key)} has no result on this suite. Those that have: ${keys}.`,
  );
}

function within(entrants: readonly Entrant[], seconds: number | null): Entrant[] {
  const counts = ({ budget }: EntrantResult): boolean =>
    seconds === null || budget === null || budget === seconds;
  return entrants.map((entrant) => entrantOf(entrant.key, entrant.results.filter(counts), entrant));
}

function commonRows(functions: readonly FunctionRow[], entrants: readonly Entrant[]): Comparison['rows'] {
  const least = entrants.map(({ results }) => {
    const worstFirst = results.toSorted(
      (a, b) => sizeOf(b) - sizeOf(a) || (b.seconds ?? 0) - (a.seconds ?? 0),
    );
    return new Map(worstFirst.map((result) => [result.functionId, result]));
  });
  return functions
    .filter(({ id }) => least.every((results) => results.has(id)))
    .map((fn) => ({ fn, results: least.map((results) => results.get(fn.id) as EntrantResult) }));
}

/** Without `seconds` it takes the time limit that covers most functions, so that like meets like. */
export async function compare(tx: Transaction, request: ComparisonRequest): Promise<Comparison> {
  if (request.algorithms.length === 0)
    throw new AtlasError('BAD_INPUT', 'A comparison needs at least one algorithm.');
  if (request.algorithms.length > MAX_ENTRANTS) {
    throw new AtlasError('LIMIT_EXCEEDED', `A comparison takes at most ${MAX_ENTRANTS} algorithms.`, {
      limit: MAX_ENTRANTS,
    });
  }
  const functions = await suiteFunctions(tx, request.suite);
  const available = await readEntrants(tx, functions, request);
  const chosen = [...new Set(request.algorithms)].map((key) => chosenEntrant(available, key));
  const budgets = [...new Set(chosen.flatMap(({ results }) => results.flatMap(({ budget }) => budget ?? [])))]
    .map((seconds) => ({ seconds, common: commonRows(functions, within(chosen, seconds)).length }))
    .filter(({ common }) => common > 0)
    .sort((a, b) => b.common - a.common || b.seconds - a.seconds);
  const seconds = request.seconds ?? budgets.at(0)?.seconds ?? null;
  const entrants = within(chosen, seconds);
  const commonBudgets = budgets.map((each) => each.seconds).sort((a, b) => a - b);
  return {
    request,
    seconds,
    commonBudgets,
    functionCount: functions.length,
    entrants,
    rows: commonRows(functions, entrants),
  };
}
