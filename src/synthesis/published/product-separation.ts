// THYESTES (Aksoy et al. 2021, section V-A): a column per product with columns of 0 between, except that two
// products stand side by side when SAT finds them a two-column lattice within the delay limit.
import { orLattices, sumOfProductsLattice } from '../../lattice/compose.js';
import { type Lattice, substituteInputs } from '../../lattice/lattice.js';
import { createFunction, defaultInputNames } from '../../logic/boolean-function.js';
import { type Cover, type Cube, coverTable, degreeOf } from '../../logic/cube.js';
import { isop } from '../../logic/isop.js';
import { leastDegreeCover } from '../../logic/least-degree.js';
import { type Deadline, isOver, narrowed } from '../../support/deadline.js';
import type { SynthesisRun } from '../synthesis-run.js';
import { checkedMapper } from './checked-mapper.js';
import type { Mapping } from './mapping.js';
import { TUNING } from './options.js';
import { pairLiterals } from './product-pair.js';
import type { Target } from './target.js';

/** Two products over fresh inputs, with these numbers of common, opposed, left and right literals. */
function modelPair(sizes: readonly number[]): Target {
  let inputCount = 0;
  const [common, opposed, leftOnly, rightOnly] = sizes.map((size) => {
    inputCount += size;
    return ((1 << size) - 1) << (inputCount - size);
  });
  const cover = [
    { mask: common | opposed | leftOnly, bits: common | opposed | leftOnly },
    { mask: common | opposed | rightOnly, bits: common | rightOnly },
  ];
  return { fn: createFunction(defaultInputNames(inputCount), coverTable(cover, inputCount)), cover };
}

export class ProductSeparation {
  /** Whether a limit left some pair undecided. */
  timedOut: boolean = false;
  /** Pairs that differ only in the names and signs of their inputs share one SAT problem. */
  private readonly answers: Map<string, Mapping> = new Map();
  /** TROADES meets the same products again when it compares its splits. */
  private readonly lattices: Map<string, Lattice> = new Map();

  constructor(
    private readonly deadline: Deadline,
    private readonly maxDelay?: number,
  ) {}

  latticeOf(cover: Cover): Lattice {
    const key = cover.map(({ mask, bits }) => `${mask}:${bits}`).join();
    const lattice = this.lattices.get(key) ?? this.build(cover);
    this.lattices.set(key, lattice);
    return lattice;
  }

  private build(cover: Cover): Lattice {
    const rows = degreeOf(cover);
    const waiting = cover.toReversed();
    const blocks: Lattice[] = [];
    for (let product = waiting.pop(); product; product = waiting.pop())
      blocks.push(this.takePartner(product, waiting, rows) ?? sumOfProductsLattice([product]));
    return orLattices(blocks);
  }

  private takePartner(product: Cube, waiting: Cube[], rows: number): Lattice | null {
    for (let at = waiting.length - 1; at >= Math.max(0, waiting.length - TUNING.partnersTried); at--) {
      if (isOver(this.deadline)) {
        this.timedOut = true;
        break;
      }
      const block = this.pair(product, waiting[at], rows);
      if (!block) continue;
      waiting.splice(at, 1);
      return block;
    }
    return null;
  }

  private pair(left: Cube, right: Cube, rows: number): Lattice | null {
    const { common, opposed, leftOnly, rightOnly } = pairLiterals(left, right);
    const groups = [common, opposed, leftOnly, rightOnly];
    const sizes = groups.map((group) => group.length);
    const key = `${rows}:${sizes}`;
    const answer =
      this.answers.get(key) ??
      checkedMapper(modelPair(sizes), this.maxDelay)(
        { rows, cols: 2 },
        narrowed(this.deadline, TUNING.pairSlice),
      );
    this.answers.set(key, answer);
    this.timedOut ||= answer === 'undecided' || answer === 'too-large';
    return typeof answer === 'string' ? null : substituteInputs(answer, groups.flat());
  }
}

/** Offers a column per product, from a cover whose products all meet the run's delay limit. */
export function startFromProducts(run: SynthesisRun): Target {
  const { table: fn, parameters } = run;
  const least = isop(fn);
  const cover =
    degreeOf(least) > (parameters.maxDelay ?? fn.inputs.length) ? leastDegreeCover(fn, least) : least;
  run.offer(sumOfProductsLattice(cover));
  return { fn, cover };
}
