import { type SynthesisOptions, type SynthesisResult, synthesize } from '../buildable/synthesize.js';
import { areaOf } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { SynthesisEvent } from '../synthesis/run-types.js';
import { layoutSummary } from './print-layout.js';
import { serveStoppable } from './stoppable-thread.js';

export interface SynthesisTask {
  readonly fn: AnyFunction;
  readonly options: SynthesisOptions;
  /** The folder for certificates, if they are wanted. */
  readonly certificate?: string;
}

function progressOf(event: SynthesisEvent): string {
  if (event.kind === 'bound') return `lower bound ${event.bound.area}`;
  if (event.kind === 'refutation') return `${event.refutation.rows}×${event.refutation.cols} is impossible`;
  return `found ${event.lattice.rows}×${event.lattice.cols} = ${areaOf(event.lattice)}`;
}

await serveStoppable<SynthesisTask, SynthesisResult>(async ({ fn, options, certificate }, stopFlag, show) => {
  const onEvent = (event: SynthesisEvent): void => show(progressOf(event), event.seconds);
  const onLayout = (layout: Layout, seconds: number): void => show(`wired ${layoutSummary(layout)}`, seconds);
  if (certificate === undefined) return synthesize(fn, { ...options, stopFlag, onEvent, onLayout });
  const { synthesizeCertified } = await import('../synthesis/certificate/synthesize-certified.js');
  return synthesizeCertified(fn, certificate, { ...options, stopFlag, onEvent });
});
