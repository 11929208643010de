import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import {
  type FunctionEntry,
  type FunctionRow,
  functionKey,
  readClassIds,
  readFunctionsBy,
  saveFunctions,
} from '../store/functions.js';
import { saveLattices } from '../store/lattices.js';
import type { Transaction } from '../store/transaction.js';
import { transact } from '../store/transaction.js';
import { mapLimited } from '../support/map-limited.js';
import type { Services } from './services.js';
import type { GivenFunction } from './tasks/read.js';

/** Works out the facts of each class that is not stored yet, once. */
export async function withClassFacts<Entry extends FunctionEntry>(
  { db, quick }: Services,
  entries: readonly Entry[],
  tx: Transaction = db.client,
): Promise<Entry[]> {
  const stored = await readClassIds(
    tx,
    entries.map((entry) => entry.classFingerprint),
  );
  const known = new Set(stored.keys());
  return mapLimited(entries, async (entry) => {
    if (known.has(entry.classFingerprint)) return entry;
    known.add(entry.classFingerprint);
    return { ...entry, facts: await quick('classFacts', entry.canonical.fn) };
  });
}

/** The stored function for each one given by its text. A new one with a formula also gets that formula's lattice. */
export async function addFunctions(
  services: Services,
  given: readonly GivenFunction[],
): Promise<FunctionRow[]> {
  const { db, quick } = services;
  const keys = given.map(functionKey);
  const stored = await readFunctionsBy(db.client, 'key', keys);
  const missing = given.filter(
    (_, at) => keys.indexOf(keys[at]) === at && !stored.some(({ key }) => key === keys[at]),
  );
  if (missing.length > 0) {
    const identified = await mapLimited(missing, async ({ fn, declaredInputs, formula }) => {
      const entry = { ...(await quick('identify', fn)), declaredInputs };
      return { ...entry, composed: formula && (await quick('composeFormula', formula, entry.canonical)) };
    });
    const entries = await withClassFacts(services, identified);
    const added = await transact(db, async (tx) => {
      const rows = await saveFunctions(tx, entries);
      const credit = { algorithm: 'composition', contributorName: ATLAS_CONTRIBUTOR };
      await saveLattices(
        tx,
        entries.flatMap(({ composed }, at) =>
          composed ? { ...credit, fn: rows[at], verified: composed } : [],
        ),
      );
      return rows;
    });
    stored.push(...added);
  }
  return keys.map((key) => stored.find((row) => row.key === key) as FunctionRow);
}
