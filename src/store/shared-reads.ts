// The two reads behind nearly every query. Requests that arrive together share one statement of each.

import DataLoader from 'dataloader';
import type pg from 'pg';
import { optionalLoader } from './batching.js';
import type { FunctionRow } from './functions.js';
import { readStandings, type Standing } from './standing.js';

export interface SharedReads {
  readonly functionByLabel: DataLoader<string, FunctionRow | null>;
  readonly standing: DataLoader<number, Standing>;
}

/** Nothing is remembered, and a statement starts after all who asked, so no answer is stale. */
const ACROSS_REQUESTS = {
  cache: false,
  batchScheduleFn: (dispatch: () => void): unknown => setImmediate(dispatch),
} as const;

const LABELLED: string = `
  SELECT id, key, label, "classId", "benchmarkName", output, "outputName", fingerprint, "fullySpecified",
    inputs, "declaredInputs", "toCanonical", "fromCanonical"
  FROM "Function" WHERE label = ANY($1)`;

async function readLabelled(pool: pg.Pool, labels: readonly string[]): Promise<FunctionRow[]> {
  // PostgreSQL would refuse a NUL, and with it the other requests' labels.
  const values = [labels.filter((label) => !label.includes('\0'))];
  return (await pool.query<FunctionRow>({ name: 'labelled', text: LABELLED, values })).rows;
}

export function sharedReads(pool: pg.Pool): SharedReads {
  return {
    functionByLabel: optionalLoader((labels) => readLabelled(pool, labels), 'label', ACROSS_REQUESTS),
    standing: new DataLoader((ids) => readStandings(pool, ids), ACROSS_REQUESTS),
  };
}
