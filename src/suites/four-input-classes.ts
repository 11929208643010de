import {
  type BooleanFunction,
  createFunction,
  defaultInputNames,
  shrinkToSupport,
} from '../logic/boolean-function.js';

/** Exchanges the bits of a 16-bit table that are in `mask` with those `distance` above them. */
function exchange(table: number, mask: number, distance: number): number {
  const differing = (table ^ (table >>> distance)) & mask;
  return table ^ differing ^ (differing << distance);
}

/** Negating input 0 and swapping neighbouring inputs generate every permutation and negation. */
const GENERATORS: readonly (readonly [mask: number, distance: number])[] = [
  [0x5555, 1],
  [0x2222, 1],
  [0x0c0c, 2],
  [0x00f0, 4],
];

/** The least truth table of each class under permutation and negation of inputs, in rising order. */
export function fourInputClasses(): BooleanFunction[] {
  const seen = new Uint8Array(1 << 16);
  const classes: BooleanFunction[] = [];
  for (let least = 0; least < seen.length; least++) {
    if (seen[least]) continue;
    classes.push(shrinkToSupport(createFunction(defaultInputNames(4), Uint32Array.of(least))));
    const orbit = [least];
    for (const table of orbit) {
      for (const [mask, distance] of GENERATORS) {
        const image = exchange(table, mask, distance);
        if (!seen[image]) orbit.push(image);
        seen[image] = 1;
      }
    }
  }
  return classes;
}
