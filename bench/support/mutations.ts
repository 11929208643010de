import { randomBelow } from '../../src/support/random.js';

const PIECES: readonly string[] = [
  ...'01-24~|#\\\n\r \t.,;:?()[]{}"\'!^+=&$_<>xXé₁\u0304\u0305\0\ud800',
  ...'.i .type .names .exdc .end 99999999999 0x null __proto__ constructor nand \\bar \\\\ /* assign'.split(
    ' ',
  ),
  '.o 0',
];

/** The text with one to three small edits: a piece of syntax, a copy from elsewhere in it, or a cut. */
export function mutated(sample: string, random: () => number): string {
  let text = sample;
  for (let edits = 1 + randomBelow(random, 3); edits > 0; edits--) {
    const [at, from] = [randomBelow(random, text.length + 1), randomBelow(random, text.length)];
    const pieces = [PIECES[randomBelow(random, PIECES.length)], text.slice(from, from + 9), ''];
    text = text.slice(0, at) + pieces[randomBelow(random, 3)] + text.slice(at + randomBelow(random, 3));
  }
  return text;
}
