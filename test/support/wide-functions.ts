export const names = (count) => Array.from({ length: count }, (_, input) => `x${input}`);

export const joined = (count, operator) => names(count).join(` ${operator} `);

/** Its dual has 2^count products. */
export const pairs = (count) =>
  Array.from({ length: count }, (_, pair) => `x${2 * pair} & x${2 * pair + 1}`).join(' | ');

/** The middle bit of the product of two numbers of `width` bits, as an ISCAS netlist. */
export function multiplierBit(width) {
  const lines = names(2 * width).map((name) => `INPUT(${name})`);
  const gate = (kind, ...operands) => {
    lines.push(`g${lines.length} = ${kind}(${operands.join(', ')})`);
    return `g${lines.length - 1}`;
  };
  let bits = [];
  for (let place = 0; place < width; place++) {
    const column = [
      ...bits,
      ...names(place + 1).map((name, at) => gate('AND', name, `x${width + place - at}`)),
    ];
    bits = [];
    while (column.length > 1) {
      const [a, b] = column.splice(0, 2);
      const [c] = column.splice(0, 1);
      const half = gate('XOR', a, b);
      column.push(c ? gate('XOR', half, c) : half);
      bits.push(c ? gate('OR', gate('AND', a, b), gate('AND', half, c)) : gate('AND', a, b));
    }
    if (place === width - 1) lines.push(`OUTPUT(${column[0]})`);
  }
  return lines.join('\n');
}
