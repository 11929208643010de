import { randomInt } from 'node:crypto';
import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import type { LatticeArray } from '../circuit/array.js';
import { substituteInputs } from '../lattice/lattice.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { FunctionRow } from '../store/functions.js';
import { readRepresentatives } from '../store/functions.js';
import { readNarrowest, saveLattices } from '../store/lattices.js';
import { readStandings } from '../store/standing.js';
import { transact } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { resolveParameters } from '../synthesis/parameters.js';
import type { Services } from './services.js';

const MAX_SECONDS = 30;

export interface BenchmarkArray {
  /** Each part is in its own function's inputs. */
  readonly array: LatticeArray;
  readonly functions: readonly FunctionRow[];
}

/** Null when a function has no lattice. */
export async function arrayOf(
  { db, quick }: Services,
  functions: readonly FunctionRow[],
  seconds: number,
): Promise<BenchmarkArray | null> {
  resolveParameters({ seconds });
  if (seconds > MAX_SECONDS)
    throw new AtlasError('LIMIT_EXCEEDED', `An array's search takes at most ${MAX_SECONDS} s.`, {
      limit: MAX_SECONDS,
    });
  const classIds = functions.map(({ classId }) => classId);
  const [representatives, standings, known] = await Promise.all([
    readRepresentatives(db.client, classIds),
    readStandings(db.client, classIds),
    readNarrowest(db.client, classIds),
  ]);
  const outputs = classIds.map((classId, at) => ({
    fn: representatives.get(classId) as AnyFunction,
    known: [...(known.get(classId) ?? [])],
    leastArea: standings[at].bound().area,
  }));
  if (outputs.length === 0 || outputs.some((output) => output.known.length === 0)) return null;
  const { array, found } = await quick('searchArray', outputs, seconds, randomInt(2 ** 31));
  const credit = {
    algorithm: 'local-search',
    contributorName: ATLAS_CONTRIBUTOR,
    reference: `Sought at ${array.rows} rows, for an array.`,
  };
  const entries = found.flatMap((verified, at) =>
    verified ? { ...credit, fn: functions[at], verified } : [],
  );
  if (entries.length > 0) await transact(db, (tx) => saveLattices(tx, entries));
  const parts = array.parts.map(({ firstCol, lattice }, at) => ({
    firstCol,
    lattice: substituteInputs(lattice, functions[at].fromCanonical),
  }));
  return { array: { ...array, parts }, functions };
}
