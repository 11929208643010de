import { badInput, notApplicable } from '../support/atlas-error.js';
import { type BooleanFunction, MAX_INPUTS } from './boolean-function.js';
import type { Cone, Gate, Product } from './gate-graph.js';
// A function of too many inputs for a truth table, held as gates.

/** The most inputs that a cell's byte can name. */
export const MAX_WIDE_INPUTS = 126;

/** Bit i is the value of input i. It is a bigint for a wide function. */
export type Minterm = number | bigint;

/** Products that each lie outside one of a function's two sets, and cannot lose a literal. */
export interface Primes {
  readonly products: readonly Product[];
  /** They cover the other set, and none is spare. Otherwise they are those that a bounded effort found. */
  readonly complete: boolean;
}

/** A function of more than 20 inputs, held as gates. */
export interface WideFunction {
  /** More than `MAX_INPUTS`, and it depends on each. */
  readonly inputs: readonly string[];
  /**
   * Flat, so that it is cheap to store and to post: the signals of the value and of the care set, and then each
   * gate as 0 for OR or 1 for XOR, its number of products, and each product's length and signals.
   */
  readonly circuit: Uint32Array;
  /** Those of the on-set and of the off-set, if they are at hand. */
  readonly primes?: { readonly on: Primes; readonly off: Primes };
}

/** A function of any number of inputs. */
export type AnyFunction = BooleanFunction | WideFunction;

/** In place of the care set's signal. */
export const CARES_EVERYWHERE = 0xffffffff;

/** Is it held as gates rather than as a truth table? */
export function isWide(fn: AnyFunction): fn is WideFunction {
  return 'circuit' in fn;
}

/** `what` names the work in the error for a wide function. */
export function tabulated(fn: AnyFunction, what: string): BooleanFunction {
  if (!isWide(fn)) return fn;
  throw notApplicable(
    `${what} needs a truth table, so at most ${MAX_INPUTS} inputs. This function has ${fn.inputs.length}.`,
  );
}

export function bitOf(minterm: Minterm, input: number): boolean {
  if (typeof minterm === 'number' && input < 32) return ((minterm >>> input) & 1) === 1;
  return ((BigInt(minterm) >> BigInt(input)) & 1n) === 1n;
}

export function mintermWhere(inputCount: number, isOn: (input: number) => boolean): bigint {
  let digits = '0b0';
  for (let input = inputCount - 1; input >= 0; input--) digits += isOn(input) ? '1' : '0';
  return BigInt(digits);
}

export function packCone({ gates, on, care }: Cone, caresEverywhere: boolean = false): Uint32Array {
  const words = [on, caresEverywhere ? CARES_EVERYWHERE : care];
  for (const { kind, products } of gates) {
    words.push(Number(kind === 'xor'), products.length);
    for (const product of products) {
      words.push(product.length);
      for (const signal of product) words.push(signal);
    }
  }
  return Uint32Array.from(words);
}

/** Throws BAD_INPUT unless the words are a circuit. */
export function unpackCone({ inputs, circuit: words }: WideFunction): Cone {
  const gates: Gate[] = [];
  let at = 2;
  const within = (word: number | undefined, least: number, end: number): number => {
    if (word !== undefined && word >= least && word < end) return word;
    throw badInput(`The field \`circuit\` is wrong at word ${at - 1}.`);
  };
  const signalEnd = (): number => 2 * (inputs.length + gates.length);
  const list = <Item>(read: () => Item): Item[] =>
    Array.from({ length: within(words[at++], 0, words.length) }, read);
  const readProduct = (): Product => {
    let last = -1;
    return list(() => {
      last = within(words[at++], (last | 1) + 1, signalEnd());
      return last;
    });
  };
  while (at < words.length)
    gates.push({ kind: within(words[at++], 0, 2) ? 'xor' : 'or', products: list(readProduct) });
  const on = within(words[0], 0, signalEnd());
  if (words[1] === CARES_EVERYWHERE) gates.push({ kind: 'or', products: [[]] });
  const care = words[1] === CARES_EVERYWHERE ? signalEnd() - 2 : within(words[1], 0, signalEnd());
  return { inputCount: inputs.length, gates, on, care };
}

export function hasDontCares({ circuit }: WideFunction): boolean {
  return circuit[1] !== CARES_EVERYWHERE;
}
