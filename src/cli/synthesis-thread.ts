import { areaOf } from '../lattice/lattice.js';
import type { BooleanFunction } from '../logic/boolean-function.js';
import type { SynthesisEvent } from '../synthesis/algorithm.js';
import { type SynthesisOptions, type SynthesisResult, synthesize } from '../synthesis/synthesize.js';
import { serveStoppable } from './stoppable-thread.js';

export interface SynthesisTask {
  readonly fn: BooleanFunction;
  readonly options: SynthesisOptions;
}

function progressOf(event: SynthesisEvent): string {
  if (event.kind === 'bound') return `lower bound ${event.bound.area}`;
  if (event.kind === 'refutation') return `${event.refutation.rows}×${event.refutation.cols} is impossible`;
  return `found ${event.lattice.rows}×${event.lattice.cols} = ${areaOf(event.lattice)}`;
}

await serveStoppable<SynthesisTask, SynthesisResult>(({ fn, options }, stopFlag, show) =>
  synthesize(fn, { ...options, stopFlag, onEvent: (event) => show(progressOf(event), event.seconds) }),
);
