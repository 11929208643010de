import { once } from 'node:events';
import { areaOf } from '../../lattice/lattice.js';
import { createStopFlag, raiseStopFlag } from '../../support/deadline.js';
import { startThread } from '../../support/start-thread.js';
import type { SynthesisRun } from '../synthesis-run.js';
import type { ProverEvent, ProverTask } from './prover.js';

export interface RunningProver {
  /** Settles when the thread has ended: the run is finished or over, or nothing feasible is left to prove. */
  readonly done: Promise<void>;
  stop(): Promise<void>;
}

const FOLLOW_MILLISECONDS = 20;
/** The part of a run spent on raising the bound when optimality is out of reach. Then search needs the core more. */
const PATIENCE_SHARE = 0.1;

export function applyProverEvent(run: SynthesisRun, event: ProverEvent): void {
  if (event.kind === 'lattice') run.offer(event.lattice);
  else if (event.kind === 'bound') run.raiseBound(event.bound);
  else run.refute(event.refutation);
}

/** Proves on a thread of its own, and reports to the run whenever the caller's event loop turns. */
export function startProver(run: SynthesisRun): RunningProver {
  const { maxDelay, shape, seconds } = run.parameters;
  const bestArea = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const interrupt = createStopFlag();
  const task: ProverTask = {
    fn: run.fn,
    deadline: run.deadline,
    maxDelay,
    shape,
    refuted: run.refuted,
    patienceSeconds: seconds * PATIENCE_SHARE,
    bestArea,
    interrupt,
  };
  const worker = startThread('dist/src/synthesis/proof/prover-thread.js', { workerData: task });
  const follow = (): void => {
    const area = run.best ? areaOf(run.best) : 0;
    if (Atomics.exchange(bestArea, 0, area) !== area) raiseStopFlag(interrupt);
    if (!run.finished && !run.over) return;
    clearInterval(timer);
    void worker.terminate();
  };
  const timer = setInterval(follow, FOLLOW_MILLISECONDS);
  follow();
  worker.on('message', (event: ProverEvent) => {
    try {
      applyProverEvent(run, event);
    } catch (error) {
      worker.emit('error', error);
    }
  });
  const done = once(worker, 'exit')
    .then(() => {})
    .finally(() => {
      clearInterval(timer);
      return worker.terminate();
    });
  // A failure waits for whoever awaits `done` or `stop`, instead of ending the process.
  done.catch(() => {});
  return {
    done,
    stop: async (): Promise<void> => {
      await worker.terminate();
      await done;
    },
  };
}
