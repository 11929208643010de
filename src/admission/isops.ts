import { MAX_INPUTS } from '../logic/boolean-function.js';
import { type AnyCube, type Cover, degreeOf } from '../logic/cube.js';
import type { Product } from '../logic/gate-graph.js';
import type { FoundCover } from '../view/function-view.js';

/** A cover of more cubes, such as a wide parity's, is worked out again when it is asked for. */
const MAX_STORED_CUBES = 4096;

/** Each cube is two 32-bit numbers, high byte first: its mask, then its bits. A wide one is its signals, and then this. */
const END_OF_CUBE = 255;

export type PackedCover = Uint8Array<ArrayBuffer>;

export interface IsopSummary {
  readonly products: number;
  readonly degree: number;
  readonly cubes: PackedCover | null;
  /** Otherwise these are the first primes of a wide function that has too many. */
  readonly complete: boolean;
}

export function packCover(cover: Cover): PackedCover {
  const view = new DataView(new ArrayBuffer(8 * cover.length));
  for (const [at, { mask, bits }] of cover.entries()) {
    view.setInt32(8 * at, mask);
    view.setInt32(8 * at + 4, bits);
  }
  return new Uint8Array(view.buffer);
}

export function* unpackCover(packed: PackedCover, inputCount: number): Generator<AnyCube> {
  const { buffer, byteOffset, length } = packed;
  if (inputCount > MAX_INPUTS) {
    for (let at = 0; at < length; at = packed.indexOf(END_OF_CUBE, at) + 1)
      yield [...packed.subarray(at, packed.indexOf(END_OF_CUBE, at))];
    return;
  }
  const view = new DataView(buffer, byteOffset, length);
  for (let at = 0; at < length; at += 8) yield { mask: view.getInt32(at), bits: view.getInt32(at + 4) };
}

export function summarizeCover({ cubes, complete }: FoundCover, inputCount: number): IsopSummary {
  const summary = { products: cubes.length, degree: degreeOf(cubes), complete };
  if (inputCount > MAX_INPUTS)
    return {
      ...summary,
      cubes: Uint8Array.from(cubes.flatMap((cube) => [...(cube as Product), END_OF_CUBE])),
    };
  return { ...summary, cubes: cubes.length > MAX_STORED_CUBES ? null : packCover(cubes as Cover) };
}
