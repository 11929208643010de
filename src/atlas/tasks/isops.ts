// For the covers that are too long to store.

import type { PackedCover } from '../../admission/isops.js';
import { packCover, unpackCover } from '../../admission/isops.js';
import { renameCube } from '../../admission/renaming.js';
import { writeCover } from '../../formats/function/write-cover.js';
import type { BooleanFunction } from '../../logic/boolean-function.js';
import type { IsopPair } from '../../logic/isop.js';
import { isopPair } from '../../logic/isop.js';
import type { FunctionRow } from '../../store/functions.js';

export function isopCubes(representative: BooleanFunction, side: keyof IsopPair): PackedCover {
  return packCover(isopPair(representative)[side]);
}

export function coverText(
  cubes: PackedCover,
  { inputs, fromCanonical }: Pick<FunctionRow, 'inputs' | 'fromCanonical'>,
): string {
  return writeCover(
    Array.from(unpackCover(cubes), (cube) => renameCube(cube, fromCanonical)),
    inputs,
  );
}
