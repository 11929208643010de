import { evaluateCone } from '../logic/algebra.js';
import { Diagrams, MAX_DIAGRAM_INPUTS } from '../logic/decision-diagrams.js';
import { type Cone, overColumns, pruned } from '../logic/gate-graph.js';
import { Simulator } from '../logic/simulator.js';
import { mintermWhere, packCone, type WideFunction } from '../logic/wide-function.js';
import { withinLimits } from '../support/atlas-error.js';
import { type Deadline, isOver } from '../support/deadline.js';
import { seededRandom } from '../support/random.js';
import { type InputSolver, literalsOf, within } from './input-solver.js';

// The inputs that a cone's function depends on. Simulation shows most of them. SAT then asks for two minterms
// that agree on those found and differ in value, and somewhere between the two lies one more.
// Where SAT is weak, as with long XORs that cancel, a decision diagram may tell.

const SIMULATED_MINTERMS = 12;
const FIRST_CONFLICTS = 1000;

function shifted(cone: Cone): Cone {
  const { inputCount } = cone;
  return overColumns(
    cone,
    Array.from({ length: 2 * inputCount }, (_, at) => (at < inputCount ? -1 - at : at - inputCount)),
  );
}

/** An input whose flip changes the value, on the way from one minterm to another of a different value. */
function inputBetween(simulator: Simulator, from: bigint, to: bigint): number {
  const value = simulator.valueAt(from);
  let [low, high] = [0, simulator.inputCount];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (simulator.valueAt(from ^ BigInt.asUintN(middle, from ^ to)) === value) low = middle;
    else high = middle;
  }
  return low;
}

/** In rising order. It stops once it has more than `most`. Throws LIMIT_EXCEEDED when the solver cannot tell. */
export function trueSupport(cone: Cone, most: number, deadline?: Deadline): number[] {
  const count = cone.inputCount;
  const simulator = new Simulator(count, packCone(cone));
  const found = new Set<number>();
  const lookAround = (minterm: bigint): void => {
    const value = simulator.valueAt(minterm);
    for (const [input, other] of simulator.valuesAround(minterm).entries())
      if (other !== value) found.add(input);
  };
  const isOpen = (): boolean => found.size < Math.min(count, most + 1);
  const random = seededRandom(1);
  for (let turn = 0; turn < SIMULATED_MINTERMS && isOpen() && !(deadline && isOver(deadline)); turn++)
    lookAround(mintermWhere(count, () => random() * (SIMULATED_MINTERMS - 1) < turn));

  const findRest = (solver: InputSolver, conflicts?: number): void => {
    const [first, second] = [cone, shifted(cone)].map((each) => literalsOf(each, solver));
    solver.sat.addClause([solver.xor(first.on, second.on), solver.xor(first.care, second.care)]);
    for (let tied = 0; isOpen(); ) {
      for (const input of [...found].slice(tied))
        solver.sat.addClause([-solver.xor(solver.input(input), solver.input(count + input))]);
      tied = found.size;
      if (!solver.allows([], conflicts)) return;
      const both = solver.minterm();
      const [one, other] = [BigInt.asUintN(count, both), both >> BigInt(count)];
      found.add(inputBetween(simulator, one, other));
      for (const minterm of [one, other]) lookAround(minterm);
    }
  };
  const bySat = (conflicts?: number): boolean => {
    within(2 * count, [], (solver) => findRest(solver, conflicts), deadline);
    return true;
  };
  const byDiagram = (): boolean => {
    if (count > MAX_DIAGRAM_INPUTS || (deadline && isOver(deadline))) return false;
    const diagrams = new Diagrams();
    const { on, care } = evaluateCone(cone, diagrams);
    for (const input of diagrams.supportOf([diagrams.and(on, care), care])) found.add(input);
    return true;
  };
  if (isOpen() && !withinLimits(() => bySat(FIRST_CONFLICTS)) && !withinLimits(byDiagram)) bySat();
  return [...found].sort((a, b) => a - b);
}

/** The cone must depend on each of its inputs. */
export function wideFunction(inputs: readonly string[], cone: Cone, deadline?: Deadline): WideFunction {
  const careAlone = pruned({ ...cone, on: cone.care });
  const caresEverywhere = within(
    inputs.length,
    [],
    (solver) => solver.isZero(-literalsOf(careAlone, solver).care),
    deadline,
  );
  return {
    inputs,
    circuit: packCone(caresEverywhere ? pruned({ ...cone, care: cone.on }) : cone, caresEverywhere),
  };
}
