import { badInput } from './atlas-error.js';

export interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
}

export function checkedNumber(label: string, value: number, { min, max, whole }: NumberRange): number {
  if ((whole ? Number.isInteger(value) : Number.isFinite(value)) && value >= min && value <= max)
    return value;
  const shown = typeof value === 'string' ? JSON.stringify(value) : value;
  throw badInput(
    `${label} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}, but it is ${shown}.`,
  );
}
