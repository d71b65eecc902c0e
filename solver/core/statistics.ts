export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Rounds to significant digits. */
export function significant(value: number, digits = 4): number {
  return Number(value.toPrecision(digits));
}

/** Linear from `low` at `from` to `high` at `to`, and constant beyond. */
export function ramp(value: number, from: number, to: number, low = NaN, high = NaN): number {
  return low + (high - low) * clamp((value - from) / (to - from), 0, 1);
}

/** The lowest of the entries from `from` up to, but not including, `to`. */
export function lowest(series: Float64Array, from = 0, to = series.length): number {
  let least = Infinity;
  for (let index = from; index < to; index++) if (series[index] < least) least = series[index];
  return least;
}

/** Where a series is highest, from `from` on; the first such entry. */
export function indexOfHighest(series: ArrayLike<number>, from = 0): number {
  let best = from;
  for (let index = from + 1; index < series.length; index++) if (series[index] > series[best]) best = index;
  return best;
}

type Score<Item> = (item: Item) => number;

/** Orders items by their first score, highest first; the further scores break ties. */
export function descending<Item>(...scores: Score<Item>[]): (first: Item, second: Item) => number {
  return (first, second) => scores.reduce((order, score) => order || score(second) - score(first) || 0, 0);
}

/** The first item with the highest score; further scores break ties. */
export function highestBy<Item>(items: readonly Item[], ...scores: Score<Item>[]): Item | undefined {
  const order = descending(...scores);
  return items.length > 0 ? items.reduce((best, item) => (order(item, best) < 0 ? item : best)) : undefined;
}

/** Means of every full window: entry i covers entries i to i + window − 1. */
export function runningMeans(series: Float64Array, window: number): Float64Array {
  const means = new Float64Array(Math.max(0, series.length - window + 1));
  let sum = 0;
  for (let index = 0; index < series.length; index++) {
    sum += series[index] - (index >= window ? series[index - window] : 0);
    if (index >= window - 1) means[index - window + 1] = sum / window;
  }
  return means;
}

/** 0.1 + 0.2 becomes 0.3. */
export function withoutRoundingNoise(value: number): number {
  return significant(value, 13);
}
