import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import { type FunctionRow, readRepresentative } from '../store/functions.js';
import { saveIsops } from '../store/isops.js';
import { saveLattices } from '../store/lattices.js';
import { readStandings, type Standing } from '../store/standing.js';
import { transact } from '../store/transaction.js';
import { mapLimited } from '../support/map-limited.js';
import { pluck } from '../support/pluck.js';
import type { Services } from './services.js';
import type { Constructed } from './tasks/construct.js';

/**
 * Stores the ISOPs and constructions of functions of different classes.
 * Gives each one's standing afterwards, or why its constructions failed.
 */
export async function storeConstructions(
  { db, onThread }: Services,
  functions: readonly FunctionRow[],
): Promise<(Standing | Error)[]> {
  const classIds = pluck(functions, 'classId');
  const standings = await readStandings(db.client, classIds);
  const failures = new Map<number, Error>();
  const results: (Constructed & { classId: number })[] = [];
  await mapLimited([...classIds.entries()], async ([at, classId]) => {
    if (standings[at].constructed) return;
    try {
      const fn = await readRepresentative(db.client, classId);
      results.push({ ...(await onThread('construct', fn, standings[at].leastDegree)), classId });
    } catch (error) {
      failures.set(classId, error as Error);
    }
  });
  const lattices = results.flatMap(({ classId, lattices }) =>
    lattices.map((lattice) => ({
      ...lattice,
      fn: functions[classIds.indexOf(classId)],
      contributorName: ATLAS_CONTRIBUTOR,
    })),
  );
  await transact(db, async (tx) => {
    await saveLattices(tx, lattices);
    await saveIsops(tx, results);
  });
  return (await readStandings(db.client, classIds)).map(
    (standing, at) => failures.get(classIds[at]) ?? standing,
  );
}
