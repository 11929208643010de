// An instance of the WebAssembly in `cadical-wasm`. The package's own loader is asynchronous, where verifying is
// not, and has no call for proofs. CaDiCaL traces to a file when its environment asks, so we stand in for both.
// The build's imports and exports have minified names: keep its version pinned.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { LineWriter } from './number-lines.js';

const EXPORTS = {
  memory: 'w',
  construct: 'x',
  init: 'z',
  release: 'A',
  setOption: 'D',
  limit: 'E',
  add: 'G',
  assume: 'H',
  solve: 'I',
  value: 'K',
  failed: 'L',
  setTerminate: 'R',
  freeze: 'T',
  malloc: 'aa',
  table: 'fa',
} as const;

type Calls = Record<Exclude<keyof typeof EXPORTS, 'memory' | 'table'>, (...args: number[]) => number>;

const TRACE_VARIABLE = Buffer.from('CADICAL_LIDRUP_TRACE=trace\0');
const TRACE_DESCRIPTOR = 9;
const PAGE_BYTES = 2 ** 16;
const MAX_HEAP_BYTES = 2 ** 31;
const NO_SUCH_CALL = 52;

/** A table takes only WebAssembly's own functions. This module exports as `f` the i32 → i32 that it imports as `m.f`. */
const CALLBACK_MODULE = Buffer.from(
  '0061736d0100000001060160017f017f020701016d0166000007050101660000',
  'hex',
);

let compiled: WebAssembly.Module | undefined;

/**
 * V8 shares a module's optimized code among threads for as long as one of them holds the module.
 * A process that starts many threads calls this first, or each would optimize the solver again.
 */
export function compiledSolver(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(
    readFileSync(createRequire(import.meta.url).resolve('cadical-wasm/cadical.wasm')),
  );
  return compiled;
}

export class Cadical {
  /** The C interface, whose calls take a solver's address first. */
  readonly calls: Calls & { readonly memory: WebAssembly.Memory; readonly table: WebAssembly.Table };
  /** For `setTerminate`: the address of a function that asks `mustStop`. */
  readonly terminator: number;
  mustStop: () => boolean = () => false;
  private view: Buffer = Buffer.alloc(0);
  private readonly nameAt: number;

  /** With `trace`, it is for one solver, which writes there each clause that it is given or derives, in LIDRUP. */
  constructor(private readonly trace?: LineWriter) {
    const module = compiledSolver();
    const absent = WebAssembly.Module.imports(module).map(({ name }) => [name, (): number => -NO_SUCH_CALL]);
    const { exports } = new WebAssembly.Instance(module, {
      a: { ...Object.fromEntries(absent), ...this.system() },
    });
    this.calls = Object.fromEntries(
      Object.entries(EXPORTS).map(([name, short]) => [name, exports[short]]),
    ) as Cadical['calls'];
    this.calls.construct();
    this.nameAt = this.calls.malloc(64);
    const callback = new WebAssembly.Instance(new WebAssembly.Module(CALLBACK_MODULE), {
      m: { f: (): number => Number(this.mustStop()) },
    });
    this.terminator = this.calls.table.grow(1);
    this.calls.table.set(this.terminator, callback.exports.f);
  }

  get heap(): Buffer {
    // A view is emptied when the memory grows.
    if (this.view.length === 0) this.view = Buffer.from(this.calls.memory.buffer);
    return this.view;
  }

  /** The address of an option's name as a C string, until the next call. */
  name(text: string): number {
    this.heap.write(`${text}\0`, this.nameAt, 64);
    return this.nameAt;
  }

  private system(): Record<string, (...args: number[]) => number> {
    const environment = this.trace ? TRACE_VARIABLE : Buffer.alloc(0);
    const put = (at: number, value: number): number => {
      this.heap.writeUInt32LE(value, at);
      return 0;
    };
    const abort = (): never => {
      throw new WebAssembly.RuntimeError('The solver gave up.');
    };
    return {
      // A C++ exception, abort and exit.
      d: abort,
      v: abort,
      q: abort,
      // The clock, the heap's limit and its growth.
      k: Date.now,
      n: () => MAX_HEAP_BYTES,
      u: (bytes) => this.grow(bytes >>> 0),
      // The environment's size and text.
      p: (countAt, sizeAt) => put(countAt, this.trace ? 1 : 0) + put(sizeAt, environment.length),
      o: (listAt, textAt) => {
        environment.copy(this.heap, textAt);
        return this.trace ? put(listAt, textAt) : 0;
      },
      // Opening, closing, describing and writing a file.
      c: () => TRACE_DESCRIPTOR,
      a: () => 0,
      s: () => NO_SUCH_CALL,
      e: (descriptor, piecesAt, pieces, writtenAt) =>
        put(writtenAt, this.write(descriptor, piecesAt, pieces)),
    };
  }

  private grow(bytes: number): number {
    if (bytes >= MAX_HEAP_BYTES) return 0;
    const { length } = this.heap;
    const wanted = Math.min(MAX_HEAP_BYTES - PAGE_BYTES, Math.max(bytes, length * 1.2));
    this.calls.memory.grow(Math.ceil((wanted - length) / PAGE_BYTES));
    return 1;
  }

  private write(descriptor: number, piecesAt: number, pieces: number): number {
    const { heap } = this;
    let written = 0;
    for (let at = piecesAt; at < piecesAt + 8 * pieces; at += 8) {
      const [start, length] = [heap.readUInt32LE(at), heap.readUInt32LE(at + 4)];
      if (descriptor === TRACE_DESCRIPTOR) this.trace?.bytes(heap, start, start + length);
      written += length;
    }
    return written;
  }
}
