// What the commands run on a thread of their own.

import { type SynthesisOptions, type SynthesisResult, synthesize } from '../buildable/synthesize.js';
import { counted } from '../formats/text.js';
import { areaOf, type Lattice } from '../lattice/lattice.js';
import type { Layout } from '../layout/layout.js';
import { type RouteOptions, type RouteResult, route } from '../layout/route.js';
import type { AnyFunction } from '../logic/wide-function.js';
import type { Member } from '../support/team.js';
import { dualProductOf } from '../synthesis/constructions/dual-product.js';
import type { SynthesisEvent } from '../synthesis/run-types.js';
import { layoutSummary } from './print-layout.js';
import type { Progress } from './stoppable-thread.js';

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

export async function synthesizeTask(
  { fn, options, certificate }: SynthesisTask,
  { report, stopFlag }: Member<Progress>,
): Promise<SynthesisResult> {
  const onEvent = (event: SynthesisEvent): void => report([event.seconds, progressOf(event)]);
  const onLayout = (layout: Layout, seconds: number): void =>
    report([seconds, `wired ${layoutSummary(layout)}`]);
  if (certificate === undefined) return synthesize(fn, { ...options, stopFlag, onEvent, onLayout });
  const { synthesizeCertified } = await import('../synthesis/certificate/synthesize-certified.js');
  return synthesizeCertified(fn, certificate, { ...options, stopFlag, onEvent });
}

/** By default it wires the function's dual-product lattice. */
export function routeTask(
  { fn, lattice, options }: { fn: AnyFunction; lattice?: Lattice; options: RouteOptions },
  { report, stopFlag }: Member<Progress>,
): Promise<RouteResult> {
  const onLayout = ({ layers }: Layout, seconds: number): void =>
    report([seconds, `found ${counted(layers.length, 'layer')}`]);
  return route(fn, lattice ?? dualProductOf(fn), { ...options, stopFlag, onLayout });
}
