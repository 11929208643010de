// A lattice as logic, whatever its number of inputs. With too many to simulate, pieces in series and in parallel
// are joined as they are, and any other piece gets sweeps until SAT shows that a further one would change nothing.

import { MAX_INPUTS } from '../logic/boolean-function.js';
import { type Cone, type Product, pruned } from '../logic/gate-graph.js';
import { type Deadline, deadlineIn } from '../support/deadline.js';
import { limitOf } from '../support/host-limits.js';
import { type InputSolver, within } from '../wide/input-solver.js';
import { COVER_EFFORT, primeCover } from '../wide/primes.js';
import { type Cell, isConstant, ONE, ZERO } from './cell.js';
import {
  checkUnrolling,
  type FloodGate,
  type FloodNetlist,
  tabulatedFlood,
  unrolled,
} from './flood-netlist.js';
import { areaOf, buildLattice, type Lattice } from './lattice.js';
import { cellLiteral, whereLatticeIs } from './lattice-sets.js';
import { type Region, type SeriesParallel, seriesParallel } from './series-parallel.js';

const MAX_PROVED_UPDATES = 2 ** 20;

function floodCone({ gates, bottom }: FloodNetlist, inputCount: number): Cone {
  const signals = new Map(gates.map(({ signal }, at) => [signal, 2 * (inputCount + at)]));
  const anyOf = (names: readonly string[], guard: Product): Product[] =>
    names.map((name) => [...guard, signals.get(name) as number]);
  const sums = gates.map(({ cell, from }) => {
    const guard = isConstant(cell) ? [] : [cell - 2];
    return from.length === 0 ? [guard] : anyOf(from, guard);
  });
  const on = 2 * (inputCount + gates.length);
  return pruned({
    inputCount,
    gates: [...sums, anyOf(bottom, []), [[]]].map((products) => ({ kind: 'or', products })),
    on,
    care: on + 2,
  });
}

/** Is there an input on which the flood has not arrived, and the gates after the first `count` still spread it? */
function spreadsAfter({ gates, bottom }: FloodNetlist, count: number, solver: InputSolver): boolean {
  const literals = new Map<string, number>();
  const bySite = new Map<string, number>();
  const anyOf = (signals: readonly string[]): number =>
    -solver.all(signals.map((signal) => -(literals.get(signal) as number)));
  const changes = gates.map(({ signal, cell, from }) => {
    const [site] = signal.split('s');
    const [before, reached] = [
      bySite.get(site) ?? solver.zero,
      solver.and(cellLiteral(solver, cell), from.length === 0 ? solver.one : anyOf(from)),
    ];
    literals.set(signal, reached);
    bySite.set(site, reached);
    return [reached, -before];
  });
  return solver.allows([
    -anyOf(bottom),
    -solver.all(changes.slice(count).map((change) => -solver.all(change))),
  ]);
}

function provedFlood(lattice: Lattice, inputCount: number, deadline: Deadline): FloodNetlist {
  const { rows, cols, cells } = lattice;
  // Each row is swept there and back, so that one pass follows every path that never climbs.
  const down = Array.from({ length: rows }, (_, row) => {
    const sites = Array.from({ length: cols }, (_, col) => row * cols + col).filter(
      (site) => cells[site] !== ZERO,
    );
    return [sites, sites.toReversed()];
  });
  const floodOf = (passes: number): FloodNetlist =>
    unrolled(
      lattice,
      Array.from({ length: passes }, (_, pass) => (pass % 2 ? down.toReversed() : down)).flat(2),
    );
  for (let passes = 1; ; passes += 1 + (passes >> 2)) {
    checkUnrolling(2 * passes * areaOf(lattice), MAX_PROVED_UPDATES, 'updates');
    const [netlist, longer] = [floodOf(passes), floodOf(passes + 1)];
    if (!within(inputCount, [], (solver) => spreadsAfter(longer, netlist.gates.length, solver), deadline))
      return longer;
  }
}

/** The signals of which one is on when a flood has got this far. Null at the top plate. */
type Reach = readonly string[] | null;

function floodByPieces(lattice: Lattice, inputCount: number): FloodNetlist {
  const deadline = deadlineIn(limitOf('satSeconds'));
  const gates: FloodGate[] = [];
  const pass = (cell: Cell, from: Reach): Reach => {
    if (cell === ZERO || from?.length === 0) return [];
    gates.push({ signal: `p${gates.length}`, cell, from: from ?? [] });
    return [gates[gates.length - 1].signal];
  };
  const flood = ({ top, bottom, left, right }: Region, from: Reach): Reach => {
    const piece = buildLattice(
      bottom - top,
      right - left,
      (row, col) => lattice.cells[(top + row) * lattice.cols + left + col],
    );
    const own = provedFlood(piece, inputCount, deadline);
    const prefix = `p${gates.length}`;
    const named = (signals: readonly string[]): string[] => signals.map((signal) => prefix + signal);
    for (const gate of own.gates)
      gates.push({
        ...gate,
        signal: prefix + gate.signal,
        from: gate.from.length > 0 ? named(gate.from) : (from ?? []),
      });
    return named(own.bottom);
  };
  const cross = (tree: SeriesParallel, from: Reach): Reach => {
    if (from?.length === 0) return [];
    if (tree.kind === 'grid') return flood(tree.region, from);
    if (tree.kind === 'and')
      return tree.parts.reduce(
        (reach, part) => cross(part, reach),
        tree.cells.reduce<Reach>((reach, cell) => pass(cell, reach), from),
      );
    const reaches = [
      ...tree.cells.map((cell) => pass(cell, from)),
      ...tree.parts.map((part) => cross(part, from)),
    ];
    return pass(ONE, reaches.includes(null) ? null : (reaches as string[][]).flat());
  };
  return { bottom: [...(pass(ONE, cross(seriesParallel(lattice), null)) ?? [])], gates };
}

export function floodNetlist(lattice: Lattice, inputCount: number): FloodNetlist {
  return (inputCount <= MAX_INPUTS ? tabulatedFlood : floodByPieces)(lattice, inputCount);
}

/** What a lattice of any number of inputs computes: as a cover if a short one is found, since that is easier to reason about. */
export function coneOfLattice(lattice: Lattice, inputCount: number): Cone {
  const { products, complete } = primeCover(
    inputCount,
    whereLatticeIs(lattice, true),
    whereLatticeIs(lattice, false),
    COVER_EFFORT,
  );
  if (!complete) return floodCone(floodNetlist(lattice, inputCount), inputCount);
  return {
    inputCount,
    gates: [
      { kind: 'or', products },
      { kind: 'or', products: [[]] },
    ],
    on: 2 * inputCount,
    care: 2 * inputCount + 2,
  };
}
