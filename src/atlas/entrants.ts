// Who can enter a comparison, and under which key and name.

import { quoted } from '../formats/text.js';
import { costOf, type Goal, objectiveOf, recordOf, solutionTypeOf } from '../lattice/goal.js';
import { isWithin, type Limits, sameLimits } from '../lattice/limits.js';
import { OBJECTIVES, type ObjectiveName } from '../lattice/objectives.js';
import { algorithmNamed } from '../problems/registry.js';
import { type EntrantOrigin, type EntrantResult, readEntrantResults } from '../store/entrant-results.js';
import type { FunctionRow } from '../store/functions.js';
import { readLayouts } from '../store/layouts.js';
import { readStandings } from '../store/standing.js';
import type { Transaction } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { groupBy } from '../support/group-by.js';
import { pluck } from '../support/pluck.js';

export const BEST_PUBLISHED = 'best@published';
export const BEST_KNOWN = 'best@known';

export interface Question {
  readonly tightestDelay: boolean;
  readonly objective: ObjectiveName;
}

/** A result that answers the question. `value` is what the comparison is by. */
export interface Entry extends EntrantResult {
  readonly value: number;
  /** The time limit of a run whose algorithm takes one. */
  readonly budget: number | null;
  /** Set for a run. */
  readonly run: EntrantResult['parameters'];
}

export interface Entrant extends EntrantOrigin {
  readonly key: string;
  readonly coverage: number;
  readonly results: readonly Entry[];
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

export function entrantOf(key: string, results: readonly Entry[], like: EntrantOrigin): Entrant {
  const coverage = new Set(pluck(results, 'functionId')).size;
  return { ...like, key, coverage, results };
}

/** With `tightestDelay`, each function's delay is limited to its least degree. */
export async function limitsOfEach(
  tx: Transaction,
  functions: readonly FunctionRow[],
  tightestDelay: boolean,
): Promise<Limits[]> {
  if (!tightestDelay) return functions.map(() => ({}));
  const classIds = pluck(functions, 'classId');
  return (await readStandings(tx, classIds)).map(({ tightestLimits }) => tightestLimits);
}

/** A submission need only meet the limits. A run or a claim must have been made under just those, and a run for that objective. */
function entryOf(result: EntrantResult, goal: Goal): Entry | [] {
  const [{ parameters }, value] = [result, costOf(goal, result)];
  const run = parameters?.version ? parameters : null;
  const answers = parameters ? sameLimits(parameters, goal) : isWithin(result, goal);
  const isLike = !run || (objectiveOf(run) === objectiveOf(goal) && !run.options);
  return answers && isLike && Number.isFinite(value)
    ? { ...result, value, run, budget: run?.seconds ?? null }
    : [];
}

export async function readEntrants(
  tx: Transaction,
  functions: readonly FunctionRow[],
  question: Question,
  methods?: readonly string[],
): Promise<Entrant[]> {
  const { objective, tightestDelay } = question;
  const [ids, limits] = [pluck(functions, 'id'), await limitsOfEach(tx, functions, tightestDelay)];
  const goals = new Map(ids.map((id, at) => [id, { ...limits[at], objective }]));
  const onlyArea = objective === 'area' && !tightestDelay;
  const all = await readEntrantResults(tx, ids, OBJECTIVES[objective].ranks, { onlyArea, methods });
  const results = all.flatMap((result) => entryOf(result, goals.get(result.functionId) as Goal));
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
  const keys = pluck(entrants, 'key').join(', ') || 'none yet';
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
  const untimed = { seconds: null, timedOut: false, parameters: null, isBorrowed: false };
  const classIds = pluck(functions, 'classId');
  const standings = await readStandings(tx, classIds);
  const isWired = solutionTypeOf(question) === 'layout';
  const layouts = groupBy(isWired ? await readLayouts(tx, classIds) : [], ({ classId }) => classId);
  const records = functions.flatMap(({ id: functionId, classId }, at) => {
    const goal = { ...question, ...(question.tightestDelay && standings[at].tightestLimits) };
    const record = isWired ? recordOf(layouts.get(classId) ?? [], goal) : standings[at].best(goal);
    return record
      ? entryOf({ ...record, ...known, ...untimed, contributorName: null, functionId }, goal)
      : [];
  });
  return [
    entrantOf(BEST_PUBLISHED, claims, { algorithm: 'best published', evidence: 'CLAIM' }),
    entrantOf(BEST_KNOWN, records, known),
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
