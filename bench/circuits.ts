// Every output of every circuit from cold, on two threads that the outputs share, and the arrays of ten circuits.
// node dist/bench/circuits.js [--seconds 1.5] [--only '^array '] [--report]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { synthesizeCircuit } from '../src/circuit/synthesize-circuit.js';
import { openFile } from '../src/formats/function/read-functions.js';
import { type ModuleOutput, moduleBlif } from '../src/formats/lattice/write-netlist.js';
import { areaOf, namedCells } from '../src/lattice/lattice.js';
import { withScratchFolder } from '../src/support/scratch-folder.js';
import { sum } from '../src/support/sum.js';
import { checkResult } from './support/check.js';
import { type BenchmarkFlags, type Measured, runBenchmark } from './support/driver.js';
import { ENGINE_THREADS } from './support/engine-sets.js';
import {
  circuitText,
  epflBenchmarks,
  plaBenchmarks,
  plaFolder,
  plaText,
  sharedPath,
} from './support/functions.js';
import { packCells } from './support/result-file.js';
import type { CircuitRun } from './support/run-engine.js';

interface CircuitCase {
  readonly key: string;
  readonly name: string;
  readonly wantsArray: boolean;
}

/** The first ten of the papers' circuits that have from 4 to 20 outputs. No tuning saw their arrays. */
function arrayCircuits(): string[] {
  const isChosen = (name: string): boolean => {
    const { outputCount } = openFile(plaText(name) as string);
    return plaFolder(name) === 'benchmarks' && outputCount >= 4 && outputCount <= 20;
  };
  return plaBenchmarks().filter(isChosen).slice(0, 10);
}

/** The independent checker reads only PLAs. */
function checkWithAbc(
  name: string,
  outputs: readonly (ModuleOutput & { index: number })[],
  declaredInputs: readonly string[],
): Promise<void> {
  return withScratchFolder(async (folder) => {
    for (const output of outputs) {
      const [ours, theirs] = [join(folder, 'ours.blif'), join(folder, 'theirs.blif')];
      writeFileSync(ours, moduleBlif([output], { declaredInputs }));
      const script = `read ${sharedPath('circuits/epfl', `${name}.blif`)}; strash; cone -a -O ${output.index}; write ${theirs}; cec -n ${theirs} ${ours}`;
      if (
        !execFileSync('berkeley-abc', ['-q', script], { encoding: 'utf8' }).includes(
          'Networks are equivalent',
        )
      )
        throw new Error(`ABC finds ${name}:${output.index} wrong.`);
    }
  });
}

async function run({ name, wantsArray }: CircuitCase, { seconds }: BenchmarkFlags): Promise<CircuitRun> {
  const file = openFile(circuitText(name) as string);
  const { outputs, array } = await synthesizeCircuit(file, {
    seconds,
    threads: ENGINE_THREADS,
    array: wantsArray,
  });
  const solved = outputs.flatMap(({ index, output, result }) => {
    const lattice = array?.parts[index].lattice ?? result?.lattice;
    return output?.fn && result && lattice
      ? { index, name: output.name ?? 'f', inputs: output.fn.inputs, lattice, result }
      : [];
  });
  if (plaText(name) === null) await checkWithAbc(name, solved, file.inputs);
  else
    for (const { index, lattice, inputs } of solved)
      await checkResult(`${name}:${index}`, namedCells(lattice, inputs));
  return {
    outputs: solved.map(({ index, inputs, lattice, result: { optimal, refuted, seconds: taken } }) => ({
      ...{ index, area: areaOf(lattice), optimal, refuted, seconds: Number(taken.toFixed(2)) },
      cells: packCells(namedCells(lattice, inputs)),
    })),
    refused: outputs.flatMap(({ index, error }) => (error ? `${name}:${index}: ${error.message}` : [])),
    array: array ? { rows: array.rows, cols: array.cols, paddedArea: array.paddedArea } : undefined,
  };
}

function report(rows: (CircuitCase & Measured<CircuitRun>)[]): void {
  const plain = rows.filter(({ wantsArray }) => !wantsArray);
  const outputs = plain.flatMap((row) => row.outputs);
  for (const line of plain.flatMap(({ refused }) => refused)) console.log(`Refused ${line}`);
  console.log(
    `${plain.length} circuits: ${outputs.length} lattices of area ${sum(outputs.map(({ area }) => area))}, ${outputs.filter(({ optimal }) => optimal).length} optimal.`,
  );
  const arrays = rows.flatMap(({ name, array }) => (array ? { name, ...array } : []));
  for (const array of arrays)
    console.log(`${array.name}: ${array.rows}×${array.cols} = ${areaOf(array)}, padded ${array.paddedArea}`);
  const [area, padded] = [sum(arrays.map(areaOf)), sum(arrays.map(({ paddedArea }) => paddedArea))];
  if (arrays.length > 0)
    console.log(
      `${arrays.length} arrays: ${area} against ${padded}, ${(100 - (100 * area) / padded).toFixed(1)}% smaller.`,
    );
  console.log(`Peak memory ${Math.max(...rows.map((row) => row.peakMegabytes))} MB.`);
}

await runBenchmark<CircuitCase, CircuitRun>({
  name: 'circuits',
  seconds: 1.5,
  cases: ({ seconds }) => [
    ...[...plaBenchmarks(), ...epflBenchmarks()].map((name) => ({
      key: `outputs ${name} ${seconds}s`,
      name,
      wantsArray: false,
    })),
    ...arrayCircuits().map((name) => ({ key: `array ${name} ${seconds}s`, name, wantsArray: true })),
  ],
  run,
  report,
});
