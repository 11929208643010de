// Verifies what contributors send and keeps it in their names.
import type { NormalProblem } from '../hyperterm/problem.js';
import type { HypertermRejection } from '../hyperterm/verify.js';
import type { LatticeRejection } from '../jobs/quick/submissions.js';
import type { Services } from '../jobs/services.js';
import type { LayoutRejection } from '../layout/check-layout.js';
import { checkName, checkNote } from '../store/check-text.js';
import type { Credit } from '../store/credits.js';
import { type FunctionRow, readBothForms } from '../store/functions.js';
import { type HypertermRow, readHyperterms, saveHyperterm } from '../store/hyperterms.js';
import { rowId } from '../store/ids.js';
import { type LatticeRow, saveLattices, WITHOUT_CELLS } from '../store/lattices.js';
import { bestLayout, type LayoutRow, readLayouts, saveLayouts } from '../store/layouts.js';
import type { Viewer } from '../store/tokens.js';
import { transact } from '../store/transact.js';
import type { VerifiedLattice } from '../store/verified.js';
import { AtlasError } from '../support/atlas-error.js';

interface Submission {
  readonly algorithm: string;
  readonly seconds?: number | null;
  readonly reference?: string | null;
}

interface LatticeText {
  readonly lattice: string;
  readonly inputs?: readonly string[] | null;
}

interface Accepted<Row> {
  readonly valid: true;
  readonly isRecord: boolean;
  readonly row: Row;
}

function creditOf({ contributor }: Viewer, { algorithm, seconds, reference }: Submission): Credit {
  if ((seconds ?? 0) < 0) throw new AtlasError('BAD_INPUT', '`seconds` cannot be negative.');
  const name = checkName("A method's name", algorithm);
  if (name.includes('@'))
    throw new AtlasError(
      'BAD_INPUT',
      'A method\'s name cannot hold "@", which marks a claim in comparisons.',
    );
  return {
    algorithm: name,
    contributorName: contributor,
    seconds,
    reference: checkNote('The reference', reference),
  };
}

export async function checkLattice(
  { db, quick }: Services,
  fn: FunctionRow,
  { lattice, inputs }: LatticeText,
): Promise<LatticeRejection | { valid: true; verified: VerifiedLattice }> {
  const options = { declaredInputs: fn.declaredInputs, inputNames: inputs ?? undefined };
  return quick('checkLatticeSubmission', lattice, ...(await readBothForms(db.prisma, fn)), options);
}

export async function submitLattice(
  services: Services,
  viewer: Viewer,
  fn: FunctionRow,
  submission: Submission & LatticeText & { readonly derivedFrom?: string | null },
): Promise<
  LatticeRejection | (Accepted<LatticeRow> & { alreadyKnown: boolean; previousBest: LatticeRow | null })
> {
  const credit = creditOf(viewer, submission);
  const derivedFromId =
    typeof submission.derivedFrom === 'string' ? rowId(submission.derivedFrom) : undefined;
  if (
    derivedFromId !== undefined &&
    !(await services.db.prisma.lattice.count({ where: { id: derivedFromId, hidden: false } }))
  ) {
    throw new AtlasError('NOT_FOUND', 'No lattice has the id in `derivedFrom`.');
  }
  const check = await checkLattice(services, fn, submission);
  if (!check.valid) return check;
  return transact(services.db, async (tx) => {
    const [{ id, isNew }] = await saveLattices(tx, [
      { ...credit, fn, verified: check.verified, derivedFromId },
    ]);
    const row = await tx.lattice.findUniqueOrThrow({ where: { id }, omit: WITHOUT_CELLS });
    if (row.hidden) throw new AtlasError('FORBIDDEN', 'An admin has hidden this same submission.');
    const [best, previous = null] = await tx.lattice.findMany({
      where: { classId: fn.classId, setRecord: true },
      orderBy: [{ area: 'asc' }, { criticalPath: 'asc' }],
      omit: WITHOUT_CELLS,
      take: 2,
    });
    const isRecord = best.id === id;
    return {
      valid: true as const,
      row,
      isRecord,
      alreadyKnown: !isNew,
      previousBest: isRecord ? previous : null,
    };
  });
}

export async function submitLayout(
  { db, quick }: Services,
  viewer: Viewer,
  fn: FunctionRow,
  submission: Submission & { readonly layout: string },
): Promise<LatticeRejection | LayoutRejection | Accepted<LayoutRow>> {
  const credit = creditOf(viewer, submission);
  const check = await quick(
    'checkLayoutSubmission',
    submission.layout,
    ...(await readBothForms(db.prisma, fn)),
  );
  if (!check.valid) return check;
  return transact(db, async (tx) => {
    const { rows, cols, cells } = check.lattice.lattice;
    const same = {
      classId: fn.classId,
      area: rows * cols,
      cols,
      cells: Uint8Array.from(cells),
      hidden: false,
    };
    const stored = await tx.lattice.findFirst({ where: same, select: { id: true }, orderBy: { id: 'asc' } });
    const { id: latticeId } =
      stored ?? (await saveLattices(tx, [{ ...credit, fn, verified: check.lattice }]))[0];
    const [row] = await saveLayouts(tx, [{ ...credit, fn, latticeId, verified: check.layout }]);
    const layouts = await readLayouts(tx, [fn.classId]);
    const isRecord = [bestLayout(layouts, 'LAYERS'), bestLayout(layouts, 'VOLUME')].some(
      (best) => best?.id === row.id,
    );
    return { valid: true as const, row, isRecord };
  });
}

export async function submitHyperterm(
  { db, quick }: Services,
  viewer: Viewer,
  problem: NormalProblem,
  submission: Submission & { readonly hyperterm: string },
): Promise<HypertermRejection | Accepted<HypertermRow>> {
  const credit = creditOf(viewer, submission);
  const check = await quick('checkHypertermSubmission', submission.hyperterm, problem);
  if (!check.valid) return check;
  return transact(db, async (tx) => {
    const row = await saveHyperterm(tx, { ...credit, verified: check.verified });
    const [best] = await readHyperterms(tx, problem, 1);
    return { valid: true as const, row, isRecord: best?.id === row.id };
  });
}
