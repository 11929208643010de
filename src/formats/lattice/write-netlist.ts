// BLIF and Verilog that model a lattice's switches, so that another tool can check it independently.
import { inputOf, isConstant, isNegated } from '../../lattice/cell.js';
import type { Lattice } from '../../lattice/lattice.js';
import { freePrefix, verilogIdentifier, verilogName } from '../escape.js';
import { claimName } from '../input-names.js';
import { floodNetlist } from './flood-netlist.js';

export interface NetlistOptions {
  /** The input ports, such as all of a PLA's columns. By default, the lattice's inputs. */
  readonly declaredInputs?: readonly string[];
  /** By default `f`. */
  readonly outputName?: string | null;
  /** Of the model or module. By default `lattice`. */
  readonly name?: string;
}

interface Ports {
  readonly ports: string[];
  /** The port of each of the lattice's inputs. */
  readonly inputs: string[];
  readonly output: string;
  readonly prefix: string;
}

/** Names that the language cannot spell are changed, and kept distinct. */
export function portsOf(
  inputs: readonly string[],
  options: NetlistOptions,
  spellable: (name: string) => string,
): Ports {
  const declared = [...new Set([...(options.declaredInputs ?? []), ...inputs])];
  const taken = new Set(declared);
  const ports = declared.map((name) => (spellable(name) === name ? name : claimName(spellable(name), taken)));
  const output = claimName(spellable(options.outputName ?? 'f'), taken);
  return {
    ports,
    inputs: inputs.map((name) => ports[declared.indexOf(name)]),
    output,
    prefix: freePrefix('at_', [...taken]),
  };
}

function legend({ rows, cols }: Lattice, prefix: string): string {
  return `A ${rows}x${cols} switching lattice. ${prefix}rRcCsS: sweep S of a flood from the top has reached row R, column C.`;
}

export function latticeBlif(
  lattice: Lattice,
  names: readonly string[],
  options: NetlistOptions = {},
): string {
  const spellable = (name: string): string => name.replace(/[\s#\p{Cc}]|\\$/gu, '_') || '_';
  const { ports, inputs, output, prefix } = portsOf(names, options, spellable);
  const { gates, bottom } = floodNetlist(lattice, names.length);
  const net = (signal: string): string => prefix + signal;
  const table = (nets: readonly string[], planes: readonly string[]): string =>
    [`.names ${nets.join(' ')}`, ...planes.map((plane) => `${plane} 1`.trim())].join('\n');
  const tables = gates.map(({ signal, cell, from }) => {
    const control = isConstant(cell) ? [] : [inputs[inputOf(cell)]];
    const on = isConstant(cell) ? '' : String(Number(!isNegated(cell)));
    const planes = from.map((_, one) => on + '1'.padStart(one + 1, '-').padEnd(from.length, '-'));
    return table([...control, ...from.map(net), net(signal)], from.length === 0 ? [on] : planes);
  });
  // The off-set of an OR is one row, however wide the lattice.
  const conducts = `.names ${[...bottom.map(net), output].join(' ')}${bottom.length === 0 ? '' : `\n${'0'.repeat(bottom.length)} 0`}`;
  const header = [
    `# ${legend(lattice, prefix)}`,
    `.model ${spellable(options.name ?? 'lattice')}`,
    ['.inputs', ...ports].join(' '),
    `.outputs ${output}`,
  ];
  return `${[...header, ...tables, conducts, '.end'].join('\n')}\n`;
}

export function latticeVerilog(
  lattice: Lattice,
  names: readonly string[],
  options: NetlistOptions = {},
): string {
  const { ports, inputs, output, prefix } = portsOf(names, options, verilogName);
  const { gates, bottom } = floodNetlist(lattice, names.length);
  const anyOf = (signals: readonly string[]): string => signals.map((signal) => prefix + signal).join(' | ');
  const wires = gates.map(({ signal, cell, from }) => {
    const on = isConstant(cell)
      ? "1'b1"
      : `${isNegated(cell) ? '~' : ''}${verilogIdentifier(inputs[inputOf(cell)])}`;
    return `  wire ${prefix}${signal} = ${on}${from.length === 0 ? '' : ` & (${anyOf(from)})`};`;
  });
  const declarations = [
    ...ports.map((port) => `  input ${verilogIdentifier(port)}`),
    `  output ${verilogIdentifier(output)}`,
  ];
  return [
    `// ${legend(lattice, prefix)}`,
    `module ${options.name ? verilogIdentifier(options.name) : 'lattice'} (`,
    declarations.join(',\n'),
    ');',
    ...wires,
    `  assign ${verilogIdentifier(output)} = ${anyOf(bottom) || "1'b0"};`,
    'endmodule\n',
  ].join('\n');
}
