import { counted } from '../../../src/formats/text';
import type { FunctionName } from './address';

export function sizeOf({ rows, cols }: { rows: number | null; cols: number | null }): string {
  return rows === null ? '–' : `${rows}×${cols}`;
}

export function numberText(value: number | null | undefined): string {
  return value?.toLocaleString('en') ?? '–';
}

export function secondsText(seconds: number | null | undefined): string {
  if (seconds === null || seconds === undefined) return '–';
  if (seconds < 0.01) return '<0.01 s';
  return `${seconds.toLocaleString('en', { maximumFractionDigits: seconds < 10 ? 2 : seconds < 100 ? 1 : 0 })} s`;
}

export function dateText(instant: string): string {
  return new Date(instant).toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });
}

/** A lattice too large for an exact answer has only a lower bound. */
export function criticalPathText(lattice: {
  criticalPath: number | null;
  criticalPathAtLeast: number;
}): string {
  return String(lattice.criticalPath ?? `≥ ${lattice.criticalPathAtLeast}`);
}

export function functionTitle({ id, label }: FunctionName): string {
  return label ?? `Function ${id}`;
}

export function switchesText(count: number): string {
  return `${numberText(count)} ${count === 1 ? 'switch' : 'switches'}`;
}

/** Such as "4×5 in 3 layers". */
export function wiredSizeOf(size: {
  rows: number | null;
  cols: number | null;
  layerCount: number | null;
}): string {
  return `${sizeOf(size)} in ${counted(size.layerCount ?? 0, 'layer')}`;
}
