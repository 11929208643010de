// Combinational BLIF: a network of single-output tables, in any order.
import { AtlasError } from '../../support/atlas-error.js';
import { checkLimit, READ_LIMITS } from '../limits.js';
import { continuedLines, counted, type Line, parseError, quoted, wordsOf } from '../text.js';
import { negate, type ParsedFile, type ParsedOutput } from './algebra.js';
import { coneOf, evaluateNet, type Gate, type Network, orderGates } from './blif-network.js';
import { productOfPlane } from './pla.js';

const REFUSED: ReadonlyMap<string, string> = new Map([
  ['.latch', 'is a latch, and only combinational logic can be read'],
  ['.mlatch', 'is a latch, and only combinational logic can be read'],
  ['.start_kiss', 'starts a state machine, and only combinational logic can be read'],
  ['.subckt', 'is a subcircuit. Flatten the design first'],
  ['.search', 'includes another file. Flatten the design first'],
  ['.gate', 'is a library gate. Unmap the design first'],
]);
/** Timing figures and Yosys's annotations. None changes the function. */
const ANNOTATION =
  /^\.(?:area|delay|wire|wire_load_slope|(?:default_)?(?:input_arrival|output_required|input_drive|output_load|max_input_load)|attr|cname|param)$/;

interface Model {
  /** Each name, with the line that declares it. */
  readonly inputs: Map<string, number>;
  readonly outputs: Map<string, number>;
  readonly gates: Map<string, Gate>;
  dontCares?: Map<string, Gate>;
}

function addRow(gate: Gate, { number, text }: Line): number {
  const row = text.replace(/\s+/g, '');
  const value = row.slice(gate.fanins.length);
  if (value !== '0' && value !== '1') {
    throw parseError(
      number,
      `a row of ${quoted(gate.net)} needs ${counted(gate.fanins.length, 'input')}, then 0 or 1.`,
    );
  }
  if (gate.products.length > 0 && gate.listsOffSet !== (value === '0')) {
    throw parseError(number, `the rows of ${quoted(gate.net)} must all end in 1, or all in 0.`);
  }
  gate.listsOffSet = value === '0';
  gate.products.push(productOfPlane(row.slice(0, -1), number));
  return row.length;
}

function addGate(model: Model, nets: readonly string[], line: number): Gate {
  const net = nets.at(-1);
  if (net === undefined) throw parseError(line, '.names needs at least the net that it drives.');
  const gates = model.dontCares ?? model.gates;
  const earlier = gates.get(net);
  if (earlier) throw parseError(line, `${quoted(net)} is already driven on line ${earlier.line}.`);
  const gate: Gate = { net, line, fanins: nets.slice(0, -1), products: [], listsOffSet: false };
  checkLimit(gates.set(net, gate).size, READ_LIMITS.gates, 'tables');
  return gate;
}

function readModel(text: string, warnings: string[]): Model {
  const model: Model = { inputs: new Map(), outputs: new Map(), gates: new Map() };
  let gate: Gate | undefined;
  let [ended, terms] = [false, 0];
  for (const line of continuedLines(text)) {
    const [word, ...names] = wordsOf(line.text);
    const keyword = word.toLowerCase();
    if (ended || (keyword === '.model' && model.outputs.size > 0)) {
      warnings.push(`Line ${line.number}: only the first model is read, and not the text from here on.`);
      break;
    }
    if (!keyword.startsWith('.')) {
      if (!gate) throw parseError(line.number, `${quoted(line.text)} is outside any .names table.`);
      terms += addRow(gate, line) + 4;
    } else if (keyword === '.names') {
      gate = addGate(model, names, line.number);
      terms += names.length;
    } else if (!ANNOTATION.test(keyword)) {
      gate = undefined;
      if (keyword === '.inputs' || keyword === '.outputs')
        declare(model, keyword === '.inputs' ? 'inputs' : 'outputs', names, line.number);
      else if (keyword === '.exdc') model.dontCares ??= new Map();
      else if (keyword === '.end') ended = true;
      else if (keyword !== '.model')
        throw parseError(line.number, `${quoted(word)} ${REFUSED.get(keyword) ?? 'is not a BLIF keyword'}.`);
    }
    checkLimit(terms, READ_LIMITS.terms, 'literals');
  }
  return model;
}

function declare(model: Model, side: 'inputs' | 'outputs', names: readonly string[], line: number): void {
  for (const name of names.filter((each) => !model[side].has(each))) {
    if (model.dontCares) throw parseError(line, `${quoted(name)} is not one of the model's ${side}.`);
    checkLimit(
      model[side].set(name, line).size,
      side === 'inputs' ? READ_LIMITS.declaredInputs : READ_LIMITS.outputs,
      side,
    );
  }
}

export function parseBlif(text: string): ParsedFile {
  const warnings: string[] = [];
  const model = readModel(text, warnings);
  if (model.outputs.size === 0) throw new AtlasError('PARSE_ERROR', 'The BLIF model has no .outputs.');
  const inputs = [...model.inputs.keys()];
  const columns = new Map(inputs.map((name, column) => [name, column]));
  const networkOf = (gates: ReadonlyMap<string, Gate>): Network => ({
    columns,
    gates,
    rank: orderGates(gates, columns),
  });
  const [main, dontCares] = [networkOf(model.gates), networkOf(model.dontCares ?? new Map())];
  const outputs = [...model.outputs].map(([name, line]): ParsedOutput => {
    if (!main.gates.has(name) && !columns.has(name))
      throw parseError(line, `nothing drives the output ${quoted(name)}.`);
    const hasDontCares = dontCares.gates.has(name);
    return {
      name,
      mentioned: (spend) => {
        const nets = (hasDontCares ? [main, dontCares] : [main]).flatMap((network) => [
          ...coneOf(network, name, spend),
        ]);
        return nets.flatMap((net) => columns.get(net) ?? []);
      },
      evaluate: (algebra) => ({
        on: evaluateNet(main, name, algebra),
        care: hasDontCares ? negate(algebra, evaluateNet(dontCares, name, algebra)) : algebra.one,
      }),
    };
  });
  return { inputs, outputs, warnings };
}
