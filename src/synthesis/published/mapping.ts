// What the SAT encodings of lattice mapping share: a variable for each switch and literal, and a loop that
// adds clauses until the solver's candidate has no fault.
import type { Cell } from '../../lattice/cell.js';
import { areaOf, type Lattice, type Shape } from '../../lattice/lattice.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import { addExactlyOne, newVariables } from '../../sat/clause-sink.js';
import { type SatSolver, withSolver } from '../../sat/solver.js';
import { type Deadline, isOver } from '../../support/deadline.js';
import { SOLVER_SETTINGS, TUNING } from './options.js';

/** `impossible` holds within the encoding's own model, which may be a restricted one. */
export type Mapping = Lattice | 'impossible' | 'undecided' | 'too-large';

export type Mapper = (shape: Shape, deadline: Deadline) => Mapping;

export class MappingFormula {
  /** `choices[site][k]`: the switch is driven by `alphabet[k]`. */
  private readonly choices: readonly number[][];

  constructor(
    readonly solver: SatSolver,
    readonly shape: Shape,
    readonly alphabet: readonly Cell[],
  ) {
    this.choices = Array.from({ length: areaOf(shape) }, () => newVariables(solver, alphabet.length));
    for (const choice of this.choices) addExactlyOne(solver, choice);
  }

  /** The variable that puts a cell of the alphabet at the site. */
  choiceOf(site: number, cell: Cell): number {
    return this.choices[site][this.alphabet.indexOf(cell)];
  }

  /** A new variable for each switch, which can be true only if its cell passes the test. */
  switchesHolding(accepts: (cell: Cell) => boolean): number[] {
    const accepted = this.alphabet.map(accepts);
    return this.choices.map((choice) => {
      const holds = this.solver.newVariable();
      this.solver.addClause([-holds, ...choice.filter((_, at) => accepted[at])]);
      for (const [at, chosen] of choice.entries())
        if (!accepted[at]) this.solver.addClause([-holds, -chosen]);
      return holds;
    });
  }

  /** A conducting path implies it, but the solver would have to learn that. */
  requireInEachRow(switches: readonly number[]): void {
    const { rows, cols } = this.shape;
    for (let row = 0; row < rows; row++) this.solver.addClause(switches.slice(row * cols, (row + 1) * cols));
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

/** Adds clauses that the candidate breaks, or returns false when it has no fault. */
export type Refiner = (candidate: Lattice) => boolean;

export function solveMapping(
  shape: Shape,
  alphabet: readonly Cell[],
  deadline: Deadline,
  encode: (formula: MappingFormula) => Refiner,
): Mapping {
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
  }, SOLVER_SETTINGS);
}
