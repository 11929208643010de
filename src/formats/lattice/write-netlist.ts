// BLIF and Verilog that model a lattice's switches, so that another tool can check it independently.
import { inputOf, isConstant, isNegated } from '../../lattice/cell.js';
import type { FloodNetlist } from '../../lattice/flood-netlist.js';
import type { Lattice } from '../../lattice/lattice.js';
import { floodNetlist } from '../../lattice/lattice-cone.js';
import { MAX_INPUTS } from '../../logic/boolean-function.js';
import { freePrefix, verilogIdentifier, verilogName } from '../escape.js';
import { takeName } from '../input-names.js';

export interface NetlistOptions {
  /** The input ports, such as all of a PLA's columns. By default, the lattice's inputs. */
  readonly declaredInputs?: readonly string[];
  /** By default `f`. */
  readonly outputName?: string | null;
  /** Of the model or module. By default `lattice`. */
  readonly name?: string;
}

export interface ModuleOutput {
  readonly name: string;
  readonly lattice: Lattice;
  /** The names that its literals index. */
  readonly inputs: readonly string[];
}

interface Module {
  readonly ports: readonly string[];
  readonly floods: readonly (FloodNetlist & {
    readonly inputs: string[];
    readonly output: string;
    readonly prefix: string;
    readonly legend: string;
  })[];
}

/** Names that the language cannot spell are changed, and kept distinct. */
export function portsOf(
  inputs: readonly string[],
  outputs: readonly string[],
  spellable: (name: string) => string,
): [inputs: string[], outputs: string[]] {
  const taken = new Set(inputs);
  return [
    inputs.map((name) => (spellable(name) === name ? name : takeName(spellable(name), taken))),
    outputs.map((name) => takeName(spellable(name), taken)),
  ];
}

function moduleOf(
  outputs: readonly ModuleOutput[],
  declaredInputs: readonly string[],
  spellable: (name: string) => string,
): Module {
  const declared = [...new Set([...declaredInputs, ...outputs.flatMap(({ inputs }) => inputs)])];
  const [inputPorts, outputPorts] = portsOf(
    declared,
    outputs.map(({ name }) => name),
    spellable,
  );
  const ports = new Map(declared.map((name, at) => [name, inputPorts[at]]));
  const free = freePrefix('at_', [...inputPorts, ...outputPorts]);
  const floods = outputs.map(({ lattice, inputs }, at) => {
    const prefix = outputs.length === 1 ? free : `${free}${at}_`;
    const legend = `A ${lattice.rows}x${lattice.cols} switching lattice. ${prefix}${inputs.length > MAX_INPUTS ? 'pP is past piece P, and within a piece ' : ''}rRcCsS: sweep S of a flood from the top has reached row R, column C.`;
    return {
      ...floodNetlist(lattice, inputs.length),
      inputs: inputs.map((name) => ports.get(name) as string),
      output: outputPorts[at],
      prefix,
      legend,
    };
  });
  return { ports: inputPorts, floods };
}

/** One BLIF model with an output for each lattice. */
export function moduleBlif(
  outputs: readonly ModuleOutput[],
  { declaredInputs = [], name = 'lattice' }: NetlistOptions = {},
): string {
  const spellable = (word: string): string => word.replace(/[\s#\p{Cc}]|\\$/gu, '_') || '_';
  const { ports, floods } = moduleOf(outputs, declaredInputs, spellable);
  const table = (nets: readonly string[], planes: readonly string[]): string =>
    [`.names ${nets.join(' ')}`, ...planes.map((plane) => `${plane} 1`.trim())].join('\n');
  const tables = floods.flatMap(({ gates, bottom, inputs, output, prefix }) => {
    const net = (signal: string): string => prefix + signal;
    const switches = gates.map(({ signal, cell, from }) => {
      const control = isConstant(cell) ? [] : [inputs[inputOf(cell)]];
      const on = isConstant(cell) ? '' : String(Number(!isNegated(cell)));
      const planes = from.map((_, one) => on + '1'.padStart(one + 1, '-').padEnd(from.length, '-'));
      return table([...control, ...from.map(net), net(signal)], from.length === 0 ? [on] : planes);
    });
    // The off-set of an OR is one row, however wide the lattice.
    return [
      ...switches,
      `.names ${[...bottom.map(net), output].join(' ')}${bottom.length === 0 ? '' : `\n${'0'.repeat(bottom.length)} 0`}`,
    ];
  });
  const header = [
    ...floods.map(({ legend }) => `# ${legend}`),
    `.model ${spellable(name)}`,
    ['.inputs', ...ports].join(' '),
    ['.outputs', ...floods.map(({ output }) => output)].join(' '),
  ];
  return `${[...header, ...tables, '.end'].join('\n')}\n`;
}

/** One Verilog module with an output for each lattice. */
export function moduleVerilog(
  outputs: readonly ModuleOutput[],
  { declaredInputs = [], name }: NetlistOptions = {},
): string {
  const { ports, floods } = moduleOf(outputs, declaredInputs, verilogName);
  const body = floods.flatMap(({ gates, bottom, inputs, output, prefix }) => {
    const anyOf = (signals: readonly string[]): string =>
      signals.map((signal) => prefix + signal).join(' | ');
    const wires = gates.map(({ signal, cell, from }) => {
      const on = isConstant(cell)
        ? "1'b1"
        : `${isNegated(cell) ? '~' : ''}${verilogIdentifier(inputs[inputOf(cell)])}`;
      return `  wire ${prefix}${signal};\n  assign ${prefix}${signal} = ${on}${from.length === 0 ? '' : ` & (${anyOf(from)})`};`;
    });
    return [...wires, `  assign ${verilogIdentifier(output)} = ${anyOf(bottom) || "1'b0"};`];
  });
  const [ins, outs] = [ports, floods.map(({ output }) => output)].map((names) =>
    names.map(verilogIdentifier),
  );
  // Ports and wires are declared apart, since ABC reads no other form.
  return [
    ...floods.map(({ legend }) => `// ${legend}`),
    `module ${name ? verilogIdentifier(name) : 'lattice'} (${[...ins, ...outs].join(', ')});`,
    ...ins.map((port) => `  input ${port};`),
    ...outs.map((port) => `  output ${port};`),
    ...body,
    'endmodule\n',
  ].join('\n');
}

export function latticeBlif(
  lattice: Lattice,
  inputs: readonly string[],
  options: NetlistOptions = {},
): string {
  return moduleBlif([{ name: options.outputName ?? 'f', lattice, inputs }], options);
}

export function latticeVerilog(
  lattice: Lattice,
  inputs: readonly string[],
  options: NetlistOptions = {},
): string {
  return moduleVerilog([{ name: options.outputName ?? 'f', lattice, inputs }], options);
}
