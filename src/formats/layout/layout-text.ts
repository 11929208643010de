// A layout at one character a site. After `inputs`, a to z stand for those inputs and A to Z for their
// negations, and a dot is a free site. Past 26 inputs a site takes two characters: aa, ab and so on.
// Layer 1 is left out when it holds the switches and nothing else.

import { type Cell, inputOf, isConstant, isNegated, literalCell, ONE, ZERO } from '../../lattice/cell.js';
import { type Lattice, MAX_CELLS } from '../../lattice/lattice.js';
import { rowsOf } from '../../layout/freedom.js';
import { FREE, type Layout, literalsAmong, maxLayersFor, switchSites } from '../../layout/layout.js';
import { MAX_WIDE_INPUTS } from '../../logic/wide-function.js';
import { AtlasError } from '../../support/atlas-error.js';
import { checkLimit } from '../limits.js';
import { contentLines, counted, type Line, parseError, quoted, wordsOf } from '../text.js';

const LETTERS: string = 'abcdefghijklmnopqrstuvwxyz';

function widthFor(inputs: readonly string[]): number {
  return inputs.length > LETTERS.length ? 2 : 1;
}

function lettersOf(literal: Cell, width: number): string {
  const input = inputOf(literal);
  const letters = (LETTERS[Math.floor(input / LETTERS.length)] + LETTERS[input % LETTERS.length]).slice(
    -width,
  );
  return isNegated(literal) ? letters.toUpperCase() : letters;
}

/** The text form, which `readLayoutText` reads back. */
export function layoutText({ lattice, layers }: Layout, inputs: readonly string[]): string {
  const width = widthFor(inputs);
  const block = (heading: string, cells: Uint8Array, constants: string): string[] => [
    heading,
    ...rowsOf({ ...lattice, cells }).map((row) =>
      Array.from(row, (cell) =>
        isConstant(cell) ? constants[cell].repeat(width) : lettersOf(cell, width),
      ).join(''),
    ),
  ];
  const switches = switchSites(lattice);
  const isImplied = (sites: Uint8Array, index: number): boolean =>
    index === 0 && sites.every((site, at) => site === switches[at]);
  return [
    ['inputs', ...inputs].join(' '),
    ...block('layer 0', lattice.cells, '01'),
    ...layers.flatMap((sites, index) =>
      isImplied(sites, index) ? [] : block(`layer ${index + 1}`, sites, '.'),
    ),
    '',
  ].join('\n');
}

interface Block {
  readonly heading: Line;
  readonly level: number;
  readonly rows: Line[];
}

function blocksOf(lines: readonly Line[]): Block[] {
  const blocks: Block[] = [];
  for (const line of lines) {
    const level = Number(/^layer\s+(\d+)$/.exec(line.text)?.[1]);
    const last = blocks.at(-1);
    const expected = last ? last.level + 1 : 0;
    if (last && Number.isNaN(level)) last.rows.push(line);
    else if (level === expected || (level === 2 && expected === 1))
      blocks.push({ heading: line, level, rows: [] });
    else throw parseError(line.number, `expected "layer ${expected}".`);
  }
  return blocks;
}

function readBlock(block: Block, rows: number, cols: number, codes: ReadonlyMap<string, Cell>): Uint8Array {
  const [{ length: width }] = codes.keys();
  if (block.rows.length !== rows)
    throw parseError(
      block.heading.number,
      `this layer has ${counted(block.rows.length, 'row')}, not ${rows}.`,
    );
  const sites = new Uint8Array(rows * cols);
  for (const [row, { number, text }] of block.rows.entries()) {
    const marks = text.match(new RegExp(`.{1,${width}}`, 'gu')) ?? [];
    if (marks.length !== cols)
      throw parseError(number, `this row has ${counted(marks.length, 'site')}, not ${cols}.`);
    for (const [col, mark] of marks.entries()) {
      const code = codes.get(mark);
      if (code === undefined)
        throw parseError(number, `${quoted(mark)} stands for none of the function's inputs.`);
      sites[row * cols + col] = code;
    }
  }
  return sites;
}

/** The result indexes `inputs`, which are matched by name. It is neither verified nor checked. */
export function readLayoutText(text: string, inputs: readonly string[]): Layout {
  const [header, ...lines] = contentLines(text);
  const [keyword, ...names] = wordsOf(header?.text ?? '');
  if (keyword !== 'inputs') throw parseError(header?.number ?? 1, 'expected "inputs" and their names.');
  checkLimit(names.length, MAX_WIDE_INPUTS, 'inputs in a layout');
  const width = widthFor(names);
  const letters = names.flatMap((name, own) =>
    (inputs.includes(name) ? [false, true] : []).map((negated): [string, Cell] => [
      lettersOf(literalCell(own, negated), width),
      literalCell(inputs.indexOf(name), negated),
    ]),
  );
  const [switches, ...wiring] = blocksOf(lines);
  if (!switches?.rows.length) throw new AtlasError('PARSE_ERROR', 'The layout has no cells.');
  const [rows, cols] = [switches.rows.length, Math.ceil(switches.rows[0].text.length / width)];
  checkLimit(rows * cols, MAX_CELLS, 'cells');
  const cells = readBlock(
    switches,
    rows,
    cols,
    new Map([...letters, ['0'.repeat(width), ZERO], ['1'.repeat(width), ONE]]),
  );
  const lattice: Lattice = { rows, cols, cells };
  checkLimit(wiring.at(-1)?.level ?? 0, maxLayersFor(lattice), `layers for a ${rows}×${cols} lattice`);
  const layers = wiring.map((block) =>
    readBlock(block, rows, cols, new Map([...letters, ['.'.repeat(width), FREE]])),
  );
  const impliesFirst = wiring.length > 0 ? wiring[0].level === 2 : literalsAmong(cells).length > 0;
  return { lattice, layers: impliesFirst ? [switchSites(lattice), ...layers] : layers };
}
