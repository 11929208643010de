// Verifies what contributors send and keeps it in their names.

import type { Credit } from '../admission/credit.js';
import { checkCredit } from '../admission/credit.js';
import { checkDistinct } from '../admission/names.js';
import type { LatticeApproval, LatticeRejection } from '../admission/submissions.js';
import type { NormalProblem } from '../hyperterm/problem.js';
import type { HypertermRejection } from '../hyperterm/verify.js';
import type { LayoutRejection } from '../layout/check-layout.js';
import { type FunctionRow, readBothForms } from '../store/functions.js';
import { type HypertermRow, readHypertermRows, readHyperterms, saveHyperterm } from '../store/hyperterms.js';
import { rowId } from '../store/ids.js';
import {
  findSameLattice,
  type LatticeRow,
  noteSubmittedFor,
  readHistories,
  readLatticeRows,
  saveLattices,
} from '../store/lattices.js';
import { bestLayout, type LayoutRow, readLayouts, saveLayouts } from '../store/layouts.js';
import type { Viewer } from '../store/tokens.js';
import { transact } from '../store/transaction.js';
import { AtlasError } from '../support/atlas-error.js';
import { allAlgorithms } from './algorithms.js';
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

interface Accepted<Row> {
  readonly valid: true;
  readonly isRecord: boolean;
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

function shownRow<Row extends { id: number }>(visible: readonly Row[], id: number): Row {
  const row = visible.find((each) => each.id === id);
  if (!row) throw new AtlasError('FORBIDDEN', 'An admin has hidden this same submission.');
  return row;
}

export async function checkLattice(
  { db, quick }: Services,
  fn: FunctionRow,
  { lattice, inputs }: LatticeText,
): Promise<LatticeRejection | LatticeApproval> {
  const options = { declaredInputs: fn.declaredInputs, inputNames: inputs ?? undefined };
  return quick('checkLatticeSubmission', lattice, ...(await readBothForms(db.client, fn)), options);
}

export async function submitLattice(
  services: Services,
  viewer: Viewer,
  fn: FunctionRow,
  submission: Submission & LatticeText & { readonly derivedFrom?: string | null },
): Promise<
  | LatticeRejection
  | (Accepted<LatticeRow> & { alreadyKnown: boolean; previousBest: LatticeRow | null; warnings: string[] })
> {
  const credit = await creditOf(services, viewer, submission);
  const derivedFromId =
    typeof submission.derivedFrom === 'string' ? rowId(submission.derivedFrom) : undefined;
  if (
    derivedFromId !== undefined &&
    (await readLatticeRows(services.db.client, [derivedFromId])).length === 0
  ) {
    throw new AtlasError('NOT_FOUND', 'No lattice has the id in `derivedFrom`.');
  }
  const check = await checkLattice(services, fn, submission);
  if (!check.valid) return check;
  return transact(services.db, async (tx) => {
    const [{ id, isNew }] = await saveLattices(tx, [
      { ...credit, fn, verified: check.verified, derivedFromId },
    ]);
    const row = shownRow(await readLatticeRows(tx, [id]), id);
    if (row.functionId !== fn.id) await noteSubmittedFor(tx, id, [fn.id]);
    const [best, previous = null] = (await readHistories(tx, [fn.classId])).reverse();
    const isRecord = best.id === id;
    return {
      valid: true as const,
      row,
      isRecord,
      alreadyKnown: !isNew,
      warnings: check.warnings ?? [],
      previousBest: isRecord ? previous : null,
    };
  });
}

export async function submitLayout(
  services: Services,
  viewer: Viewer,
  fn: FunctionRow,
  submission: Submission & { readonly layout: string },
): Promise<LatticeRejection | LayoutRejection | Accepted<LayoutRow>> {
  const credit = await creditOf(services, viewer, submission);
  const { db, quick } = services;
  const check = await quick(
    'checkLayoutSubmission',
    submission.layout,
    ...(await readBothForms(db.client, fn)),
  );
  if (!check.valid) return check;
  return transact(db, async (tx) => {
    const stored = await findSameLattice(tx, fn.classId, check.lattice);
    const { id: latticeId } =
      stored ?? (await saveLattices(tx, [{ ...credit, fn, verified: check.lattice }]))[0];
    const [{ id }] = await saveLayouts(tx, [{ ...credit, fn, latticeId, verified: check.layout }]);
    const layouts = await readLayouts(tx, [fn.classId]);
    const row = shownRow(layouts, id);
    const isRecord = [bestLayout(layouts, 'LAYERS'), bestLayout(layouts, 'VOLUME')].some(
      (best) => best?.id === row.id,
    );
    return { valid: true as const, row, isRecord };
  });
}

export async function submitHyperterm(
  services: Services,
  viewer: Viewer,
  problem: NormalProblem,
  submission: Submission & { readonly hyperterm: string },
): Promise<HypertermRejection | Accepted<HypertermRow>> {
  const credit = await creditOf(services, viewer, submission);
  const { db, quick } = services;
  const check = await quick('checkHypertermSubmission', submission.hyperterm, problem);
  if (!check.valid) return check;
  return transact(db, async (tx) => {
    const { id } = await saveHyperterm(tx, { ...credit, verified: check.verified });
    const row = shownRow(await readHypertermRows(tx, [id]), id);
    const [best] = await readHyperterms(tx, problem, 1);
    return { valid: true as const, row, isRecord: best?.id === row.id };
  });
}
