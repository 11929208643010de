// Who can enter a comparison, and under which key and name.

import type { Objective } from '../buildable/goal.js';
import { quoted } from '../formats/text.js';
import type { EntrantOrigin, EntrantResult } from '../store/entrant-results.js';
import { readEntrantResults, readRecordResults } from '../store/entrant-results.js';
import type { FunctionRow } from '../store/functions.js';
import type { Transaction } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { groupBy } from '../support/group-by.js';
import { algorithmNamed } from './algorithms.js';

export const BEST_PUBLISHED = 'best@published';
export const BEST_KNOWN = 'best@known';

export interface Question {
  readonly tightestDelay: boolean;
  readonly objective: Objective;
}

export interface Entrant extends EntrantOrigin {
  readonly key: string;
  readonly coverage: number;
  readonly results: readonly EntrantResult[];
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

export function entrantOf(key: string, results: readonly EntrantResult[], like: EntrantOrigin): Entrant {
  const coverage = new Set(results.map(({ functionId }) => functionId)).size;
  return { ...like, key, coverage, results };
}

export async function readEntrants(
  tx: Transaction,
  functions: readonly FunctionRow[],
  question: Question,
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

export function chosenEntrant(entrants: readonly Entrant[], key: string): Entrant {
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

/** The least claim of any paper, and the record, as entrants. */
export async function bestEntrants(
  tx: Transaction,
  functions: readonly FunctionRow[],
  question: Question,
  entrants: readonly Entrant[],
): Promise<Entrant[]> {
  const claims = entrants.flatMap(({ evidence, results }) => (evidence === 'CLAIM' ? results : []));
  const known = { algorithm: 'best known', evidence: 'VERIFIED' } as const;
  const untimed = { budget: null, seconds: null, timedOut: false, run: null, isBorrowed: false };
  const records = await readRecordResults(
    tx,
    functions.map(({ id }) => id),
    question,
  );
  return [
    entrantOf(BEST_PUBLISHED, claims, { algorithm: 'best published', evidence: 'CLAIM' }),
    entrantOf(
      BEST_KNOWN,
      records.map((record) => ({ ...known, ...untimed, ...record })),
      known,
    ),
  ];
}

/** Its name in a table that travels without the page. Papers are named apart, since LaTeX cites them. */
export function titleOf({ key, algorithm, kind, evidence, contributorName, reportedBy }: Entrant): string {
  if (key === BEST_KNOWN || key === BEST_PUBLISHED) return `B${algorithm.slice(1)}`;
  if (evidence === 'SUBMITTED') return `${algorithm} (${contributorName ?? reportedBy})`;
  if (evidence === 'CLAIM') return algorithm;
  return algorithmNamed(kind ?? 'SYNTHESIS', algorithm).source
    ? `${algorithm} (reimplemented by Lattice Atlas)`
    : `${algorithm} (Lattice Atlas)`;
}
