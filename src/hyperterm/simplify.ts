// Spends a tree's don't-cares. Going down from the root, each gate knows on which inputs it decides the
// output in each mode. A gate that one operand can replace there is dropped. Where AND and OR agree
// there, the mode is free, and the freedom goes to making the gate fixed or to reusing a variable.
import { inputWord, wordCount } from '../logic/truth-table.js';
import { type Column, type Draft, isDraftGate } from './draft.js';
import { inputOf } from './hyperterm.js';
import { placedGates } from './negations.js';

/** A pass holds a truth table for each gate and mode, of about this many words in all. */
const MAX_WORDS = 2_000_000;
const MAX_PASSES = 4;

interface Valued {
  readonly draft: Draft;
  /** The truth table of each mode, one after the other. */
  readonly values: Int32Array;
  readonly operands?: readonly [Valued, Valued];
}

/** Simplifies one subtree, on tables over its own inputs. */
class Simplifier {
  private readonly words: number;

  constructor(
    private readonly inputs: readonly number[],
    private readonly modes: number,
    private readonly columns: Set<Column>,
  ) {
    this.words = wordCount(inputs.length);
  }

  run(draft: Draft): Draft {
    const everywhere = new Int32Array(this.modes * this.words).fill(-1);
    let current = this.evaluate(draft);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const before = placedGates(current.draft);
      current = this.visit(current, everywhere);
      if (placedGates(current.draft) === before) break;
    }
    return current.draft;
  }

  private evaluate(draft: Draft): Valued {
    if (isDraftGate(draft))
      return this.gate(draft.column, this.evaluate(draft.left), this.evaluate(draft.right));
    const input = this.inputs.indexOf(inputOf(draft));
    const flip = typeof draft === 'number' ? 0 : -1;
    const values = new Int32Array(this.modes * this.words);
    for (let at = 0; at < values.length; at++) values[at] = inputWord(input, at % this.words) ^ flip;
    return { draft, values };
  }

  private gate(column: Column, left: Valued, right: Valued): Valued {
    const values = left.values.slice();
    for (let mode = 0, at = 0; mode < this.modes; mode++) {
      const end = at + this.words;
      if (column[mode] === '&') for (; at < end; at++) values[at] &= right.values[at];
      else for (; at < end; at++) values[at] |= right.values[at];
    }
    return { draft: { column, left: left.draft, right: right.draft }, values, operands: [left, right] };
  }

  /** For each mode, whether the two agree wherever it matters. */
  private agreement(a: Valued, b: Valued, care: Int32Array): boolean[] {
    return Array.from({ length: this.modes }, (_, mode) => {
      for (let at = mode * this.words; at < (mode + 1) * this.words; at++) {
        if ((a.values[at] ^ b.values[at]) & care[at]) return false;
      }
      return true;
    });
  }

  /** Where a gate's operand matters, given the other one. */
  private careBeside(other: Valued, column: Column, care: Int32Array): Int32Array {
    const narrowed = care.slice();
    for (let mode = 0, at = 0; mode < this.modes; mode++) {
      const flip = column[mode] === '&' ? 0 : -1;
      for (const end = at + this.words; at < end; at++) narrowed[at] &= other.values[at] ^ flip;
    }
    return narrowed;
  }

  private visit(node: Valued, care: Int32Array): Valued {
    const { draft, operands } = node;
    if (!operands || !isDraftGate(draft)) return node;
    const enough = operands.find((operand) => this.agreement(operand, node, care).every(Boolean));
    if (enough) return this.visit(enough, care);
    const free = this.agreement(operands[0], operands[1], care);
    const fits = (other: Column): boolean =>
      free.every((isFree, mode) => isFree || other[mode] === draft.column[mode]);
    const column = [...this.columns].find(fits) ?? draft.column;
    this.columns.add(column);
    const left = this.visit(operands[0], this.careBeside(operands[1], column, care));
    return this.gate(column, left, this.visit(operands[1], this.careBeside(left, column, care)));
  }
}

function inputsOf(draft: Draft, found: Set<number> = new Set()): Set<number> {
  if (!isDraftGate(draft)) return found.add(inputOf(draft));
  return inputsOf(draft.right, inputsOf(draft.left, found));
}

/** The same function in every mode, from no more gates. A tree too large for its tables goes in parts. */
export function simplify(root: Draft, modes: number): Draft {
  const maxInputs = 5 + Math.max(0, Math.log2(MAX_WORDS / ((1 + placedGates(root)) * modes)));
  const columns = new Set(['&', '|'].map((sign) => sign.repeat(modes)));
  const inParts = (draft: Draft): Draft => {
    if (!isDraftGate(draft)) return draft;
    const inputs = inputsOf(draft);
    if (inputs.size <= maxInputs) return new Simplifier([...inputs], modes, columns).run(draft);
    columns.add(draft.column);
    return { column: draft.column, left: inParts(draft.left), right: inParts(draft.right) };
  };
  return inParts(root);
}
