import { type Hyperterm, type HypertermNode, isGate, isOperation } from './hyperterm.js';
import { BARE_NAME } from './parse.js';

const WHOLE_BARE_NAME: RegExp = new RegExp(`^${BARE_NAME.source}$`, 'u');

export function printName(name: string): string {
  return WHOLE_BARE_NAME.test(name) ? name : JSON.stringify(name);
}

/** Text, and the chain such as `a | b | c` that it is, if any. */
interface Printed {
  readonly text: string;
  readonly chain?: { readonly op: string; readonly length: number };
}

/** Text that `parseHyperterm` reads back as the very same tree. */
export function printHyperterm({ inputs, tree }: Omit<Hyperterm, 'modes'>): string {
  const names = inputs.map(printName);
  const print = (node: HypertermNode): Printed => {
    if (typeof node === 'number') return { text: names[node] };
    if (!isGate(node)) {
      const { text, chain } = print(node.not);
      return { text: chain ? `!(${text})` : `!${text}` };
    }
    const { op } = node;
    const sides = [print(node.left), print(node.right)];
    if (!isOperation(op)) return { text: `${op}(${sides[0].text}, ${sides[1].text})` };
    // The parser halves a chain, so parentheses may go only where that restores the tree.
    const [left, right] = sides.map(({ chain }) => (chain?.op === op ? chain.length : 1));
    const flat = left === right || left === right + 1;
    const texts = sides.map(({ text, chain }) => (!chain || (flat && chain.op === op) ? text : `(${text})`));
    return { text: texts.join(op === 'and' ? ' & ' : ' | '), chain: { op, length: flat ? left + right : 2 } };
  };
  return print(tree).text;
}
