import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { areaOf } from '../../lattice/lattice.js';
import { sameRefutation } from '../../lattice/lower-bound.js';
import { createStopFlag, raiseStopFlag, type StopFlag } from '../../support/deadline.js';
import { startThread } from '../../support/start-thread.js';
import { withPrimes } from '../../wide/primes.js';
import type { SynthesisRun } from '../synthesis-run.js';
import { createBoardMemory } from './board.js';
import type { ProverEvent, ProverTask } from './prover.js';

export interface RunningProver {
  /** Settles when the threads have ended: the run is finished or over, or nothing feasible is left to prove. */
  readonly done: Promise<void>;
  /** Adds threads, which share each shape with the first. */
  hire(count: number): void;
  stop(): Promise<void>;
}

const FOLLOW_MILLISECONDS = 20;
/** The part of a run spent on raising the bound when optimality is out of reach. Then search needs the core more. */
const PATIENCE_SHARE = 0.1;

export function applyProverEvent(run: SynthesisRun, event: ProverEvent): void {
  if (event.kind === 'lattice') run.offer(event.lattice);
  else if (event.kind === 'bound') run.raiseBound(event.bound);
  // Two threads may finish one shape at once.
  else if (!run.refuted.some((known) => sameRefutation(known, event.refutation))) {
    if (event.evidence) run.hooks.tracing?.keep(event.refutation, event.evidence);
    run.refute(event.refutation);
  }
}

/** Proves on a thread of its own, and reports to the run whenever the caller's event loop turns. */
export function startProver(run: SynthesisRun): RunningProver {
  const { maxDelay, shape, seconds } = run.parameters;
  const bestArea = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const shared: ProverTask = {
    fn: withPrimes(run.fn),
    deadline: run.deadline,
    maxDelay,
    shape,
    refuted: run.refuted,
    patienceSeconds: seconds * PATIENCE_SHARE,
    bestArea,
    board: createBoardMemory(),
    traceFolder: run.hooks.tracing?.folder,
  };
  const workers: Worker[] = [];
  const interrupts: StopFlag[] = [];
  const hire = (count: number): void => {
    for (let added = 0; added < count; added++) {
      const interrupt = createStopFlag();
      const worker = startThread('dist/src/synthesis/proof/prover-thread.js', {
        workerData: { ...shared, interrupt, isHelper: workers.length > 0 },
      });
      worker.on('message', (event: ProverEvent) => {
        try {
          applyProverEvent(run, event);
        } catch (error) {
          worker.emit('error', error);
        }
      });
      // The first thread's end is the end of all.
      if (workers.length > 0) worker.on('error', (error) => workers[0].emit('error', error));
      workers.push(worker);
      interrupts.push(interrupt);
    }
  };
  const terminate = (): Promise<unknown> => Promise.all(workers.map((worker) => worker.terminate()));
  const follow = (): void => {
    const area = run.best ? areaOf(run.best) : 0;
    if (Atomics.exchange(bestArea, 0, area) !== area) interrupts.forEach(raiseStopFlag);
    if (!run.finished && !run.over) return;
    clearInterval(timer);
    void terminate();
  };
  hire(1);
  const timer = setInterval(follow, FOLLOW_MILLISECONDS);
  follow();
  const done = once(workers[0], 'exit')
    .then(() => {})
    .finally(() => {
      clearInterval(timer);
      return terminate();
    });
  // A failure waits for whoever awaits `done` or `stop`, instead of ending the process.
  done.catch(() => {});
  return {
    done,
    hire,
    stop: async (): Promise<void> => {
      await terminate();
      await done;
    },
  };
}
