// `synth --output all`.

import { writeFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import type { SynthesisResult } from '../buildable/synthesize.js';
import { type OutputOutcome, synthesizeCircuit } from '../circuit/synthesize-circuit.js';
import type { FunctionOutput } from '../formats/function/build-output.js';
import { type OpenFile, openFile } from '../formats/function/read-functions.js';
import { ARRAY_FORMATS, arrayJson, writeArray } from '../formats/lattice/write-array.js';
import { type LatticeFormat, writeLattice } from '../formats/lattice/write-lattice.js';
import { type ModuleOutput, moduleBlif, moduleVerilog } from '../formats/lattice/write-netlist.js';
import { counted } from '../formats/text.js';
import { areaOf, type Lattice, type Shape } from '../lattice/lattice.js';
import { defaultInputNames } from '../logic/boolean-function.js';
import type { AnyFunction } from '../logic/wide-function.js';
import { badInput } from '../support/atlas-error.js';
import { writeInto } from '../support/file-error.js';
import { sum } from '../support/sum.js';
import type { SynthesisParameters } from '../synthesis/run-types.js';
import type { FormatFlags } from './print-lattice.js';
import { layoutSummary } from './print-layout.js';
import { type FunctionFlags, inFile, printWarnings, readTextFile } from './read-input.js';
import { reportOf, summaryOf } from './report-synthesis.js';
import { untilInterrupted } from './stoppable-thread.js';

export interface CircuitFlags
  extends Pick<FunctionFlags, 'inputFormat'>,
    FormatFlags,
    Partial<SynthesisParameters> {
  readonly algorithm?: string;
  readonly json?: boolean;
  readonly svg?: string;
  readonly array?: boolean;
  readonly folder?: string;
}

type Outcome = OutputOutcome<FunctionOutput<AnyFunction>>;

const MODULE_WRITERS: Partial<Record<LatticeFormat, typeof moduleBlif>> = {
  blif: moduleBlif,
  verilog: moduleVerilog,
};

/** ABC's name for a PLA's unnamed column, so that its `cec` can match the ports. */
function columnName(letter: string, index: number, count: number): string {
  return letter + String(index).padStart(String(count - 1).length, '0');
}

function checkFlags({ format = 'text', array, svg }: CircuitFlags): void {
  if (svg !== undefined && !array)
    throw badInput('With --output all, --svg draws the array, so it needs --array.');
  const formats = ['text', ...Object.keys(MODULE_WRITERS), ...(array ? ARRAY_FORMATS : [])];
  if (!formats.includes(format))
    throw badInput(
      `--format ${format} is for one ${format === 'spice' ? 'output' : 'output or an --array'}. For all outputs, choose blif, verilog, --json or --folder.`,
    );
}

function tableOfSizes(outcomes: readonly Outcome[]): string {
  const results = outcomes.flatMap(({ result }) => (result?.lattice ? result : []));
  const total = (figure: (result: SynthesisResult) => number): string => String(sum(results.map(figure)));
  const lines = outcomes.map(({ index, output, result, error }) => {
    const head = [
      String(index),
      output?.name?.replace(/\p{Cc}/gu, ' ') ?? '',
      String(output?.fn?.inputs.length ?? ''),
    ];
    if (!result?.lattice)
      return [...head, '', '', '', error?.message ?? summaryOf(result as SynthesisResult)];
    const { lattice, lowerBound, optimal, layout } = result;
    const notes = [layout ? layoutSummary(layout) : [], optimal ? 'optimal' : []].flat().join(', ');
    return [
      ...head,
      `${lattice.rows}×${lattice.cols}`,
      String(areaOf(lattice)),
      String(lowerBound.area),
      notes,
    ];
  });
  const done = `${results.length} of ${counted(outcomes.length, 'output')}, ${results.filter(({ optimal }) => optimal).length} optimal`;
  const rows = [
    ['output', 'name', 'inputs', 'size', 'area', 'bound', ''],
    ...lines,
    [
      'total',
      '',
      '',
      '',
      total(({ lattice }) => areaOf(lattice as Lattice)),
      total(({ lowerBound }) => lowerBound.area),
      done,
    ],
  ];
  const widths = rows[0].map((_, col) => rows.reduce((most, row) => Math.max(most, row[col].length), 0));
  return rows
    .map((row) =>
      row
        .map((cell, col) => (col === 1 || col === 6 ? cell.padEnd(widths[col]) : cell.padStart(widths[col])))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

function moduleText(file: OpenFile, outputs: readonly ModuleOutput[], format: LatticeFormat): string {
  const isUnnamed =
    file.format === 'pla' && String(file.inputs) === String(defaultInputNames(file.inputs.length));
  const port = (name: string): string =>
    isUnnamed ? columnName('x', Number(name.slice(1)), file.inputs.length) : name;
  const ported = outputs.map((output) => ({ ...output, inputs: output.inputs.map(port) }));
  return (MODULE_WRITERS[format] as typeof moduleBlif)(ported, { declaredInputs: file.inputs.map(port) });
}

/** Each is written as it comes, under the label that importing the file gives it. */
function latticeSaver(path: string, folder: string): (outcome: Outcome) => void {
  const benchmark = path === '-' ? 'circuit' : parse(path).name;
  return ({ index, output, result }): void => {
    if (output?.fn && result?.lattice)
      writeFileSync(
        join(folder, `${benchmark}-${index}.txt`),
        writeLattice(result.lattice, output.fn.inputs),
      );
  };
}

export async function synthCircuit(path: string, flags: CircuitFlags): Promise<void> {
  const { inputFormat, json, format = 'text', svg, folder, ...options } = flags;
  checkFlags(flags);
  const text = await readTextFile(path);
  const file = inFile(path, () => openFile(text, { fileName: path, format: inputFormat }));
  printWarnings(file.warnings);
  console.error(
    `Read as ${file.description}: all of its ${counted(file.outputCount, 'output')}, on ${counted(file.inputs.length, 'input')}.`,
  );
  if (folder !== undefined) await writeInto(folder, () => mkdir(folder, { recursive: true }));
  const save = folder === undefined ? undefined : latticeSaver(path, folder);
  let finished = 0;
  const onOutput = (outcome: Outcome): void => {
    const { index, result, error } = outcome;
    console.error(
      `[${++finished}/${file.outputCount}] output ${index}: ${result ? summaryOf(result) : error?.message}`,
    );
    save?.(outcome);
  };
  const onArray = (shape: Shape): void =>
    console.error(`array ${shape.rows}×${shape.cols} = ${areaOf(shape)}`);
  const { outputs, array } = await untilInterrupted((stopFlag) =>
    synthesizeCircuit(file, { ...options, stopFlag, onOutput, onArray }),
  );

  const lattices = outputs.flatMap(({ index, output, result }): ModuleOutput | [] => {
    const lattice = array?.parts[index].lattice ?? result?.lattice;
    return lattice && output?.fn
      ? { name: output.name ?? columnName('z', index, file.outputCount), lattice, inputs: output.fn.inputs }
      : [];
  });
  const isWhole = lattices.length === outputs.length;
  const tell = json || format !== 'text' || array ? console.error : console.log;
  tell(tableOfSizes(outputs));
  if (array)
    tell(
      `One array: ${array.rows}×${array.cols}, area ${areaOf(array)}. The least lattices padded to one height take ${array.paddedArea}.`,
    );
  if (array && svg !== undefined)
    await writeInto(svg, () => writeFile(svg, writeArray(array, lattices, 'svg')));
  if (json) {
    const entries = outputs.map(({ index, output, result, error }) => ({
      output: index,
      name: output?.name ?? null,
      ...(result ? reportOf(result, output?.fn?.inputs ?? []) : { cells: null, error }),
    }));
    console.log(JSON.stringify({ outputs: entries, array: array && arrayJson(array, lattices) }));
  } else if (isWhole && format in MODULE_WRITERS) process.stdout.write(moduleText(file, lattices, format));
  else if (array) process.stdout.write(writeArray(array, lattices, format as (typeof ARRAY_FORMATS)[number]));
  if (isWhole) return;
  if (array === null || format in MODULE_WRITERS)
    console.error(`No ${array === null ? 'array' : 'module'} is written, since an output has no lattice.`);
  process.exitCode = 1;
}
