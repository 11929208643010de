// The entry file of the threads: everything whose cost grows with its input, and so stays off the event loop.

import * as certificates from '../../admission/certificates.js';
import { admitParts } from '../../admission/decompositions.js';
import * as functions from '../../admission/functions.js';
import type { Judged } from '../../admission/solutions.js';
import * as submissions from '../../admission/submissions.js';
import { arrayJson, writeArray } from '../../formats/lattice/write-array.js';
import type { Task } from '../../jobs/thread-pool.js';
import { assembleArray } from '../../problems/array-solver.js';
import type { SolutionFormat } from '../../problems/problem.js';
import { formatOf } from '../../problems/registry.js';
import { admitReport, perform } from '../../problems/steps.js';
import { generatedBenchmarks } from '../../suites/generated-suites.js';
import { type Answer, answerOf } from '../../support/thread-errors.js';
import { completeStatement, refutationDimacs } from '../../synthesis/proof/statement-formula.js';
import * as audits from '../audit/check-rows.js';
import * as lines from '../dump/admit-lines.js';
import { readBack } from '../seeds/seed-lines.js';
import * as certificateFiles from './certificates.js';
import { construct } from './construct.js';
import { decomposeFunction } from './decompose.js';
import * as drawings from './drawings.js';
import * as hyperterms from './hyperterms.js';
import * as isops from './isops.js';
import * as reading from './read.js';
import { describeSource } from './source.js';

const TASKS = {
  ...{ ...certificates, ...functions, ...submissions, ...audits, ...lines },
  ...{ ...certificateFiles, ...drawings, ...hyperterms, ...isops, ...reading },
  ...{
    admitParts,
    admitReport,
    perform,
    construct,
    decomposeFunction,
    describeSource,
    generatedBenchmarks,
    readBack,
  },
  ...{ completeStatement, refutationDimacs, assembleArray, writeArray, arrayJson },
  judgeSolution: (kind: string, ...given: Parameters<SolutionFormat['judge']>): Judged =>
    formatOf({ kind }).judge(...given),
} as const;

export type ThreadTasks = typeof TASKS;

export default function runTask({ name, args }: Task): Promise<Answer<unknown>> {
  return answerOf(() => Reflect.apply(TASKS[name as keyof ThreadTasks], undefined, args));
}
