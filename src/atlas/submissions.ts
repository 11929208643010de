// Verifies what contributors send and keeps it in their names.

import { type Credit, checkCredit } from '../admission/credit.js';
import { checkDistinct } from '../admission/names.js';
import type { Rejection } from '../admission/solutions.js';
import type { LatticeApproval, LatticeRejection } from '../admission/submissions.js';
import { areaOf } from '../lattice/lattice.js';
import type { Size } from '../lattice/objectives.js';
import type { LayoutRejection } from '../layout/check-layout.js';
import { allAlgorithms } from '../problems/registry.js';
import { correctCredit } from '../store/credits.js';
import { type FunctionRow, readBothForms } from '../store/functions.js';
import { rowId } from '../store/ids.js';
import {
  findSameLattice,
  type LatticeRow,
  noteSubmittedFor,
  readLatticeRows,
  saveLattices,
} from '../store/lattices.js';
import { type LayoutRow, readLayouts, saveLayouts } from '../store/layouts.js';
import { readSolutions, type SolutionRow, saveSolution } from '../store/solutions.js';
import type { Viewer } from '../store/tokens.js';
import { transact } from '../store/transaction.js';
import { AtlasError, notFound } from '../support/atlas-error.js';
import type { Services } from './services.js';

interface Submission {
  readonly algorithm: string;
  readonly seconds?: number | null;
  readonly reference?: string | null;
}

interface LatticeText {
  readonly lattice: string;
  readonly inputs?: readonly string[] | null;
}

/** Whether it is a record is not said here: that follows from the records when they are read. */
interface Accepted<Row> {
  readonly valid: true;

  readonly row: Row;
}

async function creditOf(
  { db }: Services,
  { contributor }: Viewer,
  { algorithm, seconds, reference }: Submission,
): Promise<Credit> {
  const credit = checkCredit({ algorithm, contributorName: contributor, seconds, reference });
  checkDistinct(
    "A method's name",
    credit.algorithm,
    (await allAlgorithms(db.client)).map(({ name }) => name),
  );
  return credit;
}

function shownRow<Row>([row]: readonly Row[]): Row {
  if (!row) throw new AtlasError('FORBIDDEN', 'An admin has hidden this same submission.');
  return row;
}

export async function checkLattice(
  { db, onThread }: Services,
  fn: FunctionRow,
  { lattice, inputs }: LatticeText,
): Promise<LatticeRejection | LatticeApproval> {
  const options = { declaredInputs: fn.declaredInputs, inputNames: inputs ?? undefined };
  return onThread('checkLatticeSubmission', lattice, ...(await readBothForms(db.client, fn)), options);
}

/** `beforeStoring` hears of a right lattice, so that the atlas can first do what it would do unasked. */
export async function submitLattice(
  services: Services,
  viewer: Viewer,
  fn: FunctionRow,
  submission: Submission & LatticeText & { readonly derivedFrom?: string | null },
  beforeStoring: (size: Size) => Promise<unknown>,
): Promise<LatticeRejection | (Accepted<LatticeRow> & { alreadyKnown: boolean; warnings: string[] })> {
  const credit = await creditOf(services, viewer, submission);
  const derivedFromId =
    typeof submission.derivedFrom === 'string' ? rowId(submission.derivedFrom) : undefined;
  if (
    derivedFromId !== undefined &&
    (await readLatticeRows(services.db.client, [derivedFromId])).length === 0
  )
    throw notFound('No lattice has the id in `derivedFrom`.');
  const check = await checkLattice(services, fn, submission);
  if (!check.valid) return check;
  const { verified, warnings = [] } = check;
  await beforeStoring({ area: areaOf(verified.lattice), criticalPath: verified.criticalPath });
  return transact(services.db, async (tx) => {
    const [{ id, isNew }] = await saveLattices(tx, [{ ...credit, fn, verified, derivedFromId }]);
    const stored = shownRow(await readLatticeRows(tx, [id]));
    if (stored.functionId !== fn.id) await noteSubmittedFor(tx, id, [fn.id]);
    if (isNew) return { valid: true as const, row: stored, alreadyKnown: false, warnings };
    await correctCredit(tx, 'Lattice', id, credit);
    const row = shownRow(await readLatticeRows(tx, [id]));
    const corrections = (['seconds', 'reference'] as const)
      .filter((field) => row[field] !== stored[field])
      .map(
        (field) =>
          `Its \`${field}\` is corrected from ${JSON.stringify(stored[field])} to ${JSON.stringify(row[field])}.`,
      );
    return { valid: true as const, row, alreadyKnown: true, warnings: [...warnings, ...corrections] };
  });
}

export async function submitLayout(
  services: Services,
  viewer: Viewer,
  fn: FunctionRow,
  submission: Submission & { readonly layout: string },
  beforeStoring: () => Promise<unknown>,
): Promise<LatticeRejection | LayoutRejection | Accepted<LayoutRow>> {
  const credit = await creditOf(services, viewer, submission);
  const { db, onThread } = services;
  const check = await onThread(
    'checkLayoutSubmission',
    submission.layout,
    ...(await readBothForms(db.client, fn)),
  );
  if (!check.valid) return check;
  await beforeStoring();
  return transact(db, async (tx) => {
    const stored = await findSameLattice(tx, fn.classId, check.lattice);
    const { id: latticeId } =
      stored ?? (await saveLattices(tx, [{ ...credit, fn, verified: check.lattice }]))[0];
    const [{ id, isNew }] = await saveLayouts(tx, [{ ...credit, fn, latticeId, verified: check.layout }]);
    if (!isNew) await correctCredit(tx, 'Layout', id, credit);
    return { valid: true as const, row: shownRow(await readLayouts(tx, [id], 'id')) };
  });
}

/** For any kind of problem that has solutions of its own. */
export async function submitSolution(
  services: Services,
  viewer: Viewer,
  kind: string,
  problem: object,
  submission: Submission & { readonly text: string },
): Promise<Rejection | Accepted<SolutionRow>> {
  const credit = await creditOf(services, viewer, submission);
  const check = await services.onThread('judgeSolution', kind, problem, submission.text, false);
  if (!check.valid) return check;
  return transact(services.db, async (tx) => {
    const { id, isNew } = await saveSolution(tx, kind, check.verified, credit);
    if (!isNew) await correctCredit(tx, 'Solution', id, credit);
    return { valid: true as const, row: shownRow(await readSolutions(tx, [id])) };
  });
}
