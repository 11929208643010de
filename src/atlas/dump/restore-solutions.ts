// Functions, lattices, layouts and hyperterms: each is verified, and enters the way every other result does.

import type { BooleanFunction } from '../../logic/boolean-function.js';
import type { Credit } from '../../store/credits.js';
import { readRepresentative, saveFunctions } from '../../store/functions.js';
import { saveHyperterm } from '../../store/hyperterms.js';
import { saveLattices } from '../../store/lattices.js';
import { saveLayouts } from '../../store/layouts.js';
import { transact } from '../../store/transact.js';
import { mapLimited } from '../../support/map-limited.js';
import { withClassFacts } from '../add-functions.js';
import { functionOfLine, type Numbered, type Placed } from './admit-lines.js';
import type { DumpCredit } from './dump-format.js';
import type { Restoration } from './restoration.js';
import { confirmLeastHyperterm } from './restore-proofs.js';

function creditOf({ algorithm, contributor, seconds, reference, date, hidden }: DumpCredit): Credit {
  return { algorithm, contributorName: contributor, seconds, reference, createdAt: new Date(date), hidden };
}

export async function restoreFunctions(
  { services, functions }: Restoration,
  lines: Numbered<'function'>[],
): Promise<void> {
  const identified = await mapLimited(lines, async (line) => ({
    ...(await services.quick('identify', functionOfLine(line))),
    declaredInputs: line.declaredInputs,
    place: line.place
      ? { benchmarkName: line.place.benchmark, output: line.place.output, outputName: line.place.outputName }
      : undefined,
  }));
  const entries = await withClassFacts(services, identified);
  const rows = await transact(services.db, (tx) => saveFunctions(tx, entries));
  for (const [at, { id }] of lines.entries()) functions.set(id, rows[at]);
}

async function placed<Line extends Numbered<'lattice'> | Numbered<'layout'>>(
  { services, functions }: Restoration,
  lines: Line[],
): Promise<Placed<Line>[]> {
  const representatives = new Map<number, BooleanFunction>();
  const batch: Placed<Line>[] = [];
  for (const line of lines) {
    const { classId, toCanonical } = functions.require(line.function, line);
    const representative =
      representatives.get(classId) ?? (await readRepresentative(services.db.prisma, classId));
    representatives.set(classId, representative);
    batch.push({ line, representative, toCanonical });
  }
  return batch;
}

export async function restoreLattices(restoration: Restoration, lines: Numbered<'lattice'>[]): Promise<void> {
  const { services, functions, lattices } = restoration;
  const verified = await services.quick('admitLatticeLines', await placed(restoration, lines));
  const entries = lines.map((line, at) => ({
    ...creditOf(line),
    fn: functions.require(line.function, line),
    verified: verified[at],
  }));
  await transact(services.db, async (tx) => {
    const saved = await saveLattices(tx, entries);
    for (const [at, line] of lines.entries()) {
      const { id, isNew } = saved[at];
      if (isNew && line.derivedFrom !== null)
        await tx.lattice.updateMany({
          where: { id },
          data: { derivedFromId: lattices.require(line.derivedFrom, line).id },
        });
      lattices.set(line.id, { id, classId: entries[at].fn.classId });
    }
  });
}

export async function restoreLayouts(restoration: Restoration, lines: Numbered<'layout'>[]): Promise<void> {
  const { services, functions, layouts } = restoration;
  const verified = await services.quick('admitLayoutLines', await placed(restoration, lines));
  const entries = lines.map((line, at) => {
    const fn = functions.require(line.function, line);
    return {
      ...creditOf(line),
      fn,
      latticeId: restoration.latticeOf(fn, line.lattice, line),
      verified: verified[at],
    };
  });
  const saved = await transact(services.db, (tx) => saveLayouts(tx, entries));
  for (const [at, { id }] of lines.entries()) layouts.set(id, { id: saved[at].id });
}

export async function restoreHyperterms(
  restoration: Restoration,
  lines: Numbered<'hyperterm'>[],
): Promise<void> {
  const { services, hyperterms } = restoration;
  for (const line of lines) {
    const verified = await services.quick('admitHypertermLine', line);
    const optimal = line.optimal && (await confirmLeastHyperterm(restoration, line, verified));
    const { id } = await transact(services.db, (tx) =>
      saveHyperterm(tx, { ...creditOf(line), verified, optimal }),
    );
    hyperterms.set(line.id, { id });
  }
}
