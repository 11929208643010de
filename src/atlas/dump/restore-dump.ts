// Restoring only adds, so it suits a living atlas, and can be repeated after an interruption.
import type { Services } from '../../jobs/services.js';
import { fingerprint } from '../../logic/fingerprint.js';
import { labelOf } from '../../store/functions.js';
import { saveSuite } from '../../store/suites.js';
import { AtlasError } from '../../support/atlas-error.js';
import { functionOfLine, type Numbered, refused } from './admit-lines.js';
import type { LineType } from './dump-format.js';
import { type NumberedLine, readDump } from './read-dump.js';
import { Restoration, type RestoreOptions } from './restoration.js';
import { restoreDecompositions, restoreModerations, restoreRuns } from './restore-history.js';
import { restoreRefutations } from './restore-proofs.js';
import { restoreFunctions, restoreHyperterms, restoreLattices, restoreLayouts } from './restore-solutions.js';

export interface RestoreReport {
  readonly counts: ReadonlyMap<LineType, number>;
  /** The lines whose proofs were not found again in time, and so were left out. */
  readonly unproved: readonly number[];
}

type Restorer<Type extends LineType> = (
  restoration: Restoration,
  lines: Numbered<Type>[],
) => Promise<unknown>;

/** How many lines of each type are stored at once, and by what. */
const RESTORERS: { readonly [Type in LineType]?: [number, Restorer<Type>] } = {
  suite: [
    1,
    ({ services }, [{ name, description, labels }]) =>
      saveSuite(services.db.prisma, { name, description }, labels),
  ],
  benchmark: [
    500,
    ({ services }, lines) =>
      services.db.prisma.benchmark.createMany({
        data: lines.map(({ name, suite }) => ({ name, suiteName: suite })),
        skipDuplicates: true,
      }),
  ],
  function: [100, restoreFunctions],
  lattice: [200, restoreLattices],
  refutation: [50, restoreRefutations],
  layout: [20, restoreLayouts],
  hyperterm: [1, restoreHyperterms],
  decomposition: [200, restoreDecompositions],
  run: [500, restoreRuns],
  moderation: [100, restoreModerations],
};

/** Reads the dump through before anything is stored, so that a damaged or clashing one changes nothing. */
async function survey({ db }: Services, path: string): Promise<Map<LineType, number>> {
  const labelled = await db.prisma.function.findMany({
    where: { label: { not: null } },
    select: { label: true, fingerprint: true },
  });
  const fingerprints = new Map(labelled.map((row) => [row.label, row.fingerprint]));
  const counts = new Map<LineType, number>();
  const named = new Set<string>();
  for await (const line of readDump(path)) {
    if (line.type in RESTORERS) counts.set(line.type, (counts.get(line.type) ?? 0) + 1);
    if (line.type === 'suite' || line.type === 'benchmark') named.add(`${line.type} ${line.name}`);
    const owner =
      line.type === 'benchmark'
        ? `suite ${line.suite}`
        : line.type === 'function' && line.place && `benchmark ${line.place.benchmark}`;
    if (owner && !named.has(owner)) throw refused(line, `No earlier line is ${owner}.`);
    if (line.type !== 'function' || !line.place) continue;
    const label = labelOf(line.place.benchmark, line.place.output);
    const own = fingerprint(functionOfLine(line));
    if ((fingerprints.get(label) ?? own) !== own)
      throw new AtlasError(
        'LABEL_TAKEN',
        `The label ${label} names a different function in this atlas, so nothing was restored.`,
      );
    fingerprints.set(label, own);
  }
  return counts;
}

export async function restoreDump(
  services: Services,
  path: string,
  options: RestoreOptions,
): Promise<RestoreReport> {
  const counts = await survey(services, path);
  const restoration = new Restoration(services, options);
  let batch: NumberedLine[] = [];
  for await (const line of readDump(path)) {
    const restorer = batch[0] && RESTORERS[batch[0].type];
    if (!restorer || line.type !== batch[0].type || batch.length === restorer[0]) {
      await restorer?.[1](restoration, batch as never[]);
      batch = [];
    }
    batch.push(line);
  }
  return { counts, unproved: restoration.unproved };
}
