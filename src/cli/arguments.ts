// Parsers for option values. Commander puts the option's name before their messages.
import { InvalidArgumentError } from 'commander';
import type { Shape } from '../lattice/lattice.js';

export function wholeNumber(least: number): (text: string) => number {
  return (text: string): number => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

export function positiveNumber(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

export function shapeArgument(text: string): Shape {
  const sides = /^([1-9]\d*)[x×]([1-9]\d*)$/i.exec(text);
  if (!sides) throw new InvalidArgumentError('It must be rows by columns, such as 4x5.');
  return { rows: Number(sides[1]), cols: Number(sides[2]) };
}

/** For an option that may be given several times. */
export function collected(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function nameList(text: string): string[] {
  return text.trim().split(/[\s,]+/);
}
