// What the SAT encodings of lattice mapping share: a variable for each switch and literal, and adding the
// truth table's rows only as a candidate lattice gets them wrong.
import { type Cell, isOnAt } from '../../lattice/cell.js';
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import { functionOfLattice } from '../../lattice/verify.js';
import { type BooleanFunction, valueAt } from '../../logic/boolean-function.js';
import { and, mintermsOf, xor } from '../../logic/truth-table.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import { addExactlyOne, newVariables } from '../sat/clause-sink.js';
import { type SatSolver, withSolver } from '../sat/solver.js';
import { TUNING } from './options.js';

/** `impossible` holds within the encoding's own model, which may be a restricted one. */
export type Mapping = Lattice | 'impossible' | 'undecided' | 'too-large';

export type Mapper = (shape: Shape, deadline: Deadline) => Promise<Mapping>;

export class MappingFormula {
  /** `choices[site][k]`: the switch is driven by `alphabet[k]`. */
  private readonly choices: readonly number[][];

  constructor(
    readonly solver: SatSolver,
    readonly shape: Shape,
    private readonly alphabet: readonly Cell[],
  ) {
    this.choices = Array.from({ length: areaOf(shape) }, () => newVariables(solver, alphabet.length));
    for (const choice of this.choices) addExactlyOne(solver, choice);
  }

  /** The variables that put at the site a literal which passes the test. */
  choicesAt(site: number, accepts: (cell: Cell) => boolean): number[] {
    return this.choices[site].filter((_, at) => accepts(this.alphabet[at]));
  }

  /** A new variable for each switch, true when the minterm turns it on. */
  switchesAt(minterm: number): number[] {
    return this.choices.map((choice, site) => {
      const on = this.solver.newVariable();
      for (const [at, cell] of this.alphabet.entries())
        this.solver.addClause([-choice[at], isOnAt(cell, minterm) ? on : -on]);
      this.solver.addClause([-on, ...this.choicesAt(site, (cell) => isOnAt(cell, minterm))]);
      this.solver.addClause([on, ...this.choicesAt(site, (cell) => !isOnAt(cell, minterm))]);
      return on;
    });
  }

  model(): Lattice {
    const cells = Uint8Array.from(
      this.choices,
      (choice) => this.alphabet[choice.findIndex((variable) => this.solver.value(variable))],
    );
    return { rows: this.shape.rows, cols: this.shape.cols, cells };
  }
}

export function everyCell(fn: BooleanFunction): Cell[] {
  return [...Array(2 + 2 * fn.inputs.length).keys()];
}

/** The inputs whose flip changes the function at this minterm. */
export function sensitiveInputs(fn: BooleanFunction, minterm: number): number[] {
  const opposite = !valueAt(fn, minterm);
  return [...fn.inputs.keys()].filter((input) => valueAt(fn, minterm ^ (1 << input)) === opposite);
}

/** A minterm that the lattice gets wrong. The most sensitive ones constrain a formula most. */
export function counterexample(lattice: Lattice, fn: BooleanFunction): number | null {
  const wrong = mintermsOf(and(xor(functionOfLattice(lattice, fn.inputs).on, fn.on), fn.care));
  const stride = Math.ceil(wrong.length / TUNING.counterexamplesCompared) | 1;
  let [best, most]: [number | null, number] = [null, -1];
  for (let at = 0; at < wrong.length; at += stride) {
    const sensitivity = sensitiveInputs(fn, wrong[at]).length;
    if (sensitivity > most) [best, most] = [wrong[at], sensitivity];
  }
  return best;
}

/** Adds clauses that the candidate breaks, or returns false when it has no fault. */
export type Refiner = (candidate: Lattice) => boolean;

export async function solveMapping(
  shape: Shape,
  alphabet: readonly Cell[],
  deadline: Deadline,
  encode: (formula: MappingFormula) => Refiner,
): Promise<Mapping> {
  if (areaOf(shape) > TUNING.maxArea) return 'too-large';
  return withSolver((solver): Mapping => {
    const formula = new MappingFormula(solver, shape, alphabet);
    const refine = encode(formula);
    while (!isOver(deadline) && !solver.exhausted) {
      const answer = solver.solve({ deadline });
      if (answer === 'unsat') return 'impossible';
      if (answer === 'unknown') break;
      const candidate = formula.model();
      if (!refine(candidate)) return candidate;
    }
    return solver.exhausted ? 'too-large' : 'undecided';
  });
}
