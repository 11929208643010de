import type { Cell } from '../../lattice/cell.js';
import type { Minterm } from '../../logic/wide-function.js';
import type { Random } from '../../support/random.js';
import type { Example } from '../../wide/samples.js';
import type { Kernel } from './kernel.js';

export interface Specification {
  readonly inputCount: number;
  /** At least one. */
  readonly examples: readonly Example[];
  /** The examples are all that the function cares about. */
  readonly isComplete: boolean;
  /** A random one, most often where many inputs decide the output. Null when the draw was a don't-care. */
  sample(random: Random): Example | null;
  /** About `count` that the kernel's lattice gets wrong. When `thorough`, none means that it is right. */
  counterexamples(kernel: Kernel, count: number, thorough: boolean, random: Random): Example[];
  /** The literals of a short product that holds this minterm of the on-set, and none of the off-set. */
  productAround(minterm: Minterm, random: Random): Cell[];
  /** Literals that the search does better without. */
  readonly shunned?: readonly Cell[];
}
