import {
  functionalVariablesOf,
  type Hyperterm,
  type HypertermNode,
  isGate,
  isOperation,
} from '../../hyperterm/hyperterm.js';
import { freePrefix, verilogIdentifier, verilogName } from '../escape.js';
import { takeName } from '../input-names.js';
import { portsOf } from '../lattice/write-netlist.js';

/**
 * Two modules. `hyperterm_tree` has a mode input for each functional variable, 1 for OR. `hyperterm` drives
 * them from a mode's number, counted from 1, so that the number is k when all diagrams are integrated.
 */
export function hypertermToVerilog(hyperterm: Hyperterm, labels: readonly string[] = []): string {
  const { tree, modes } = hyperterm;
  const [ports, [output]] = portsOf(hyperterm.inputs, ['f'], verilogName);
  const taken = new Set([...ports, output]);
  const inputs = ports.map(verilogIdentifier);
  const out = verilogIdentifier(output);
  const variables = functionalVariablesOf(tree);
  const controls = new Map(variables.map((name) => [name, verilogIdentifier(takeName(name, taken))]));
  const own = freePrefix('at_', [...taken]);

  const wires: string[] = [];
  const signal = (node: HypertermNode): string => {
    if (typeof node === 'number') return inputs[node];
    if (!isGate(node)) return `~${signal(node.not)}`;
    const [left, right] = [signal(node.left), signal(node.right)];
    const gate = { and: `${left} & ${right}`, or: `${left} | ${right}` };
    const value = isOperation(node.op)
      ? gate[node.op]
      : `${controls.get(node.op)} ? ${gate.or} : ${gate.and}`;
    wires.push(`  wire ${own}g${wires.length} = ${value};`);
    return `${own}g${wires.length - 1}`;
  };
  const root = signal(tree);
  const header = (name: string, portsIn: readonly string[]): string =>
    `module ${name} (\n${portsIn.map((port) => `  input ${port},\n`).join('')}  output ${out}\n);`;
  const treeModule = [
    '// A hypergate is OR while its mode input is 1, and AND while it is 0.',
    header('hyperterm_tree', [...inputs, ...controls.values()]),
    ...wires,
    `  assign ${out} = ${root};`,
    'endmodule\n',
  ].join('\n');
  if (modes.length === 0) return treeModule;

  const select = verilogIdentifier(takeName('mode', taken));
  const decoders = [...controls].map(([name, control]) => {
    const ors = modes.map((mode) => (mode[name] === 'or' ? 1 : 0)).reverse();
    return `  wire ${control} = ${modes.length + 1}'b${ors.join('')}0 >> ${select};`;
  });
  return [
    treeModule,
    ...labels.map((label, at) => `// mode ${at + 1}: ${label.replace(/[^ -~]/gu, '?')}`),
    header('hyperterm', [...inputs, `[${31 - Math.clz32(modes.length)}:0] ${select}`]),
    ...decoders,
    `  hyperterm_tree ${own}tree (${[...inputs, ...controls.values(), out].join(', ')});`,
    'endmodule\n',
  ].join('\n');
}
