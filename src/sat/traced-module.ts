// `cadical-wasm` has no call for proofs, but CaDiCaL traces to a file when a variable of its environment asks.
// So we stand in for that environment and that file. The build's imports have minified names: keep it pinned.
import { type CadicalModule, createModule } from 'cadical-wasm';
import { keepSolverCompiled } from './keep-compiled.js';
import type { LineWriter } from './number-lines.js';

const IMPORT = { module: 'a', environSizes: 'p', environ: 'o', open: 'c', write: 'e', close: 'a' } as const;
const ENVIRONMENT = Buffer.from('CADICAL_LIDRUP_TRACE=trace\0');
const TRACE_DESCRIPTOR = 9;

/** A module for one solver, which writes each clause that it is given or derives to `trace`, in LIDRUP. */
export async function tracedModule(trace: LineWriter): Promise<CadicalModule> {
  const compiled = await keepSolverCompiled();
  let memory: WebAssembly.Memory;
  let heap = Buffer.alloc(0);
  // A view is emptied when the memory grows.
  const bytes = (): Buffer => {
    if (heap.length === 0) heap = Buffer.from(memory.buffer);
    return heap;
  };
  const system = {
    [IMPORT.environSizes]: (countAt: number, sizeAt: number): number => {
      bytes().writeUInt32LE(1, countAt);
      bytes().writeUInt32LE(ENVIRONMENT.length, sizeAt);
      return 0;
    },
    [IMPORT.environ]: (listAt: number, textAt: number): number => {
      bytes().writeUInt32LE(textAt, listAt);
      bytes().set(ENVIRONMENT, textAt);
      return 0;
    },
    [IMPORT.open]: (): number => TRACE_DESCRIPTOR,
    [IMPORT.close]: (): number => 0,
    [IMPORT.write]: (descriptor: number, piecesAt: number, pieces: number, writtenAt: number): number => {
      let written = 0;
      for (let at = piecesAt; at < piecesAt + 8 * pieces; at += 8) {
        const [start, length] = [bytes().readUInt32LE(at), heap.readUInt32LE(at + 4)];
        if (descriptor === TRACE_DESCRIPTOR) trace.bytes(heap, start, start + length);
        written += length;
      }
      bytes().writeUInt32LE(written, writtenAt);
      return 0;
    },
  };
  return createModule({
    instantiateWasm: (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void => {
      const instance = new WebAssembly.Instance(compiled, {
        [IMPORT.module]: { ...imports[IMPORT.module], ...system },
      });
      memory = Object.values(instance.exports).find(
        (each) => each instanceof WebAssembly.Memory,
      ) as WebAssembly.Memory;
      done(instance);
    },
  });
}
