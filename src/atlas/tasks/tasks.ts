// The entry file of the threads: everything whose cost grows with its input, and so stays off the event loop.

import { admitParts } from '../../admission/decompositions.js';
import { classFacts, identify } from '../../admission/functions.js';
import { admitOutcome } from '../../admission/outcomes.js';
import {
  checkHypertermSubmission,
  checkLatticeSubmission,
  checkLayoutSubmission,
} from '../../admission/submissions.js';
import { writeLattice } from '../../formats/lattice/write-lattice.js';
import { layoutJson } from '../../formats/layout/layout-json.js';
import { layoutSvg } from '../../formats/layout/layout-svg.js';
import { admitFindings, type VerifiedFindings } from '../../jobs/findings.js';
import { type Answer, answerOf } from '../../jobs/thread-errors.js';
import type { Task } from '../../jobs/thread-pool.js';
import { performWork, type Work } from '../../jobs/work.js';
import type { Layout } from '../../layout/layout.js';
import { netsOf } from '../../layout/nets.js';
import { generatedBenchmarks } from '../../suites/generated-suites.js';
import { refutationDimacs } from '../../synthesis/proof/refutation-dimacs.js';
import { admitHypertermLine, admitLatticeLines, admitLayoutLine, identifyLine } from '../dump/admit-lines.js';
import { readBack } from '../seeds/seed-lines.js';
import { construct } from './construct.js';
import { decomposeFunction } from './decompose.js';
import { exportHyperterm, modeFunction, modeTerm } from './hyperterms.js';
import { coverText, isopCubes } from './isops.js';
import { composeFormula, readIdentified, readLatticeFunction, readOneFunction } from './read.js';

const TASKS = {
  admitFindings,
  admitHypertermLine,
  admitLatticeLines,
  admitLayoutLine,
  admitOutcome,
  admitParts,
  checkHypertermSubmission,
  checkLatticeSubmission,
  checkLayoutSubmission,
  classFacts,
  composeFormula,
  construct,
  coverText,
  decomposeFunction,
  exportHyperterm,
  generatedBenchmarks,
  identify,
  identifyLine,
  isopCubes,
  layoutSvg,
  modeFunction,
  modeTerm,
  netsOf,
  readBack,
  readIdentified,
  readLatticeFunction,
  readOneFunction,
  refutationDimacs,
  writeLattice,
  perform: async (work: Work): Promise<VerifiedFindings> => admitFindings(work, await performWork(work)),
  writeLayout: (layout: Layout, inputs: readonly string[]): string =>
    JSON.stringify(layoutJson(layout, inputs)),
} as const;

export type QuickTasks = typeof TASKS;

export default function runTask({ name, args }: Task): Promise<Answer<unknown>> {
  return answerOf(() => Reflect.apply(TASKS[name as keyof QuickTasks], undefined, args));
}
