// Solvers' proofs are lines of numbers, in files that may not fit in memory.
import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';

const BLOCK_BYTES = 1 << 20;
const [NEWLINE, SPACE, MINUS, DIGIT_0] = Buffer.from('\n -0');

/** The line is `bytes[start]` up to its newline at `bytes[end]`. */
export type LineVisitor = (bytes: Uint8Array, start: number, end: number) => void;

/** Some bytes of a file. By default all. */
export interface FileRange {
  readonly path: string;
  readonly start?: number;
  readonly end?: number;
}

/** Visits the lines that end in a newline, in either direction. */
export function visitLines(part: FileRange, direction: 'forward' | 'backward', visit: LineVisitor): void {
  const file = openSync(part.path, 'r');
  try {
    const { start = 0, end = fstatSync(file).size } = part;
    const size = end - start;
    const forward = direction === 'forward';
    let rest: Buffer = Buffer.alloc(0);
    for (let done = 0; done < size; done += BLOCK_BYTES) {
      const block = Buffer.allocUnsafe(Math.min(BLOCK_BYTES, size - done));
      readSync(file, block, 0, block.length, forward ? start + done : end - done - block.length);
      rest = forward
        ? visitForward(Buffer.concat([rest, block]), visit)
        : visitBackward(Buffer.concat([block, rest]), visit);
    }
    if (!forward) visitForward(rest, visit);
  } finally {
    closeSync(file);
  }
}

function visitForward(bytes: Buffer, visit: LineVisitor): Buffer {
  let start = 0;
  for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, start)) {
    visit(bytes, start, end);
    start = end + 1;
  }
  return bytes.subarray(start);
}

function visitBackward(bytes: Buffer, visit: LineVisitor): Buffer {
  let end = bytes.lastIndexOf(NEWLINE);
  while (end > 0) {
    const before = bytes.lastIndexOf(NEWLINE, end - 1);
    if (before < 0) break;
    visit(bytes, before + 1, end);
    end = before;
  }
  return bytes.subarray(0, end + 1);
}

/** The first `most` numbers of a line. Anything else only separates them. */
export function numbersOf(bytes: Uint8Array, start: number, end: number, most: number = end): number[] {
  const numbers: number[] = [];
  for (let at = start; at < end && numbers.length < most; at++) {
    const first = at;
    let value = 0;
    for (; (bytes[at] - DIGIT_0) >>> 0 <= 9; at++) value = value * 10 + bytes[at] - DIGIT_0;
    if (at > first) numbers.push(bytes[first - 1] === MINUS ? -value : value);
  }
  return numbers;
}

/** Writes a file through a buffer, and without making a string of each number. */
export class LineWriter {
  private readonly file: number;
  private readonly buffer: Buffer = Buffer.allocUnsafe(BLOCK_BYTES);
  private used: number = 0;
  private written: number = 0;

  constructor(readonly path: string) {
    this.file = openSync(path, 'w');
  }

  bytes(source: Uint8Array, start: number = 0, end: number = source.length): void {
    for (let at = start; at < end; at++) {
      if (this.used === BLOCK_BYTES) this.flush();
      this.buffer[this.used++] = source[at];
    }
  }

  /** `head`, and then the numbers, which must fit 32 bits. */
  line(head: string, numbers: readonly number[]): void {
    const { buffer } = this;
    for (let at = 0; at < head.length; at++) this.put(head.charCodeAt(at));
    for (const number of numbers) {
      this.put(SPACE);
      if (number < 0) buffer[this.used++] = MINUS;
      let rest = Math.abs(number) | 0;
      for (let power = 10; power <= rest; power *= 10) this.used++;
      for (let at = this.used++; rest > 0 || at === this.used - 1; rest = (rest / 10) | 0)
        buffer[at--] = DIGIT_0 + (rest % 10);
    }
    this.put(NEWLINE);
  }

  /** Returns the file's length. */
  flush(): number {
    for (let at = 0; at < this.used; ) at += writeSync(this.file, this.buffer, at, this.used - at);
    this.written += this.used;
    this.used = 0;
    return this.written;
  }

  close(): void {
    try {
      this.flush();
    } finally {
      closeSync(this.file);
    }
  }

  /** Leaves room for a number after it. */
  private put(byte: number): void {
    if (this.used > BLOCK_BYTES - 16) this.flush();
    this.buffer[this.used++] = byte;
  }
}
