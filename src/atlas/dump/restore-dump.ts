// Restoring only adds, so it suits a living atlas. It is one transaction: all or nothing.

import { basename } from 'node:path';
import { checkName } from '../../admission/names.js';
import { formatOf } from '../../problems/registry.js';
import { transactAtLength } from '../../store/transaction.js';
import type { Services } from '../services.js';
import type { LineType, Placed } from './dump-format.js';
import { readDump } from './read-dump.js';
import { Restoration, type Restorer } from './restoration.js';
import { restoreBenchmarks, restoreFunctions, restoreSuites } from './restore-functions.js';
import { restoreDecompositions, restoreModerations, restoreRuns } from './restore-history.js';
import { findProofs } from './restore-proofs.js';
import {
  hasCertificate,
  restoreLattices,
  restoreLayouts,
  restoreRefutations,
  restoreSolutions,
} from './restore-solutions.js';

/** How many lines of each type are stored at once, and by what.  */
const RESTORERS: { readonly [Type in LineType]?: [number, Restorer<Type>] } = {
  suite: [100, restoreSuites],
  benchmark: [500, restoreBenchmarks],
  function: [100, restoreFunctions],
  lattice: [200, restoreLattices],
  refutation: [500, restoreRefutations],
  layout: [20, restoreLayouts],
  solution: [1, restoreSolutions],
  decomposition: [1, restoreDecompositions],
  run: [500, restoreRuns],
  moderation: [100, restoreModerations],
};

type Lines = AsyncIterable<Placed> | Iterable<Placed>;

async function* batchesOf(lines: Lines): AsyncGenerator<Placed[]> {
  let batch: Placed[] = [];
  for await (const line of lines) {
    const [size] = RESTORERS[line.type] ?? [];
    if (!size) continue;
    if (batch.length > 0 && (line.type !== batch[0].type || batch.length === size || hasCertificate(line))) {
      yield batch;
      batch = [];
    }
    batch.push(line);
  }
  if (batch.length > 0) yield batch;
}

/** Verifies and stores lines, and counts them by type. Each batch is verified while the last is written. */
export async function restoreLines(restoration: Restoration, lines: Lines): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  let [saving, savingType]: [Promise<unknown>, LineType?] = [Promise.resolve()];
  try {
    for await (const batch of batchesOf(lines)) {
      const { type } = batch[0];
      if (type !== savingType) await saving;
      const save = await (RESTORERS[type] as [number, Restorer<LineType>])[1](restoration, batch);
      await saving;
      [saving, savingType] = [save(), type];
      saving.catch(() => {});
      const noun = batch[0].type === 'solution' ? formatOf(batch[0]).noun : type;
      counts.set(noun, (counts.get(noun) ?? 0) + batch.length);
    }
  } finally {
    await saving;
  }
  return counts;
}

export interface RestoreOptions {
  /** The time to find each proof again. */
  readonly proofSeconds: number;
  /** Takes the dump's refutations, runs and moderation as this atlas's own. */
  readonly vouch?: boolean;
  /** Whose dump it is. The default is the file's name. */
  readonly from?: string;
}

export interface RestoreReport {
  readonly counts: ReadonlyMap<string, number>;
  /** The lines whose proofs were not found again in time, and so were left out. */
  readonly unproved: readonly number[];
}

export async function restoreDump(
  services: Services,
  path: string,
  { proofSeconds, vouch = false, from }: RestoreOptions,
): Promise<RestoreReport> {
  const name = checkName(
    "The name of the dump's owner",
    from ??
      basename(path)
        .replace(/(?!^)(\.jsonl)?(\.gz)?$/, '')
        .slice(0, 100),
  );
  const proofs = await findProofs(services, readDump(path), proofSeconds, vouch);
  const trust = { ...proofs, isVouched: vouch, stranger: vouch ? undefined : name };
  const counts = await transactAtLength(services.db, (tx) =>
    restoreLines(new Restoration(services, tx, trust), readDump(path)),
  );
  return { counts, unproved: proofs.unproved };
}
