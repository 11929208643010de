// Lattices, proofs, layouts and hyperterms.

import type { Credit } from '../../admission/credit.js';
import { ATLAS_CONTRIBUTOR, checkCredit } from '../../admission/credit.js';
import type { ClassForm } from '../../admission/functions.js';
import { checkName } from '../../admission/names.js';
import { admitRefutation, type VerifiedRefutation } from '../../admission/refutations.js';
import { type Refutation, refutationName, sameRefutation } from '../../lattice/lower-bound.js';
import { saveHyperterm } from '../../store/hyperterms.js';
import type { LatticeEntry } from '../../store/lattices.js';
import { noteSubmittedFor, saveLattices, setDerivation } from '../../store/lattices.js';
import { saveLayouts } from '../../store/layouts.js';
import { type RefutationEntry, saveRefutations } from '../../store/refutations.js';
import { AtlasError } from '../../support/atlas-error.js';
import { groupBy } from '../../support/group-by.js';
import { mapLimited } from '../../support/map-limited.js';
import { ENCODING } from '../../synthesis/proof/lattice-formula.js';
import type { Services } from '../services.js';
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
      const others = line.alsoFor?.map((id) => functions.require(id, line).row.id);
      if (others) await noteSubmittedFor(tx, saved.id, others);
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

/** One of another encoding cannot be checked, and counts as none. */
export function hasCertificate(line: Placed): boolean {
  return line.type === 'refutation' && line.certificate?.claim.encoding === ENCODING;
}

async function checkedCertificate(
  { quick }: Services,
  form: ClassForm,
  line: LineOf<'refutation'>,
): Promise<VerifiedRefutation> {
  const { claim, proof } = line.certificate as NonNullable<typeof line.certificate>;
  const verified = await quick('admitCertificate', form, JSON.stringify(claim), { gzipped: proof });
  if (sameRefutation(verified, refutationOfLine(line))) return verified;
  throw new AtlasError('BAD_INPUT', `Its certificate is for ${refutationName(verified)}.`);
}

export const restoreRefutations: Restorer<'refutation'> = async (
  { services, tx, functions, trust },
  lines,
) => {
  const entries: RefutationEntry[] = [];
  for (const line of lines) {
    const { row, form } = functions.require(line.function, line);
    await atLine(line, async () => {
      const contributorName = checkName("A contributor's name", line.contributor ?? ATLAS_CONTRIBUTOR);
      const verified = hasCertificate(line)
        ? await checkedCertificate(services, form, line)
        : trust.stranger
          ? trust.refutations?.get(line.where)
          : admitRefutation(form.fn, refutationOfLine(line), 'VOUCHED');
      if (verified) entries.push({ fn: row, verified, contributorName, createdAt: new Date(line.date) });
    });
  }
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
