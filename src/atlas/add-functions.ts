import { ATLAS_CONTRIBUTOR } from '../admission/credit.js';
import { hasSureFingerprint } from '../admission/functions.js';
import {
  type FunctionEntry,
  type FunctionRow,
  functionKey,
  readClassIds,
  readFunctionsBy,
  readLookalikes,
  saveFunctions,
} from '../store/functions.js';
import { saveLattices } from '../store/lattices.js';
import { type Transaction, transact } from '../store/transaction.js';
import { mapLimited } from '../support/map-limited.js';
import type { Services } from './services.js';
import type { GivenFunction } from './tasks/read.js';

/** Gives each wide function the gates under which it is stored already, or comes earlier in the list. */
async function withKnownCones<Entry extends FunctionEntry>(
  { onThread }: Services,
  entries: readonly Entry[],
  tx: Transaction,
): Promise<Entry[]> {
  const stored = await readClassIds(
    tx,
    entries.filter((entry) => !hasSureFingerprint(entry)),
  );
  const known: Entry[] = [];
  for (const entry of entries) {
    const { fn, fingerprint, classFingerprint } = entry;
    if (hasSureFingerprint(entry) || stored.has(classFingerprint)) {
      known.push(entry);
      continue;
    }
    const earlier = known.filter((other) => other.fingerprint === fingerprint).map((other) => other.fn);
    const lookalikes = [...(await readLookalikes(tx, fingerprint)), ...earlier];
    known.push({ ...entry, ...(lookalikes.length > 0 && (await onThread('identifyAmong', fn, lookalikes))) });
  }
  return known;
}

/** Finds each function's class, and works out the facts of each class that is not stored yet, once. */
export async function withClassFacts<Entry extends FunctionEntry>(
  services: Services,
  given: readonly Entry[],
  tx: Transaction = services.db.client,
): Promise<Entry[]> {
  const { onThread } = services;
  const entries = await withKnownCones(services, given, tx);
  const stored = await readClassIds(tx, entries);
  const known = new Set(stored.keys());
  return mapLimited(entries, async (entry) => {
    if (known.has(entry.classFingerprint)) return entry;
    known.add(entry.classFingerprint);
    return { ...entry, facts: await onThread('classFacts', entry.canonical.fn) };
  });
}

/** The stored function for each one given by its text. A new one with a formula also gets that formula's lattice. */
export async function addFunctions(
  services: Services,
  given: readonly GivenFunction[],
): Promise<FunctionRow[]> {
  const { db, onThread } = services;
  const keys = given.map(functionKey);
  const stored = new Map((await readFunctionsBy(db.client, 'key', keys)).map((row) => [row.key, row]));
  const missing = given.filter((_, at) => keys.indexOf(keys[at]) === at && !stored.has(keys[at]));
  if (missing.length > 0) {
    const identified = await mapLimited(missing, async ({ fn, declaredInputs, formula }) => ({
      ...(await onThread('identify', fn)),
      declaredInputs,
      formula,
    }));
    const entries = await mapLimited(
      await withClassFacts(services, identified),
      async ({ formula, ...entry }) => ({
        ...entry,
        composed: formula && (await onThread('composeFormula', formula, entry.canonical)),
      }),
    );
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
    for (const [at, row] of added.entries()) stored.set(functionKey(missing[at]), row);
  }
  return keys.map((key) => stored.get(key) as FunctionRow);
}
