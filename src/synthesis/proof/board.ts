// What the provers of one run tell each other: a log in shared memory, since a busy thread sees no messages.
// All read it in the same order, so their formulas for a shape grow alike and number their variables alike.
import type { Shape } from '../../lattice/lattice.js';
import type { FileRange } from '../../sat/number-lines.js';
import type { MintermText } from '../../view/proof-target.js';

export type Notice =
  | { readonly kind: 'minterm'; readonly minterm: MintermText }
  | { readonly kind: 'case-taken'; readonly variable: number }
  | { readonly kind: 'case-refuted'; readonly variable: number; readonly trace?: FileRange }
  | { readonly kind: 'refuted' };

const BOARD_BYTES = 1 << 20;

export function createBoardMemory(): SharedArrayBuffer {
  return new SharedArrayBuffer(BOARD_BYTES);
}

/** One thread's view. Word 0 counts the words taken; each notice is its length in bytes, and then JSON. */
export class Board {
  private readonly words: Int32Array;
  private readonly bytes: Buffer;
  private readonly byShape: Map<string, Notice[]> = new Map();
  private next: number = 1;

  constructor(memory: SharedArrayBuffer = createBoardMemory()) {
    this.words = new Int32Array(memory);
    this.bytes = Buffer.from(memory);
  }

  /** False when the board is full. */
  post({ rows, cols }: Shape, notice: Notice): boolean {
    const text = Buffer.from(JSON.stringify([`${rows}x${cols}`, notice]));
    const size = 1 + Math.ceil(text.length / 4);
    const at = 1 + Atomics.add(this.words, 0, size);
    if (at + size >= this.words.length) return false;
    this.bytes.set(text, 4 * (at + 1));
    Atomics.store(this.words, at, text.length);
    // Another thread may still be writing an earlier notice, and the caller counts on reading its own.
    while (this.next <= at) this.catchUp();
    return true;
  }

  /** All notices so far about the shape. */
  about({ rows, cols }: Shape): readonly Notice[] {
    this.catchUp();
    return this.byShape.get(`${rows}x${cols}`) ?? [];
  }

  private catchUp(): void {
    for (let length = this.waiting(); length > 0; length = this.waiting()) {
      const start = 4 * (this.next + 1);
      const [name, notice]: [string, Notice] = JSON.parse(this.bytes.toString('utf8', start, start + length));
      if (!this.byShape.get(name)?.push(notice)) this.byShape.set(name, [notice]);
      this.next += 1 + Math.ceil(length / 4);
    }
  }

  private waiting(): number {
    return Atomics.load(this.words, this.next);
  }
}
