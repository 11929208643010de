// What the atlas computes without searching, on every output of the benchmark files: its CPU time,
// and the dual-product's areas beside the papers'.
import { readdirSync, readFileSync } from 'node:fs';
import { functionOf, readFunctions } from '../src/formats/function/read-functions.js';
import { criticalPath } from '../src/lattice/critical-path.js';
import { dualProductLattice } from '../src/lattice/dual-product.js';
import { areaOf, type Lattice, namedCells, type Shape } from '../src/lattice/lattice.js';
import type { BooleanFunction } from '../src/logic/boolean-function.js';
import { canonicalForm } from '../src/logic/canonical-form.js';
import { fingerprint } from '../src/logic/fingerprint.js';
import { isopPair } from '../src/logic/isop.js';
import { publishedLattices } from '../src/suites/published.js';
import { offerConstructions } from '../src/synthesis/constructions/constructions.js';
import { resolveParameters } from '../src/synthesis/parameters.js';
import { SynthesisRun } from '../src/synthesis/synthesis-run.js';
import { structuralBound } from '../src/view/view.js';
import { checkResult } from './support/check.js';
import { functionByLabel, hasFunction, sharedPath } from './support/functions.js';

/** The independent checker tries one input at a time, so it gets those of this many cells times inputs. */
const MAX_CHECKED_WORK: number = 2 ** 20;

const costs = new Map<string, { label: string; milliseconds: number }[]>();

function timed<Result>(step: string, label: string, work: () => Result): Result {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  costs.set(step, [...(costs.get(step) ?? []), { label, milliseconds: (user + system) / 1000 }]);
  return result;
}

function firstLook(label: string, fn: BooleanFunction): { lattice: Lattice; pathKnown: boolean } {
  timed('canonical form and fingerprint', label, () => fingerprint(canonicalForm(fn).fn));
  const pair = timed('ISOP pair', label, () => isopPair(fn));
  const run = new SynthesisRun(fn, resolveParameters());
  timed('constructions', label, () => offerConstructions(run, pair));
  run.raiseBound(timed('structural bound', label, () => structuralBound(fn)));
  const lattice = run.best as Lattice;
  return { lattice, pathKnown: timed('critical path', label, () => criticalPath(lattice)).exact };
}

const counts = { outputs: 0, withKnownCriticalPath: 0, checkedIndependently: 0 };
for (const fileName of readdirSync(sharedPath('benchmarks')).filter((name) => name.endsWith('.pla'))) {
  const text = readFileSync(sharedPath('benchmarks', fileName), 'utf8');
  for (const output of timed('reading', fileName, () => readFunctions(text, { fileName })).outputs) {
    const [label, fn] = [fileName.replace(/\.pla$/, `:${output.index}`), functionOf(output)];
    const { lattice, pathKnown } = firstLook(label, fn);
    counts.outputs++;
    counts.withKnownCriticalPath += Number(pathKnown);
    if (areaOf(lattice) * 2 ** fn.inputs.length > MAX_CHECKED_WORK) continue;
    await checkResult(label, namedCells(lattice, fn.inputs));
    counts.checkedIndependently++;
  }
}
console.table([counts]);
console.table(
  [...costs].map(([step, each]) => {
    const slowest = each.reduce((a, b) => (b.milliseconds > a.milliseconds ? b : a));
    const total = each.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
    return {
      step,
      totalMs: Math.round(total),
      slowestMs: Math.round(slowest.milliseconds),
      on: slowest.label,
    };
  }),
);

const claims = publishedLattices().filter(
  (row) => row.algorithm === 'dual-product' && hasFunction(row.function),
);
const totalArea = (shapes: readonly Shape[]): number => shapes.reduce((sum, shape) => sum + areaOf(shape), 0);
console.table(
  [...new Set(claims.map((row) => row.source))].map((source) => {
    const rows = claims.filter((row) => row.source === source);
    const ours = rows.map((row) => dualProductLattice(isopPair(functionByLabel(row.function))));
    return { source, functions: rows.length, theirArea: totalArea(rows), ourArea: totalArea(ours) };
  }),
);
