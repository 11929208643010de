/** A binary tree without labels. Equal subtrees are the same object. */
export interface TreeShape {
  readonly leaves: number;
  readonly operands?: readonly [TreeShape, TreeShape];
}

const known: TreeShape[][] = [[], [{ leaves: 1 }]];

/** Every shape with that many leaves, once up to swapping operands. The balanced ones come first. */
export function treeShapes(leaves: number): readonly TreeShape[] {
  if (known[leaves]) return known[leaves];
  const shapes: TreeShape[] = [];
  for (let smaller = leaves >> 1; smaller >= 1; smaller--) {
    for (const [at, left] of treeShapes(leaves - smaller).entries()) {
      const rights = treeShapes(smaller).slice(2 * smaller === leaves ? at : 0);
      for (const right of rights) shapes.push({ leaves, operands: [left, right] });
    }
  }
  known[leaves] = shapes;
  return shapes;
}
