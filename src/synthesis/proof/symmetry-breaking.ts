// Of all the lattices that mirroring and the function's own symmetries turn into each other, one is enough.
// The first minterm's paths choose among the mirror images. The other symmetries leave that minterm as it is,
// so they keep that choice, and the lex-leader method of Crawford, Ginsberg, Luks and Roy chooses among them.
import { type Cell, inputOf, isConstant, negateCell, ONE, ZERO } from '../../lattice/cell.js';
import type { Path } from '../../lattice/irredundant-paths.js';
import { areaOf, type Shape } from '../../lattice/lattice.js';
import type { ClauseSink } from '../../sat/clause-sink.js';
import { groupBy } from '../../support/group-by.js';
import type { InputSymmetry } from '../../view/input-symmetries.js';

/** `choices[site][cell]` is the variable that puts this cell at this site. */
export type Choices = readonly (readonly number[])[];

type SiteMap = (site: number) => number;

/** With so few rows the columns are independent products, and sorting them does more than mirroring. */
const SORTED_ROWS = 2;
const same = (value: number): number => value;

/** From the middle outwards, since the middle lies on the most paths. */
function siteOrder({ rows, cols }: Shape): number[] {
  const distance = (site: number): number =>
    (Math.floor(site / cols) - (rows - 1) / 2) ** 2 + ((site % cols) - (cols - 1) / 2) ** 2;
  return [...Array(rows * cols).keys()].sort((a, b) => distance(a) - distance(b));
}

/** The lattice, read at `sites`, is no greater than its image. */
function addNoGreater(
  sink: ClauseSink,
  choices: Choices,
  sites: readonly number[],
  source: SiteMap,
  rename: (cell: Cell) => Cell,
): void {
  let unlessDiffered: number[] = [];
  for (const site of sites) {
    const tied = sink.newVariable();
    for (const [cell, chosen] of choices[source(site)].entries()) {
      const image = rename(cell);
      if (source(site) !== site) {
        sink.addClause([...unlessDiffered, -chosen, ...choices[site].slice(0, image + 1)]);
        sink.addClause([...unlessDiffered, -chosen, -choices[site][image], tied]);
      } else if (image < cell) sink.addClause([...unlessDiffered, -chosen]);
      else if (image === cell) sink.addClause([...unlessDiffered, -chosen, tied]);
    }
    unlessDiffered = [-tied];
  }
}

export function breakSymmetries(
  sink: ClauseSink,
  choices: Choices,
  shape: Shape,
  symmetries: readonly InputSymmetry[],
): void {
  const { rows, cols } = shape;
  const order = rows <= SORTED_ROWS ? [...Array(areaOf(shape)).keys()] : siteOrder(shape);
  for (const images of symmetries)
    addNoGreater(sink, choices, order, same, (cell) =>
      isConstant(cell) ? cell : images[inputOf(cell)] ^ (cell & 1),
    );
  if (rows > SORTED_ROWS) return;
  const exchange = (sites: readonly number[], step: number): void =>
    addNoGreater(sink, choices, sites, (site) => site + step, same);
  for (const site of order) {
    if (site + cols < rows * cols) exchange([site], cols);
    if (site < cols - 1) exchange(rows === 2 ? [site, site + cols] : [site], 1);
  }
}

/**
 * Takes a variable for each path that may agree with a minterm, and groups the paths with their mirror images.
 * In the first group where any path agrees, its leader must. Returns the leaders' variables, in order.
 */
export function orderMirrors(
  sink: ClauseSink,
  { rows, cols }: Shape,
  taken: ReadonlyMap<Path, number>,
): number[] {
  if (rows <= SORTED_ROWS) return [];
  const leftRight: SiteMap = (site) => site + cols - 1 - 2 * (site % cols);
  const halfTurn: SiteMap = (site) => rows * cols - 1 - site;
  const mirrors = [same, leftRight, halfTurn, (site: number): number => halfTurn(leftRight(site))];
  const groups = groupBy(
    [...taken].sort(([a], [b]) => a.length - b.length),
    ([path]) => mirrors.map((mirror) => String(path.map(mirror).sort())).sort()[0],
  );
  const leaders: number[] = [];
  for (const [[, leader], ...images] of groups.values()) {
    leaders.push(leader);
    for (const [, image] of images) sink.addClause([-image, ...leaders]);
  }
  return leaders;
}

/**
 * A switch at a plate acts only in series with its inner neighbour. So it need not repeat that literal,
 * where 1 does as well, nor negate it or differ from a 0, where 0 does as well.
 */
export function normalisePlates(sink: ClauseSink, choices: Choices, { rows, cols }: Shape): void {
  if (rows < 3) return;
  for (let col = 0; col < cols; col++) {
    const bottom = (rows - 1) * cols + col;
    for (const [outer, inner] of [
      [choices[col], choices[col + cols]],
      [choices[bottom], choices[bottom - cols]],
    ]) {
      sink.addClause([-inner[ZERO], outer[ZERO]]);
      for (let literal = ONE + 1; literal < inner.length; literal++) {
        sink.addClause([-inner[literal], -outer[literal]]);
        sink.addClause([-inner[literal], -outer[negateCell(literal)]]);
      }
    }
  }
}
