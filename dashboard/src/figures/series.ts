// How a set of results is drawn. What was verified is solid, and what a paper claims is hollow and dashed.
import * as Plot from '@observablehq/plot';

export interface Series {
  readonly name: string;
  readonly colour: string;
  readonly symbol: Plot.SymbolName;
  readonly claimed: boolean;
}

const SYMBOLS: readonly Plot.SymbolName[] = [
  'circle',
  'square',
  'triangle',
  'diamond',
  'star',
  'cross',
  'wye',
];
const COLOURS: number = 6;

/** Seven symbols and six colours, so that a pair repeats only after 42 series. */
export function seriesAt(index: number, name: string, claimed: boolean = false): Series {
  return {
    name,
    claimed,
    colour: `var(--series-${index % COLOURS})`,
    symbol: SYMBOLS[index % SYMBOLS.length],
  };
}

export function dotStyle({ colour, symbol, claimed }: Series): Plot.DotOptions {
  return { symbol, r: 4, stroke: colour, strokeWidth: 1.4, fill: claimed ? 'var(--surface)' : colour };
}

export function lineStyle({ colour, claimed }: Series): Plot.MarkOptions {
  return { stroke: colour, strokeWidth: 1.7, strokeDasharray: claimed ? '5 4' : undefined };
}

const [LINE_HEIGHT, CHARACTER_WIDTH, SWATCH] = [19, 6.4, 38];

/** The key is part of the drawing, so that a saved chart has it. It wraps in the top margin. */
export function legend(
  series: readonly Series[],
  width: number,
): { height: number; marks: (top: number) => Plot.Markish } {
  let [left, line] = [0, 0];
  const places = series.map(({ name }) => {
    const length = SWATCH + name.length * CHARACTER_WIDTH;
    if (left > 0 && left + length > width) [left, line] = [0, line + 1];
    left += length;
    return { dx: left - length + 5, down: line * LINE_HEIGHT + 9 };
  });
  const marks = (top: number): Plot.Markish =>
    series.map((one, at) => {
      const { dx, down } = places[at];
      const place = { frameAnchor: 'top-left', dy: down - top } as const;
      return [
        Plot.dot([0], { ...dotStyle(one), ...place, dx }),
        Plot.text([one.name], { ...place, dx: dx + 11, textAnchor: 'start', lineAnchor: 'middle' }),
      ];
    });
  return { height: series.length === 0 ? 0 : (line + 1) * LINE_HEIGHT + 6, marks };
}
