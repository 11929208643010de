// Combinational BLIF: a network of single-output tables, in any order.

import { inverted, type Signal } from '../../../logic/gate-graph.js';
import { AtlasError } from '../../../support/atlas-error.js';
import { checkLimit, READ_LIMITS } from '../../limits.js';
import { continuedLines, counted, type Line, parseError, quoted, wordsOf } from '../../text.js';
import { productOfPlane } from '../cover.js';
import type { ParsedFile } from '../parsed-file.js';
import { HIGH, LOW, Netlist } from './netlist.js';
import { REFUSALS } from './refusals.js';

const REFUSED: ReadonlyMap<string, string> = new Map([
  ['.latch', REFUSALS.latch],
  ['.mlatch', REFUSALS.latch],
  ['.start_kiss', 'starts a state machine, and only combinational logic can be read'],
  ['.subckt', REFUSALS.subcircuit],
  ['.search', 'includes another file. Put its models in this one, and flatten the design'],
  ['.blackbox', 'leaves the logic of the model out'],
  ['.gate', REFUSALS.libraryGate],
]);
/** Timing figures and Yosys's annotations. None changes the function. */
const ANNOTATION =
  /^\.(?:area|delay|and_gate_delay|wire|wire_load_slope|cycle|clock|clock_event|(?:default_)?(?:input_arrival|output_required|input_drive|output_load|max_input_load)|attr|cname|param)$/;
/** Yosys's `-impltf` uses these without defining them. Otherwise it defines `$undef` as 0. */
const IMPLICIT: Readonly<Record<string, Signal>> = { $false: LOW, $true: HIGH, $undef: LOW };

interface Table {
  readonly line: number;
  readonly nets: readonly string[];
  readonly rows: Line[];
}

interface Model {
  /** Each name, with the line that declares it. */
  readonly inputs: Map<string, number>;
  readonly outputs: Map<string, number>;
  readonly tables: Table[];
  dontCares?: { readonly line: number; readonly tables: Table[] };
  /** The line of an `.end` that more tables follow. */
  earlyEnd?: number;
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

function readModel(text: string, warnings: string[]): Model {
  const model: Model = { inputs: new Map(), outputs: new Map(), tables: [] };
  let table: Table | undefined;
  let [endLine, terms] = [0, 0];
  for (const line of continuedLines(text)) {
    const { number } = line;
    const [word, ...names] = wordsOf(line.text);
    const keyword = word.toLowerCase();
    const { tables } = model.dontCares ?? model;
    if (endLine || (keyword === '.model' && model.outputs.size > 0)) {
      if (keyword === '.names') model.earlyEnd = endLine;
      warnings.push(`Line ${number}: only the first model is read, and not the text from here on.`);
      break;
    }
    terms += names.length + 4;
    checkLimit(terms, READ_LIMITS.terms, 'literals');
    if (!keyword.startsWith('.')) {
      if (!table) throw parseError(number, `${quoted(line.text)} is outside any .names table.`);
      table.rows.push(line);
    } else if (keyword === '.names') {
      table = { line: number, nets: names, rows: [] };
      tables.push(table);
    } else if (!ANNOTATION.test(keyword)) {
      table = undefined;
      if (keyword === '.inputs' || keyword === '.outputs')
        declare(model, keyword === '.inputs' ? 'inputs' : 'outputs', names, number);
      else if (keyword === '.conn' || keyword === '.barbuf') tables.push(connection(names, number));
      else if (keyword === '.exdc') model.dontCares ??= { line: number, tables: [] };
      else if (keyword === '.end') endLine = number;
      else if (keyword !== '.model')
        throw parseError(number, `${quoted(word)} ${REFUSED.get(keyword) ?? 'is not a BLIF keyword'}.`);
    }
  }
  return model;
}

function connection(nets: readonly string[], line: number): Table {
  if (nets.length !== 2) throw parseError(line, 'a connection needs two nets: from, then to.');
  return { line, nets, rows: [{ number: line, text: '1 1' }] };
}

/** Names the mistake that leaves an output without a table, ahead of the faults that follow from it. */
function checkOutputsDriven({ inputs, outputs, tables, dontCares, earlyEnd }: Model): void {
  const driven = new Set(tables.map(({ nets }) => nets.at(-1)));
  const name = [...outputs.keys()].find((net) => !driven.has(net) && !inputs.has(net));
  if (name === undefined) return;
  if (dontCares && (earlyEnd || dontCares.tables.some(({ nets }) => nets.at(-1) === name)))
    throw parseError(
      dontCares.line,
      `.exdc comes before the logic that drives ${quoted(name)}${earlyEnd ? `, and so does the .end on line ${earlyEnd}` : ''}. Put the logic first, then .exdc and its don't-cares, then one .end.`,
    );
  if (earlyEnd)
    throw parseError(
      earlyEnd,
      `.end comes before the logic that drives ${quoted(name)}. Move it to the end.`,
    );
  const shared = tables.find(
    ({ nets }) => nets.includes(name) && nets.slice(nets.indexOf(name)).every((net) => outputs.has(net)),
  );
  if (shared)
    throw parseError(
      shared.line,
      `this table lists several outputs, ${quoted(shared.nets.slice(shared.nets.indexOf(name)).join(' '))}, but a .names table has one output, its last name. Write a table for each.`,
    );
}

function addTable(netlist: Netlist, { line, nets, rows }: Table): void {
  const name = nets.at(-1);
  if (name === undefined) throw parseError(line, '.names needs at least the net that it drives.');
  const fanins = nets.slice(0, -1).map((net) => netlist.net(net, line));
  const listsOffSet = rows[0]?.text.endsWith('0');
  const products = rows.map((row) => {
    const marks = row.text.replace(/\s+/g, '');
    const value = marks.slice(fanins.length);
    if (value !== '0' && value !== '1')
      throw parseError(
        row.number,
        `a row of ${quoted(name)} needs ${counted(fanins.length, 'input')}, then 0 or 1.`,
      );
    if (listsOffSet !== (value === '0'))
      throw parseError(row.number, `the rows of ${quoted(name)} must all end in 1, or all in 0.`);
    return productOfPlane(marks.slice(0, -1), row.number).map((each) => fanins[each >> 1] ^ (each & 1));
  });
  const sum = netlist.sum(products);
  netlist.drive(netlist.net(name, line), listsOffSet ? inverted(sum) : sum, line);
}

function addTables(netlist: Netlist, tables: readonly Table[]): void {
  // Yosys joins a bus's bit to a wire of the same name, which drives nothing new.
  const isLoop = ({ nets, rows }: Table): boolean =>
    nets.length === 2 && nets[0] === nets[1] && rows.length === 1 && rows[0].text === '1 1';
  for (const table of tables) if (!isLoop(table)) addTable(netlist, table);
  for (const table of tables.filter(isLoop))
    if (!netlist.isDriven(netlist.net(table.nets[0], table.line))) addTable(netlist, table);
  for (const [name, value] of Object.entries(IMPLICIT))
    if (!netlist.isDriven(netlist.net(name, 0))) netlist.drive(netlist.net(name, 0), value, 0);
}

export function parseBlif(text: string): ParsedFile {
  const warnings: string[] = [];
  const model = readModel(text, warnings);
  const { inputs, outputs, dontCares } = model;
  if (outputs.size === 0) throw new AtlasError('PARSE_ERROR', 'The BLIF model has no .outputs.');
  checkOutputsDriven(model);
  const netlist = new Netlist();
  for (const [name, line] of inputs) netlist.addInput(netlist.net(name, line), line);
  for (const [name, line] of outputs) netlist.addOutput(name, netlist.net(name, line));
  addTables(netlist, model.tables);
  if (dontCares) {
    netlist.forgetInnerNames();
    addTables(netlist, dontCares.tables);
    for (const [index, name] of [...outputs.keys()].entries()) {
      const free = netlist.net(name, dontCares.line);
      if (netlist.isDriven(free) && !inputs.has(name)) netlist.setCare(index, inverted(free));
    }
  }
  return { description: 'BLIF', ...netlist.finish(), warnings };
}
