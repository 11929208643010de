// The second stage of arranging: anneal line order and literals together against the wire estimate.
import { type Random, randomBelow } from '../../support/random.js';
import type { Arrangement, Freedom } from '../freedom.js';
import { TUNING } from './tuning.js';
import { WireEstimate } from './wire-estimate.js';

function copyOf({ rowOrder, colOrder, cells }: Arrangement): Arrangement {
  return { rowOrder: rowOrder.slice(), colOrder: colOrder.slice(), cells: cells.slice() };
}

function overwrite(target: Arrangement, source: Arrangement): void {
  target.rowOrder.set(source.rowOrder);
  target.colOrder.set(source.colOrder);
  target.cells.set(source.cells);
}

function reverse(order: Int32Array, first: number, last: number): void {
  for (let low = first, high = last; low < high; low++, high--) {
    const line = order[low];
    order[low] = order[high];
    order[high] = line;
  }
}

/** Reverses a stretch of lines, or moves a few lines from one end of it to the other. */
function moveLines(order: Int32Array, random: Random): void {
  const first = randomBelow(random, order.length - 1);
  const last = first + 1 + Math.floor(random() ** 2 * (order.length - 1 - first));
  reverse(order, first, last);
  if (random() < 0.4) return;
  const moved = 1 + Math.floor(random() ** 3 * (last - first));
  const split = random() < 0.5 ? first + moved : last + 1 - moved;
  reverse(order, first, split - 1);
  reverse(order, split, last);
}

/** Gives a cell another literal, and perhaps also the cells after it in its row or column that allow it. */
function changeLiteral({ choices }: Freedom, trial: Arrangement, at: number, random: Random): void {
  const { rowOrder, colOrder, cells } = trial;
  const cols = colOrder.length;
  const others = choices[at].filter((literal) => literal !== cells[at]);
  const literal = others[randomBelow(random, others.length)];
  const [top, left] = [rowOrder.indexOf(Math.floor(at / cols)), colOrder.indexOf(at % cols)];
  const extent = (): number => (random() < 0.5 ? 1 : 2 + randomBelow(random, 4));
  const [bottom, right] = [Math.min(rowOrder.length, top + extent()), Math.min(cols, left + extent())];
  for (let row = top; row < bottom; row++) {
    for (let col = left; col < right; col++) {
      const cell = rowOrder[row] * cols + colOrder[col];
      if (choices[cell].includes(literal)) cells[cell] = literal;
    }
  }
}

/** `effort` scales the number of moves. */
export function shortenWires(
  freedom: Freedom,
  start: Arrangement,
  { heat, effort }: { heat: number; effort: number },
  random: Random,
  isOver: () => boolean,
): Arrangement {
  const { rows, cols, cells } = freedom.lattice;
  const open = [...freedom.choices.keys()].filter((at) => freedom.choices[at].length > 1);
  const wanted = TUNING.movesPerLinePair * (rows * rows + cols * cols + open.length);
  const moves = effort * Math.min(wanted, TUNING.maxAnnealingWork / cells.length);
  // With too few moves to cool down again, heat would only undo the first stage.
  const hottest = Math.max(
    TUNING.finalTemperature,
    heat * Math.sqrt(((rows + cols) / 2) * Math.min(1, moves / wanted)),
  );
  const literalShare = Math.min(0.5, open.length / (open.length + 4 * (rows + cols)));
  const estimate = new WireEstimate(freedom.lattice);
  const [current, trial] = [copyOf(start), copyOf(start)];
  let cost = estimate.of(current);
  for (let move = 0; move < moves && (move % 32 !== 0 || !isOver()); move++) {
    if (random() < literalShare)
      changeLiteral(freedom, trial, open[randomBelow(random, open.length)], random);
    else {
      const order = random() * (rows + cols) < rows ? trial.rowOrder : trial.colOrder;
      if (order.length > 1) moveLines(order, random);
    }
    const trialCost = estimate.of(trial);
    const temperature = hottest * (TUNING.finalTemperature / hottest) ** (move / moves);
    if (trialCost - cost <= -temperature * Math.log(random())) {
      cost = trialCost;
      overwrite(current, trial);
    } else overwrite(trial, current);
  }
  return current;
}
