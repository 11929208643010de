// A block is one bit for each of 512 minterms: four vectors, named by their address.
export const BLOCK: usize = 64;
export const BLOCK_WORDS: i32 = 8;
export const BLOCK_SLOTS: i32 = 512;

function and(a: v128, b: v128): v128 {
  return v128.and(a, b);
}

function or(a: v128, b: v128): v128 {
  return v128.or(a, b);
}

// biome-ignore lint/complexity/noStaticOnlyClass: the inlining decorator parses as TypeScript only on a method
export class Block {
  /** to = a·b + c·d */
  @inline static either(to: usize, a: usize, b: usize, c: usize, d: usize): void {
    v128.store(to, or(and(v128.load(a), v128.load(b)), and(v128.load(c), v128.load(d))));
    v128.store(to, or(and(v128.load(a, 16), v128.load(b, 16)), and(v128.load(c, 16), v128.load(d, 16))), 16);
    v128.store(to, or(and(v128.load(a, 32), v128.load(b, 32)), and(v128.load(c, 32), v128.load(d, 32))), 32);
    v128.store(to, or(and(v128.load(a, 48), v128.load(b, 48)), and(v128.load(c, 48), v128.load(d, 48))), 48);
  }

  /** to = a·b·c */
  @inline static all(to: usize, a: usize, b: usize, c: usize): void {
    v128.store(to, and(and(v128.load(a), v128.load(b)), v128.load(c)));
    v128.store(to, and(and(v128.load(a, 16), v128.load(b, 16)), v128.load(c, 16)), 16);
    v128.store(to, and(and(v128.load(a, 32), v128.load(b, 32)), v128.load(c, 32)), 32);
    v128.store(to, and(and(v128.load(a, 48), v128.load(b, 48)), v128.load(c, 48)), 48);
  }

  /** to += a·b */
  @inline static add(to: usize, a: usize, b: usize): void {
    v128.store(to, or(and(v128.load(a), v128.load(b)), v128.load(to)));
    v128.store(to, or(and(v128.load(a, 16), v128.load(b, 16)), v128.load(to, 16)), 16);
    v128.store(to, or(and(v128.load(a, 32), v128.load(b, 32)), v128.load(to, 32)), 32);
    v128.store(to, or(and(v128.load(a, 48), v128.load(b, 48)), v128.load(to, 48)), 48);
  }

  /** to = base + the sum of a[i]·b[i] over two runs of `count` blocks */
  @inline static dot(to: usize, base: usize, a: usize, b: usize, count: i32): void {
    let first = v128.load(base);
    let second = v128.load(base, 16);
    let third = v128.load(base, 32);
    let fourth = v128.load(base, 48);
    for (const end = a + count * BLOCK; a < end; a += BLOCK, b += BLOCK) {
      first = or(first, and(v128.load(a), v128.load(b)));
      second = or(second, and(v128.load(a, 16), v128.load(b, 16)));
      third = or(third, and(v128.load(a, 32), v128.load(b, 32)));
      fourth = or(fourth, and(v128.load(a, 48), v128.load(b, 48)));
    }
    v128.store(to, first);
    v128.store(to, second, 16);
    v128.store(to, third, 32);
    v128.store(to, fourth, 48);
  }

  /** With l = pair[0]·left and r = pair[1]·right: to[0] = l·a + r·b and to[1] = l·c + r·d */
  @inline static fork(
    to: usize,
    pair: usize,
    left: usize,
    right: usize,
    a: usize,
    b: usize,
    c: usize,
    d: usize,
  ): void {
    for (let at: usize = 0; at < BLOCK; at += 16) {
      const l = and(v128.load(pair + at), v128.load(left + at));
      const r = and(v128.load(pair + at, BLOCK), v128.load(right + at));
      v128.store(to + at, or(and(l, v128.load(a + at)), and(r, v128.load(b + at))));
      v128.store(to + at, or(and(l, v128.load(c + at)), and(r, v128.load(d + at))), BLOCK);
    }
  }

  @inline static copy(to: usize, from: usize): void {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
    v128.store(to, v128.load(from, 32), 32);
    v128.store(to, v128.load(from, 48), 48);
  }

  /** The block of a cell's value, among the blocks of all literals. */
  @inline static ofCell(values: usize, site: usize): usize {
    return values + <usize>load<u8>(site) * BLOCK;
  }

  /** The entry for two different nodes in a triangular matrix of blocks. */
  @inline static ofPair(matrix: usize, a: i32, b: i32): usize {
    const high = max(a, b);
    return matrix + <usize>(((high * (high - 1)) >> 1) + min(a, b)) * BLOCK;
  }
}
