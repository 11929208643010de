// Each seeded refutation three times, in CPU seconds on one thread: proved, proved with a certificate, and checked.
// node dist/bench/certificates.js [--seconds 600] [--only '^b12:'] [--report]

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { readRecordFiles } from '../src/atlas/seeds/record-files.js';
import type { Refutation } from '../src/lattice/lower-bound.js';
import type { AnyFunction } from '../src/logic/wide-function.js';
import { deadlineIn } from '../src/support/deadline.js';
import { withScratchFolder } from '../src/support/scratch-folder.js';
import { CERTIFICATE_FILES, certificateName } from '../src/synthesis/certificate/certificate-files.js';
import { certify } from '../src/synthesis/certificate/certify.js';
import { checkCertificate } from '../src/synthesis/certificate/check-certificate.js';
import { ShapeProof } from '../src/synthesis/proof/shape-proof.js';
import { viewOf } from '../src/view/view.js';
import { runBenchmark } from './support/driver.js';
import { anyFunctionByLabel } from './support/functions.js';

interface ProofCase {
  readonly key: string;
  readonly label: string;
  readonly refutation: Refutation;
}

interface ProofTimes {
  readonly plain: number;
  readonly certified: number;
  readonly checked: number;
  readonly proofBytes: number;
}

/** Below this, building and writing the formula is most of the work. */
const LONG_SECONDS = 1;

async function cpuSeconds(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return Math.round((user + system) / 1000) / 1000;
}

function expectRefuted(outcome: string | undefined): void {
  if (outcome !== 'refuted') throw new Error(`The shape is not refuted, but ${outcome}.`);
}

function measure(fn: AnyFunction, refutation: Refutation, seconds: number): Promise<ProofTimes> {
  return withScratchFolder(async (folder) => ({
    plain: await cpuSeconds(async () => {
      const proof = await ShapeProof.create(viewOf(fn).proofTarget(refutation), refutation);
      expectRefuted(proof?.advance(deadlineIn(seconds)).kind);
      proof?.dispose();
    }),
    certified: await cpuSeconds(async () =>
      expectRefuted(await certify(fn, refutation, folder, { seconds })),
    ),
    checked: await cpuSeconds(() => checkCertificate(fn, folder)),
    proofBytes: statSync(join(folder, CERTIFICATE_FILES.proof)).size,
  }));
}

function summarize(title: string, rows: readonly ProofTimes[]): void {
  if (rows.length === 0) return;
  const total = (name: keyof ProofTimes): number => rows.reduce((sum, row) => sum + row[name], 0);
  const beside = (name: keyof ProofTimes): string => {
    const worst = Math.max(...rows.map((row) => row[name] / row.plain));
    return `${total(name).toFixed(1)} s, or ${(total(name) / total('plain')).toFixed(2)}× and at worst ${worst.toFixed(2)}×`;
  };
  console.log(`${title}: ${rows.length} refutations, proved in ${total('plain').toFixed(1)} s.`);
  console.log(
    `  With certificates: ${beside('certified')}. They hold ${Math.round(total('proofBytes') / 1e6)} MB.`,
  );
  console.log(`  Checking them: ${beside('checked')}.`);
}

await runBenchmark<ProofCase, ProofTimes>({
  name: 'certificates',
  seconds: 600,
  cases: () =>
    readRecordFiles()
      .flatMap(({ functions }) => functions)
      .flatMap(({ label, refuted }) =>
        refuted.map((refutation) => ({ key: `${label} ${certificateName(refutation)}`, label, refutation })),
      ),
  run: async ({ label, refutation }, { seconds }) => {
    // Otherwise the first of the three would pay for compiling the solver.
    await measure(anyFunctionByLabel('parity-5'), { rows: 3, cols: 6 }, seconds);
    return measure(anyFunctionByLabel(label), refutation, seconds);
  },
  report: (rows) => {
    summarize('All', rows);
    summarize(
      `Those of ${LONG_SECONDS} s or more`,
      rows.filter(({ plain }) => plain >= LONG_SECONDS),
    );
  },
});
