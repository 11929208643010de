// Stores the benchmarks' lattices, proofs and layouts in an atlas, from which `seeds write` can take them.
// node dist/bench/keep-results.js [DATA_DIR], after importing the PLA files there

import { ATLAS_CONTRIBUTOR as contributor } from '../src/admission/credit.js';
import { howObtained } from '../src/atlas/seeds/how-obtained.js';
import { loadRecords } from '../src/atlas/seeds/load-records.js';
import type { RecordFile, SeedLattice, SeedRun } from '../src/atlas/seeds/record-files.js';
import { openAtlas } from '../src/cli/location.js';
import { synthesisSpec } from '../src/jobs/run-specs.js';
import { dualProductLattice } from '../src/lattice/dual-product.js';
import { namedCells } from '../src/lattice/lattice.js';
import type { Refutation } from '../src/lattice/lower-bound.js';
import { isFullySpecified } from '../src/logic/boolean-function.js';
import { fingerprint } from '../src/logic/fingerprint.js';
import { isopPair } from '../src/logic/isop.js';
import type { GivenParameters } from '../src/synthesis/parameters.js';
import { ENGINE_THREADS, type EngineResult, engineCases } from './support/engine-sets.js';
import { functionByLabel, splitLabel } from './support/functions.js';
import type { LayoutResult } from './support/layout-report.js';
import { packCells, ResultFile, resultPath } from './support/result-file.js';

const date = new Date().toISOString();

function resultsOf<Result extends object>(name: string): [string, Result][] {
  return [...new ResultFile<Result>(resultPath(name)).results];
}

function recordOf(label: string, lattice: SeedLattice, refuted: readonly Refutation[] = []): RecordFile {
  const fn = functionByLabel(label);
  const head = {
    label,
    inputs: [...fn.inputs],
    fingerprint: fingerprint(fn),
    fullySpecified: isFullySpecified(fn),
  };
  return {
    benchmark: splitLabel(label).benchmark,
    suite: 'mcnc',
    declaredInputs: head.inputs,
    functions: [{ ...head, refuted: [...refuted], lattices: [lattice] }],
  };
}

function coldRun(
  algorithm: string,
  given: GivenParameters,
  { cells, seconds }: Pick<EngineResult, 'cells' | 'seconds'>,
  timedOut: boolean,
): SeedLattice {
  const spec = synthesisSpec({ id: 0, classId: 0 }, algorithm, given, true);
  const reference = howObtained({ algorithm, contributorName: contributor }, spec);
  return {
    algorithm,
    contributor,
    date,
    seconds,
    reference,
    cells: [...cells],
    runs: [
      { version: spec.version, parameters: spec.parameters as SeedRun['parameters'], seconds, timedOut },
    ],
  };
}

function engineRecords(): RecordFile[] {
  return resultsOf<EngineResult>('engine').flatMap(([key, result]) => {
    const seconds = Number.parseFloat(key.split(' ')[2]);
    const { label, maxDelay } = engineCases(seconds).find((each) => each.key === key) ?? {};
    return label
      ? recordOf(
          label,
          coldRun('auto', { seconds, threads: ENGINE_THREADS, maxDelay }, result, !result.optimal),
          result.refuted,
        )
      : [];
  });
}

function publishedRecords(): RecordFile[] {
  return resultsOf<Pick<EngineResult, 'cells' | 'seconds'> & { timedOut: boolean }>('published').map(
    ([key, result]) => {
      const [, algorithm, label, delay, seconds] = /^(\S+) (\S+)(?: delay (\d+))? (\S+)s$/.exec(
        key,
      ) as RegExpExecArray;
      return recordOf(
        label,
        coldRun(
          algorithm,
          { seconds: Number(seconds), maxDelay: delay ? Number(delay) : undefined },
          result,
          result.timedOut,
        ),
      );
    },
  );
}

function layoutRecords(): RecordFile[] {
  return resultsOf<LayoutResult>('layout').flatMap(([key, { layout, seconds }]) => {
    const [algorithm, label, limit] = key.split(' ');
    if (!layout) return [];
    const fn = functionByLabel(label);
    const wiring = {
      algorithm,
      contributor,
      date,
      seconds,
      reference: `${algorithm}, up to ${Number.parseFloat(limit)} s, seed 1.`,
      text: layout.trimEnd().split('\n'),
    };
    const cells = packCells(namedCells(dualProductLattice(isopPair(fn)), fn.inputs));
    return recordOf(label, {
      algorithm: 'dual-product',
      contributor,
      date,
      reference: 'dual-product, to be wired.',
      cells,
      layouts: [wiring],
    });
  });
}

const records = [...engineRecords(), ...publishedRecords(), ...layoutRecords()];
const services = await openAtlas({ dataDir: process.argv[2] ?? '.atlas' }, 'warn');
await loadRecords(services, records).finally(services.close);
console.log(`Stored ${records.length} results.`);
