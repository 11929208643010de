// Everything that is too slow for the server's event loop and too quick for the queue.
import { admitHypertermLine, admitLatticeLines, admitLayoutLines } from '../atlas/dump/admit-lines.js';
import { admitRecords } from '../atlas/seeds/admit-records.js';
import { writeLattice } from '../formats/lattice/write-lattice.js';
import { layoutJson } from '../formats/layout/layout-json.js';
import { layoutSvg } from '../formats/layout/layout-svg.js';
import type { Layout } from '../layout/layout.js';
import { netsOf } from '../layout/nets.js';
import { classFacts, identify } from '../store/functions.js';
import { refutationDimacs } from '../synthesis/proof/refutation-dimacs.js';
import { admitFindings, type VerifiedFindings } from './findings.js';
import { construct } from './quick/construct.js';
import { decomposeFunction } from './quick/decompose.js';
import { generateEntries } from './quick/generate.js';
import { exportHyperterm, modeFunction, modeTerm } from './quick/hyperterms.js';
import { composeFormula, readIdentified, readLatticeFunction, readOneFunction } from './quick/read.js';
import {
  checkHypertermSubmission,
  checkLatticeSubmission,
  checkLayoutSubmission,
} from './quick/submissions.js';
import { type Answer, answerOf } from './thread-errors.js';
import { performWork, type Work } from './work.js';

const TASKS = {
  admitFindings,
  admitHypertermLine,
  admitLatticeLines,
  admitLayoutLines,
  admitRecords,
  checkHypertermSubmission,
  checkLatticeSubmission,
  checkLayoutSubmission,
  classFacts,
  composeFormula,
  construct,
  decomposeFunction,
  exportHyperterm,
  generateEntries,
  identify,
  layoutSvg,
  modeFunction,
  modeTerm,
  netsOf,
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

export default function runTask({
  name,
  args,
}: {
  name: keyof QuickTasks;
  args: unknown[];
}): Promise<Answer<unknown>> {
  return answerOf(() => Reflect.apply(TASKS[name], undefined, args));
}
