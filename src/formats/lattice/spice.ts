// The footed dynamic circuit of Aksoy et al. (2021), section III: the lattice is the pull-down network,
// and each switch is four NMOS transistors from its centre to its four sides.

import { type Cell, inputOf, isConstant, isNegated, ONE } from '../../lattice/cell.js';
import { criticalPath } from '../../lattice/critical-path.js';
import { DEFAULT_DELAY_MODEL, pathDelay } from '../../lattice/elmore-delay.js';
import type { Lattice } from '../../lattice/lattice.js';
import { checkWellFormed } from '../../lattice/verify.js';
import { MAX_INPUTS } from '../../logic/boolean-function.js';
import { bitOf, type Minterm, mintermWhere } from '../../logic/wide-function.js';
import { badInput } from '../../support/atlas-error.js';
import { randomBelow, seededRandom } from '../../support/random.js';

/** The devices and the test bench of a netlist, in SI units. */
export interface SpiceOptions {
  readonly title?: string;
  /** Cards that define the models `nswitch` and `pswitch`, in place of the generic ones. */
  readonly models?: string;
  /** In volts. */
  readonly supply?: number;
  /** The capacitance on the dynamic node, in farads. */
  readonly load?: number;
  /** One clock cycle in seconds: half to precharge, half to evaluate. By default long enough for the lattice. */
  readonly period?: number;
  /** The inputs to apply, one per cycle. By default all of them, or a fixed sample of 256 past 8 inputs. */
  readonly minterms?: readonly Minterm[];
}

const DEFAULT_SUPPLY: number = 1.2;
/** The paper's 10 MHz clock. */
const SHORTEST_PERIOD: number = 100e-9;
/** The top plate then has over three time constants to fall before it is read. */
const DELAYS_PER_PERIOD: number = 8;
const DEFAULT_CYCLES: number = 256;
const GENERIC_MODELS: string = [
  '.model nswitch nmos level=1 vto=0.35 kp=200u lambda=0.1 cbd=0.1f cbs=0.1f',
  '.model pswitch pmos level=1 vto=-0.35 kp=100u lambda=0.1 cbd=0.1f cbs=0.1f',
].join('\n');
const N_SIZE: string = 'l=60n w=120n';
const P_SIZE: string = 'l=60n w=240n';

function positive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw badInput(`The ${name} must be a positive number, but it is ${value}.`);
}

/** A clock that outruns the critical path would read 0 where the function is 1. */
function safePeriod(lattice: Lattice, load: number): number {
  const { sites, exact } = criticalPath(lattice);
  const switches = exact ? sites.length : 2 * Math.max(sites.length, lattice.rows);
  const needed = DELAYS_PER_PERIOD * pathDelay(switches, { load });
  return SHORTEST_PERIOD * Math.ceil(needed / SHORTEST_PERIOD);
}

/** A netlist without its two models would fail only later, in the simulator. */
export function checkedModels(cards: string): string {
  const includesFile = /^[ \t]*\.(?:inc|lib)/im.test(cards);
  for (const name of ['nswitch', 'pswitch']) {
    if (includesFile || new RegExp(`^[ \\t]*\\.model[ \\t]+${name}\\b`, 'im').test(cards)) continue;
    throw badInput(
      `The SPICE model must define nswitch (NMOS) and pswitch (PMOS), but it has no ".model ${name}" card.`,
    );
  }
  return cards.replace(/\r\n?/g, '\n').trim();
}

function mintermsToApply(count: number, given?: readonly Minterm[]): readonly Minterm[] {
  const all = 2 ** count;
  if (
    given &&
    (given.length === 0 || !given.every((each) => Number.isInteger(Number(each)) && each >= 0 && each < all))
  ) {
    throw badInput(`The minterms must be one or more whole numbers from 0 to ${all - 1}.`);
  }
  const random = seededRandom(1);
  const pick = (_: unknown, cycle: number): Minterm => {
    if (count > MAX_INPUTS) return mintermWhere(count, () => random() < 0.5);
    return all <= DEFAULT_CYCLES ? cycle : randomBelow(random, all);
  };
  return given ?? Array.from({ length: Math.min(all, DEFAULT_CYCLES) }, pick);
}

function gateNode(cell: Cell): string {
  if (isConstant(cell)) return cell === ONE ? 'vdd' : '0';
  return `${isNegated(cell) ? 'not' : 'in'}${inputOf(cell)}`;
}

function switchCards({ rows, cols, cells }: Lattice): string[] {
  const above = (row: number, col: number): string =>
    row === 0 ? 'top' : row === rows ? 'bottom' : `v${row}_${col}`;
  return Array.from(cells, (cell, site) => {
    const [row, col] = [Math.floor(site / cols), site % cols];
    const sides = `${above(row, col)} ${above(row + 1, col)} h${row}_${col} h${row}_${col + 1}`;
    return `x${row}_${col} ${sides} ${gateNode(cell)} switch4`;
  });
}

/**
 * A netlist with its own test bench. `top` falls when the lattice conducts, and `out` is its inverse: the
 * function. Measure `cycle<k>` reads `out` late in cycle k. SPICE folds case and reserves most punctuation,
 * so inputs are the nodes `in0`, `not0`, … and their names stand in comments.
 */
export function writeSpice(lattice: Lattice, inputs: readonly string[], options: SpiceOptions = {}): string {
  checkWellFormed(lattice, inputs.length);
  const supply = positive('supply', options.supply ?? DEFAULT_SUPPLY);
  const load = positive('load', options.load ?? DEFAULT_DELAY_MODEL.load);
  const period = positive('period', options.period ?? safePeriod(lattice, load));
  const minterms = mintermsToApply(inputs.length, options.minterms);
  const time = (cycles: number): string => (cycles * period).toExponential(8);
  // Inputs change while the clock is low, so that no glitch can discharge the top plate.
  const source = (node: string, isHigh: (minterm: Minterm) => boolean): string => {
    const volts = minterms.map((minterm) => (isHigh(minterm) ? supply : 0));
    const edges = volts.flatMap((level, cycle) =>
      cycle > 0 && level !== volts[cycle - 1]
        ? [`\n+ ${time(cycle + 0.05)} ${volts[cycle - 1]} ${time(cycle + 0.06)} ${level}`]
        : [],
    );
    return `v${node} ${node} 0 pwl(0 ${volts[0]}${edges.join('')})`;
  };
  return [
    `* ${JSON.stringify(options.title ?? 'Switching lattice')}, ${lattice.rows} rows by ${lattice.cols} columns`,
    checkedModels(options.models ?? GENERIC_MODELS),
    '.subckt switch4 north south west east gate',
    ...['north', 'south', 'west', 'east'].map((side) => `m${side} ${side} gate centre 0 nswitch ${N_SIZE}`),
    '.ends',
    ...switchCards(lattice),
    `mprecharge top clock vdd vdd pswitch ${P_SIZE}`,
    `mfoot bottom clock 0 0 nswitch ${N_SIZE}`,
    `cload top 0 ${load}`,
    `mrise out top vdd vdd pswitch ${P_SIZE}`,
    `mfall out top 0 0 nswitch ${N_SIZE}`,
    `vsupply vdd 0 ${supply}`,
    `vclock clock 0 pulse(0 ${supply} ${[0.5, 0.01, 0.01, 0.48, 1].map(time).join(' ')})`,
    ...inputs.flatMap((name, input) => [
      `* in${input} is ${JSON.stringify(name)}`,
      source(`in${input}`, (minterm) => bitOf(minterm, input)),
      source(`not${input}`, (minterm) => !bitOf(minterm, input)),
    ]),
    `.tran ${time(0.02)} ${time(minterms.length)}`,
    ...minterms.flatMap((minterm, cycle) => [
      `* cycle ${cycle} applies minterm ${minterm}`,
      `.measure tran cycle${cycle} find v(out) at=${time(cycle + 0.95)}`,
    ]),
    '.end\n',
  ].join('\n');
}
