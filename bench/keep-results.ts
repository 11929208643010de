// Stores the benchmarks' lattices, proofs and layouts in an atlas, from which `seeds write` can take them.
// node dist/bench/keep-results.js [DATA_DIR], after importing the PLA files there

import { ATLAS_CONTRIBUTOR as contributor } from '../src/admission/credit.js';
import { howObtained } from '../src/atlas/seeds/how-obtained.js';
import { loadRecords } from '../src/atlas/seeds/load-records.js';
import type { RecordFile, SeedLattice, SeedRun } from '../src/atlas/seeds/record-files.js';
import { withServices } from '../src/cli/location.js';
import { readLayoutText } from '../src/formats/layout/layout-text.js';
import { dualProductLattice } from '../src/lattice/dual-product.js';
import { namedCells } from '../src/lattice/lattice.js';
import type { Refutation } from '../src/lattice/lower-bound.js';
import { isopPair } from '../src/logic/isop.js';
import { synthesisSpec } from '../src/problems/synthesis.js';
import { ResultFile } from '../src/support/result-file.js';
import type { GivenParameters } from '../src/synthesis/parameters.js';
import type { SynthesisParameters } from '../src/synthesis/run-types.js';
import { fingerprintOf, viewOf } from '../src/view/view.js';
import { ENGINE_THREADS, type EngineResult, engineCases } from './support/engine-sets.js';
import {
  anyFunctionByLabel,
  functionByLabel,
  generatedBenchmark,
  plaFolder,
  splitLabel,
} from './support/functions.js';
import type { LayoutResult } from './support/layout-report.js';
import { packCells, resultPath } from './support/result-file.js';
import type { CircuitRun } from './support/run-engine.js';
import { VOLUME_THREADS, type VolumeResult } from './support/volume-report.js';

const date = new Date().toISOString();

const SUITE_OF_FOLDER: Readonly<Record<string, string>> = {
  'circuits/revlib': 'revlib',
  'circuits/epfl': 'epfl',
};

function resultsOf<Result extends object>(name: string): [string, Result][] {
  return [...new ResultFile<Result>(resultPath(name)).results];
}

function recordOf(label: string, lattice: SeedLattice, refuted: readonly Refutation[] = []): RecordFile {
  const fn = anyFunctionByLabel(label);
  const inputs = [...fn.inputs];
  const {
    maxDelay = 0,
    threads = 1,
    objective,
  } = (lattice.runs?.[0].parameters ?? {}) as Partial<SynthesisParameters>;
  const searched =
    lattice.algorithm === 'auto' && !objective && !lattice.layouts
      ? { [maxDelay]: (lattice.seconds ?? 0) * threads }
      : {};
  const head = {
    label,
    inputs,
    fingerprint: fingerprintOf(fn),
    fullySpecified: !viewOf(fn).hasDontCares(),
    searched,
  };
  return {
    benchmark: splitLabel(label).benchmark,
    suite: generatedBenchmark(label)?.suite ?? SUITE_OF_FOLDER[plaFolder(label) ?? 'circuits/epfl'] ?? 'mcnc',
    declaredInputs: inputs,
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

/** The other sets of that benchmark belong to no suite. */
function structureRecords(): RecordFile[] {
  return resultsOf<EngineResult>('structure').flatMap(([key, result]) => {
    const [set, label, limit] = key.split(' ');
    const given = { seconds: Number.parseFloat(limit), threads: ENGINE_THREADS };
    return set === 'seeded'
      ? recordOf(label, coldRun('auto', given, result, !result.optimal), result.refuted)
      : [];
  });
}

/** No comparison needs their runs, which would only make the seeds larger. */
function circuitRecords(): RecordFile[] {
  const briefly = (
    label: string,
    limit: string,
    result: CircuitRun['outputs'][number] | EngineResult,
  ): RecordFile =>
    recordOf(
      label,
      {
        ...coldRun('auto', { seconds: Number.parseFloat(limit), threads: 1 }, result, !result.optimal),
        runs: undefined,
      },
      result.refuted,
    );
  return [
    ...resultsOf<EngineResult>('wide').map(([key, result]) =>
      briefly(...(key.split(' ') as [string, string]), result),
    ),
    ...resultsOf<CircuitRun>('circuits').flatMap(([key, { outputs, array }]) => {
      const [, name, limit] = key.split(' ');
      return array ? [] : outputs.map((result) => briefly(`${name}:${result.index}`, limit, result));
    }),
  ];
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
  const ofRevLib = resultsOf<LayoutResult>('volume').filter(([key]) => key.startsWith('auto '));
  return [...resultsOf<LayoutResult>('layout'), ...ofRevLib].flatMap(([key, { layout, seconds }]) => {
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

function volumeRecords(): RecordFile[] {
  return resultsOf<VolumeResult>('volume').flatMap(([key, result]) => {
    const [kind, label, limit] = key.split(' ');
    if (kind !== 'volume') return [];
    const { inputs } = functionByLabel(label);
    const text = result.layout as string;
    const cells = packCells(namedCells(readLayoutText(text, inputs).lattice, inputs));
    const given = {
      objective: 'volume',
      seconds: Number.parseFloat(limit),
      threads: VOLUME_THREADS,
    } as const;
    const {
      cells: _,
      runs,
      ...credit
    } = coldRun('auto', given, { cells, seconds: result.seconds }, !result.optimal);
    return recordOf(label, {
      ...credit,
      cells,
      layouts: [{ ...credit, text: text.trimEnd().split('\n'), runs }],
    });
  });
}

const records = [
  ...engineRecords(),
  ...structureRecords(),
  ...publishedRecords(),
  ...layoutRecords(),
  ...volumeRecords(),
  ...circuitRecords(),
];
await withServices({ dataDir: process.argv[2] ?? '.atlas' }, 'all', (services) =>
  loadRecords(services, records),
);
console.log(`Stored ${records.length} results.`);
