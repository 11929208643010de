import { type Cell, cellsOfCube, inputOf, isOnAt, literalCell } from '../lattice/cell.js';
import { conductingPath } from '../lattice/conducting-path.js';
import type { Lattice } from '../lattice/lattice.js';
import { cellLiteral, whereLatticeIs } from '../lattice/lattice-sets.js';
import { getBit, mintermsOf } from '../logic/truth-table.js';
import { bitOf, type Minterm, mintermWhere, type WideFunction } from '../logic/wide-function.js';
import type { Deadline } from '../support/deadline.js';
import { type Random, randomBelow } from '../support/random.js';
import { shuffle } from '../support/shuffle.js';
import { type InputSolver, whereIs, within } from '../wide/input-solver.js';
import { primesOf } from '../wide/primes.js';
import { type Example, Sampler } from '../wide/samples.js';
import { BLOCK_SLOTS, BLOCK_WORDS, type Candidate, type Specification } from './specification.js';

// A wide function as the search sees it. Blocks of samples catch a lattice's common errors, and SAT its rare ones.
// The minterms around a rare error become a block too, since the next lattice tends to go wrong near it.

/** A block of samples is drawn for each this many primes, within these bounds. */
const [PRIMES_PER_BLOCK, LEAST_DRAWN, MOST_DRAWN] = [12, 2, 24];
const MAX_BLOCKS: number = 96;

/** Of each value, from one solver. */
const MISTAKES_PER_CHECK: number = 16;

interface Block {
  /** For each cell code, where it is on. */
  readonly values: Uint32Array;
  readonly on: Uint32Array;
  readonly care: Uint32Array;
}

/** The function must not be constant. A check by SAT that passes the deadline throws LIMIT_EXCEEDED. */
export class WideSpecification implements Specification {
  readonly inputCount: number;
  readonly examples: readonly Example[];
  readonly isComplete: boolean = false;
  readonly shunned: readonly Cell[];
  private readonly sampler: Sampler;
  private readonly blocks: Block[] = [];
  private readonly drawnBlocks: number;

  constructor(
    private readonly fn: WideFunction,
    private readonly deadline: Deadline,
  ) {
    this.inputCount = fn.inputs.length;
    this.sampler = new Sampler(fn);
    const { uses } = this.sampler;
    const { on, off } = primesOf(fn);
    this.drawnBlocks = Math.min(
      MOST_DRAWN,
      LEAST_DRAWN + Math.floor((on.products.length + off.products.length) / PRIMES_PER_BLOCK),
    );
    // A lattice without the other literal of a unate input cannot go wrong by it.
    this.shunned =
      on.complete || off.complete ? cellsOfCube([...uses.keys()].filter((signal) => uses[signal] === 0)) : [];
    this.examples = [
      {
        minterm: within(this.inputCount, [whereIs(fn, true)], (solver) =>
          solver.allows() ? solver.minterm() : 0n,
        ),
        value: true,
      },
    ];
  }

  sample(random: Random): Example | null {
    const block = this.blockAt(randomBelow(random, Math.max(this.drawnBlocks, this.blocks.length)), random);
    const slot = randomBelow(random, BLOCK_SLOTS);
    return getBit(block.care, slot) ? this.exampleAt(block, slot) : null;
  }

  counterexamples(candidate: Candidate, count: number, thorough: boolean, random: Random): Example[] {
    const found: Example[] = [];
    const takeFrom = (block: Block, most: number): void => {
      const wrong = mintermsOf(
        candidate.givenBlock(block.values).map((word, at) => (word ^ block.on[at]) & block.care[at]),
      );
      for (const slot of shuffle(wrong, random).slice(0, Math.ceil(most)))
        found.push(this.exampleAt(block, slot));
    };
    this.blockAt(this.drawnBlocks - 1, random);
    for (const block of shuffle([...this.blocks], random))
      if (found.length < count) takeFrom(block, count / this.drawnBlocks);
    if (found.length > 0 || !thorough) return found;

    const mistakes = [true, false].flatMap((value) => this.mistakes(candidate.lattice, value, random));
    if (mistakes.length === 0) return [];
    const around = this.blockOf((bits, slot) => {
      const { minterm } = mistakes[slot % mistakes.length];
      for (let input = 0; input < bits.length; input++) bits[input] = Number(bitOf(minterm, input));
      for (let flips = slot < mistakes.length ? 0 : 1 + randomBelow(random, 4); flips > 0; flips--)
        bits[randomBelow(random, bits.length)] ^= 1;
    });
    if (this.blocks.push(around) > MAX_BLOCKS) this.blocks.splice(this.drawnBlocks, 1);
    return mistakes;
  }

  productAround(minterm: Minterm, random: Random): Cell[] {
    const holding = primesOf(this.fn)
      .on.products.map(cellsOfCube)
      .filter((cells) => cells.every((cell) => isOnAt(cell, minterm)));
    if (holding.length > 0) return holding[randomBelow(random, holding.length)];
    return (this.sampler.examine(BigInt(minterm))?.sensitive ?? []).map((input) =>
      literalCell(input, !bitOf(minterm, input)),
    );
  }

  /** Each is by another path, or in another product, than those before it. */
  private mistakes(lattice: Lattice, value: boolean, random: Random): Example[] {
    const findAll = (solver: InputSolver): Example[] => {
      const found: Example[] = [];
      while (found.length < MISTAKES_PER_CHECK && solver.allows()) {
        const minterm = solver.minterm();
        found.push({ minterm, value });
        const cause = value
          ? this.productAround(minterm, random)
          : (conductingPath(lattice, minterm) ?? []).map((site) => lattice.cells[site]);
        solver.sat.addClause(cause.map((cell) => -cellLiteral(solver, cell)));
      }
      return found;
    };

    return within(
      this.inputCount,
      [whereIs(this.fn, value), whereLatticeIs(lattice, !value)],
      findAll,
      this.deadline,
    );
  }

  private blockAt(index: number, random: Random): Block {
    while (this.blocks.length <= index)
      this.blocks.push(this.blockOf((bits) => this.sampler.draw(bits, random)));
    return this.blocks[index];
  }

  private blockOf(fill: (bits: Uint8Array, slot: number) => void): Block {
    const { inputCount } = this;
    const { simulator } = this.sampler;
    const values = new Uint32Array((2 * inputCount + 2) * BLOCK_WORDS).fill(-1, BLOCK_WORDS, 2 * BLOCK_WORDS);
    const [on, care] = [new Uint32Array(BLOCK_WORDS), new Uint32Array(BLOCK_WORDS)];
    const bits = new Uint8Array(inputCount);
    for (let word = 0; word < BLOCK_WORDS; word++) {
      simulator.nodes.fill(0, 0, inputCount);
      for (let lane = 0; lane < 32; lane++) {
        fill(bits, word * 32 + lane);
        for (let input = 0; input < inputCount; input++) simulator.nodes[input] |= bits[input] << lane;
      }
      simulator.run();
      [on[word], care[word]] = [simulator.on, simulator.care];
      for (let cell = 2; cell < 2 * inputCount + 2; cell++)
        values[cell * BLOCK_WORDS + word] = simulator.nodes[inputOf(cell)] ^ -(cell & 1);
    }
    return { values, on, care };
  }

  private exampleAt({ values, on }: Block, slot: number): Example {
    const minterm = mintermWhere(this.inputCount, (input) =>
      getBit(values, literalCell(input) * BLOCK_SLOTS + slot),
    );
    return { minterm, value: getBit(on, slot) };
  }
}
