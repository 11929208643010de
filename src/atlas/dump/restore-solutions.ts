// Lattices, proofs, layouts and the other solutions.

import { ATLAS_CONTRIBUTOR, type Credit, checkCredit, outsideContributor } from '../../admission/credit.js';
import type { ClassForm } from '../../admission/functions.js';
import { checkName } from '../../admission/names.js';
import { admitRefutation, type VerifiedRefutation } from '../../admission/refutations.js';
import { areaOf } from '../../lattice/lattice.js';
import { type Refutation, refutationName, sameRefutation } from '../../lattice/lower-bound.js';
import { adoptOrigins, creditColumns, type Saved } from '../../store/credits.js';
import { type LatticeEntry, noteSubmittedFor, saveLattices, setDerivation } from '../../store/lattices.js';
import { saveLayouts } from '../../store/layouts.js';
import { settleRecords } from '../../store/records.js';
import { type RefutationEntry, saveRefutations } from '../../store/refutations.js';
import { saveSolution } from '../../store/solutions.js';
import { badInput } from '../../support/atlas-error.js';
import { groupBy } from '../../support/group-by.js';
import { mapLimited } from '../../support/map-limited.js';
import { ENCODING } from '../../synthesis/proof/lattice-formula.js';
import type { Services } from '../services.js';
import { atLine, refused } from './admit-lines.js';
import type { DumpCredit, LineOf, Placed } from './dump-format.js';
import type { Restorer, Trust } from './restoration.js';

function creditOf(line: DumpCredit & Placed): Promise<Credit> {
  const { algorithm, contributor: contributorName, seconds, reference, date, hidden } = line;
  return atLine(line, () =>
    checkCredit({ algorithm, contributorName, seconds, reference, createdAt: new Date(date), hidden }),
  );
}

const ORIGIN: readonly string[] = ['id', 'createdAt', 'seconds', 'reference'];

/** The atlas's own results that were stored already, as their lines give them. */
function knownOwn(
  entries: readonly (Credit & { fn: { id: number } })[],
  saved: readonly Saved[],
  { stranger }: Trust,
): object[] {
  return entries.flatMap(({ fn, ...credit }, at) =>
    stranger || saved[at].isNew || outsideContributor(credit)
      ? []
      : { ...creditColumns(credit), id: saved[at].id, functionId: fn.id },
  );
}

export const restoreLattices: Restorer<'lattice'> = async (
  { services, tx, functions, lattices, trust },
  lines,
) => {
  const entries: LatticeEntry[] = [];
  await mapLimited([...groupBy([...lines.keys()], (at) => lines[at].function)], async ([id, places]) => {
    const own = places.map((at) => lines[at]);
    const { row, form } = functions.require(id, own[0]);
    for (const [nth, verified] of (await services.onThread('admitLatticeLines', form, own)).entries())
      entries[places[nth]] = { ...(await creditOf(own[nth])), fn: row, verified };
  });
  return async () => {
    const rows = await saveLattices(tx, entries);
    const moved = await adoptOrigins(
      tx,
      'Lattice',
      [...ORIGIN, 'functionId'],
      knownOwn(entries, rows, trust),
      trust.isVouched === true,
    );
    if (moved.length > 0) await settleRecords(tx, moved, true);
    for (const [at, saved] of rows.entries()) {
      const [line, { fn, verified }] = [lines[at], entries[at]];
      const derivedFromId = line.derivedFrom && lattices.require(line.derivedFrom, line).id;
      if (saved.isNew && derivedFromId)
        await setDerivation(tx, saved.id, { derivedFromId, isCopy: line.copy });
      const others = line.alsoFor?.map((id) => functions.require(id, line).row.id);
      if (others) await noteSubmittedFor(tx, saved.id, others);
      const size = {
        rows: line.rows,
        cols: line.cols,
        area: areaOf(line),
        criticalPath: verified.pathSites.length,
      };
      lattices.set(line.id, { ...saved, ...size, classId: fn.classId });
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
  { onThread }: Services,
  form: ClassForm,
  line: LineOf<'refutation'>,
): Promise<VerifiedRefutation> {
  const { claim, proof } = line.certificate as NonNullable<typeof line.certificate>;
  const verified = await onThread('admitCertificate', form, JSON.stringify(claim), { gzipped: proof });
  if (sameRefutation(verified, refutationOfLine(line))) return verified;
  throw badInput(`Its certificate is for ${refutationName(verified)}.`);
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
  return () => saveRefutations(tx, entries, trust.isVouched);
};

export const restoreLayouts: Restorer<'layout'> = async (restoration, lines) => {
  const { services, tx, functions, layouts, trust } = restoration;
  const entries = await mapLimited(lines, async (line) => {
    const { row, form } = functions.require(line.function, line);
    const { id: latticeId, rows, cols } = restoration.latticeOf(line);
    if (rows !== line.rows || cols !== line.cols) throw refused(line, 'Its lattice has another shape.');
    const verified = await atLine(line, () => services.onThread('admitLayoutLine', form, line));
    return { ...(await creditOf(line)), fn: row, latticeId, verified };
  });
  return async () => {
    const rows = await saveLayouts(tx, entries);
    await adoptOrigins(tx, 'Layout', ORIGIN, knownOwn(entries, rows, trust), trust.isVouched === true);
    for (const [at, { fn, latticeId }] of entries.entries())
      layouts.set(lines[at].id, {
        ...rows[at],
        classId: fn.classId,
        latticeId,
        layers: lines[at].layers.length,
      });
  };
};

export const restoreSolutions: Restorer<'solution'> = async ({ services, tx, solutions, trust }, [line]) => {
  const isLeast = trust.leastSolutions?.has(line.where) ?? false;
  const verified = await atLine(line, () => services.onThread('admitSolutionLine', line, isLeast));
  const [{ body, ...facts }, credit] = [verified, await creditOf(line)];
  return async () =>
    solutions.set(line.id, { ...facts, ...(await saveSolution(tx, line.kind, verified, credit)) });
};
