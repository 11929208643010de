// Lattices, proofs, layouts and hyperterms.

import type { Credit } from '../../admission/credit.js';
import { checkCredit } from '../../admission/credit.js';
import { admitRefutation } from '../../admission/refutations.js';
import type { Refutation } from '../../lattice/lower-bound.js';
import { saveHyperterm } from '../../store/hyperterms.js';
import type { LatticeEntry } from '../../store/lattices.js';
import { saveLattices, setDerivation } from '../../store/lattices.js';
import { saveLayouts } from '../../store/layouts.js';
import { saveRefutations } from '../../store/refutations.js';
import { groupBy } from '../../support/group-by.js';
import { mapLimited } from '../../support/map-limited.js';
import { atLine, refused } from './admit-lines.js';
import type { DumpCredit, LineOf, Placed } from './dump-format.js';
import type { Restorer } from './restoration.js';

function creditOf(line: DumpCredit & Placed): Promise<Credit> {
  const { algorithm, contributor: contributorName, seconds, reference, date, hidden } = line;
  return atLine(line, () =>
    checkCredit({ algorithm, contributorName, seconds, reference, createdAt: new Date(date), hidden }),
  );
}

export const restoreLattices: Restorer<'lattice'> = async ({ services, tx, functions, lattices }, lines) => {
  const entries: LatticeEntry[] = [];
  await mapLimited([...groupBy([...lines.keys()], (at) => lines[at].function)], async ([id, places]) => {
    const own = places.map((at) => lines[at]);
    const { row, form } = functions.require(id, own[0]);
    for (const [nth, verified] of (await services.quick('admitLatticeLines', form, own)).entries())
      entries[places[nth]] = { ...(await creditOf(own[nth])), fn: row, verified };
  });
  return async () => {
    for (const [at, saved] of (await saveLattices(tx, entries)).entries()) {
      const [line, { fn, verified }] = [lines[at], entries[at]];
      const derivedFromId = line.derivedFrom && lattices.require(line.derivedFrom, line).id;
      if (saved.isNew && derivedFromId)
        await setDerivation(tx, saved.id, { derivedFromId, isCopy: line.copy });
      const { rows, cols } = line;
      lattices.set(line.id, {
        ...saved,
        rows,
        cols,
        classId: fn.classId,
        longestPath: verified.pathSites.length,
      });
    }
  };
};

export function refutationOfLine({ rows, cols, maxDelay }: LineOf<'refutation'>): Refutation {
  return { rows, cols, maxDelay: maxDelay ?? undefined };
}

export const restoreRefutations: Restorer<'refutation'> = async ({ tx, functions, trust }, lines) => {
  const entries = lines.flatMap((line) => {
    const { row, form } = functions.require(line.function, line);
    const verified = trust.stranger
      ? trust.refutations?.get(line.where)
      : admitRefutation(form.fn, refutationOfLine(line));
    return verified ? { fn: row, verified, createdAt: new Date(line.date) } : [];
  });
  return () => saveRefutations(tx, entries);
};

export const restoreLayouts: Restorer<'layout'> = async (restoration, lines) => {
  const { services, tx, functions, layouts } = restoration;
  const entries = await mapLimited(lines, async (line) => {
    const { row, form } = functions.require(line.function, line);
    const { id: latticeId, rows, cols } = restoration.latticeOf(line);
    if (rows !== line.rows || cols !== line.cols) throw refused(line, 'Its lattice has another shape.');
    const verified = await atLine(line, () => services.quick('admitLayoutLine', form, line));
    return { ...(await creditOf(line)), fn: row, latticeId, verified };
  });
  return async () => {
    for (const [at, saved] of (await saveLayouts(tx, entries)).entries()) layouts.set(lines[at].id, saved);
  };
};

export const restoreHyperterms: Restorer<'hyperterm'> = async (
  { services, tx, hyperterms, trust },
  [line],
) => {
  const isLeast = trust.leastHyperterms?.has(line.where) ?? false;
  const verified = await atLine(line, () => services.quick('admitHypertermLine', line, isLeast));
  const { body, ...facts } = verified;
  const credit = await creditOf(line);
  return async () => {
    const { id, isNew } = await saveHyperterm(tx, { ...credit, verified });
    hyperterms.set(line.id, { ...facts, id, isNew });
  };
};
