// Each of these takes a stored hyperterm's JSON, which may be megabytes.
import { type HypertermFormat, writeHyperterm } from '../../formats/hyperterm/write-hyperterm.js';
import type { Hyperterm } from '../../hyperterm/hyperterm.js';
import { printHyperterm } from '../../hyperterm/print.js';
import { substitute, substituteTree } from '../../hyperterm/substitute.js';
import { type GivenFunction, givenFunction } from './read.js';

const MAX_SENT_CHARACTERS = 4_000_000;

export function exportHyperterm(body: string, format: HypertermFormat, labels: readonly string[]): string {
  return writeHyperterm(JSON.parse(body), format, { labels, maxCharacters: MAX_SENT_CHARACTERS });
}

export function modeTerm(body: string, mode: number): string {
  const { inputs, tree, modes }: Hyperterm = JSON.parse(body);
  return printHyperterm({ inputs, tree: substituteTree(tree, modes[mode]) });
}

export function modeFunction(body: string, mode: number): GivenFunction {
  return givenFunction(substitute(JSON.parse(body), mode).fn);
}
