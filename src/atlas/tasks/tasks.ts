// The entry file of the threads: everything whose cost grows with its input, and so stays off the event loop.

import { admitCertificate, certifyRefutation } from '../../admission/certificates.js';
import { admitParts } from '../../admission/decompositions.js';
import { classFacts, identify, identifyAmong } from '../../admission/functions.js';
import { admitOutcome } from '../../admission/outcomes.js';
import {
  checkHypertermSubmission,
  checkLatticeSubmission,
  checkLayoutSubmission,
} from '../../admission/submissions.js';
import { arrayJson, writeArray } from '../../formats/lattice/write-array.js';
import type { Held } from '../../jobs/findings.js';
import { admitFindings, improvements, type VerifiedFindings } from '../../jobs/findings.js';
import type { Task } from '../../jobs/thread-pool.js';
import { performWork, type Work } from '../../jobs/work.js';
import { generatedBenchmarks } from '../../suites/generated-suites.js';
import { type Answer, answerOf } from '../../support/thread-errors.js';
import { completeClaim } from '../../synthesis/proof/claim-formula.js';
import { refutationDimacs } from '../../synthesis/proof/refutation-dimacs.js';
import { auditClass, auditHyperterm } from '../audit/check-rows.js';
import { admitHypertermLine, admitLatticeLines, admitLayoutLine, identifyLine } from '../dump/admit-lines.js';
import { readBack } from '../seeds/seed-lines.js';
import { searchArray } from './arrays.js';
import { assignedLattice, claimDimacs, proofText } from './certificates.js';
import { construct } from './construct.js';
import { decomposeFunction } from './decompose.js';
import {
  archiveLattices,
  drawLayer,
  exportLattice,
  exportLayout,
  findConductingPath,
  findNets,
} from './drawings.js';
import { exportHyperterm, modeFunction, modeTerm } from './hyperterms.js';
import { coverText, isopCubes } from './isops.js';
import { composeFormula, readIdentified, readLatticeFunction, readOneFunction } from './read.js';
import { describeSource } from './source.js';

const TASKS = {
  admitCertificate,
  admitFindings,
  admitHypertermLine,
  admitLatticeLines,
  admitLayoutLine,
  admitOutcome,
  admitParts,
  assignedLattice,
  auditClass,
  auditHyperterm,
  certifyRefutation,
  archiveLattices,
  checkHypertermSubmission,
  checkLatticeSubmission,
  checkLayoutSubmission,
  claimDimacs,
  classFacts,
  completeClaim,
  composeFormula,
  construct,
  coverText,
  decomposeFunction,
  describeSource,
  drawLayer,
  exportHyperterm,
  exportLattice,
  exportLayout,
  findConductingPath,
  findNets,
  generatedBenchmarks,
  identify,
  identifyAmong,
  identifyLine,
  isopCubes,
  modeFunction,
  modeTerm,
  proofText,
  readBack,
  readIdentified,
  readLatticeFunction,
  readOneFunction,
  refutationDimacs,
  searchArray,
  writeArray,
  arrayJson,
  perform: async (work: Work, held: Held): Promise<VerifiedFindings> =>
    admitFindings(work, improvements(await performWork(work), held)),
} as const;

export type QuickTasks = typeof TASKS;

export default function runTask({ name, args }: Task): Promise<Answer<unknown>> {
  return answerOf(() => Reflect.apply(TASKS[name as keyof QuickTasks], undefined, args));
}
