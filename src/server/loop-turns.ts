// Answers are built in slices of the event loop, so that a large one cannot keep a small one waiting.
import { FairQueue } from '../support/fair-queue.js';

const SLICE_MS = 10;

const turns: FairQueue = new FairQueue(1, 1);
let slice: { readonly end: number; readonly over: Promise<void> } | undefined;

export function loopHasTime(): boolean {
  slice ??= {
    end: performance.now() + SLICE_MS,
    over: new Promise((resolve) => {
      setImmediate(() => {
        slice = undefined;
        resolve();
      });
    }),
  };
  return performance.now() < slice.end;
}

/** Resolves when the loop has time again, and every other party that waits has had a turn. */
export function loopTurn(party: string): Promise<void> {
  return turns.run(party, async () => {
    while (!loopHasTime()) await slice?.over;
  });
}
