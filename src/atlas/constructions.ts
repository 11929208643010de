import type { Constructed } from '../jobs/quick/construct.js';
import type { Services } from '../jobs/services.js';
import type { FunctionRow } from '../store/functions.js';
import { saveIsops } from '../store/isops.js';
import { saveLattices } from '../store/lattices.js';
import { readStandings, type Standing } from '../store/standing.js';
import { functionOfTables } from '../store/tables.js';
import { ATLAS_CONTRIBUTOR } from '../store/tokens.js';
import { transact } from '../store/transact.js';
import { mapLimited } from '../support/map-limited.js';

/**
 * Stores the ISOPs and constructions of functions of different classes, in a fixed number of statements.
 * Gives each one's standing afterwards, or why its constructions failed.
 */
export async function storeConstructions(
  { db, quick }: Services,
  functions: readonly FunctionRow[],
): Promise<(Standing | Error)[]> {
  const classIds = functions.map(({ classId }) => classId);
  const classes = await db.prisma.functionClass.findMany({ where: { id: { in: classIds }, isop: null } });
  const failures = new Map<number, Error>();
  const results: (Constructed & { classId: number })[] = [];
  await mapLimited(classes, async (row) => {
    try {
      results.push({
        ...(await quick('construct', functionOfTables(row, row.inputCount), row.leastDegree)),
        classId: row.id,
      });
    } catch (error) {
      failures.set(row.id, error as Error);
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
  return (await readStandings(db.pool, classIds)).map(
    (standing, at) => failures.get(classIds[at]) ?? standing,
  );
}
