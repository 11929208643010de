import type * as Plot from '@observablehq/plot';

/** An axis of counts has no tick between two whole numbers. */
export function wholeTicks(low: number, high: number, most: number = 6): number[] {
  const rough = Math.max(1, (high - low) / most);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => (first + at) * step);
}

/** An axis for some counts, with a little room on either side of them. */
export function countAxis(label: string, counts: readonly number[]): Plot.ScaleOptions {
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  const margin = Math.max(1, (most - least) / 10);
  const [low, high] = [Math.max(0, least - margin), most + margin];
  return { label, domain: [low, high], ticks: wholeTicks(low, high), tickFormat: ',d' };
}

/** The roundest ticks of which there are at least four, for a span of any number of decades. */
function logTicks(low: number, high: number): number[] {
  const firstDecade = Math.floor(Math.log10(low));
  const decades = Array.from(
    { length: Math.ceil(Math.log10(high)) - firstDecade + 1 },
    (_, at) => 10 ** (firstDecade + at),
  );
  const choices = [
    [1],
    [1, 2, 5],
    [1, 1.5, 2, 3, 5, 7],
    [1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 4, 5, 6, 7, 8, 9],
    [1, 1.05, 1.1, 1.15, 1.2, 1.3],
  ].map((factors) =>
    decades
      .flatMap((decade) => factors.map((factor) => factor * decade))
      .filter((tick) => tick >= low && tick <= high),
  );
  return (
    choices.find((ticks) => ticks.length >= 4) ?? choices.reduce((a, b) => (b.length > a.length ? b : a))
  );
}

/** A logarithmic axis that spans the values, and `room` times more at either end. */
export function logAxis(label: string, values: readonly number[], room: number = 1): Plot.ScaleOptions {
  const [low, high] = [Math.min(...values) / room, Math.max(...values) * room];
  const tickFormat = (tick: number): string =>
    tick.toLocaleString('en', { notation: tick >= 1e5 ? 'compact' : 'standard' });
  return { type: 'log', label, domain: [low, high], ticks: logTicks(low, high), tickFormat };
}
