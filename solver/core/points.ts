import { InputError, message, type Subject } from './input-error.ts';
import { lastAtOrBelow } from './signal.ts';
import { quote } from './wording.ts';

/** Throws unless `xs` never falls. `rowName` words an index for the message. */
export function checkRising(xs: ArrayLike<number>, what: string, rowName: (row: number) => Subject): void {
  for (let row = 0; row < xs.length; row++) {
    if (!Number.isFinite(xs[row]))
      throw new InputError(message`${rowName(row)} has ${what} = ${xs[row]}; it must be a number.`);
    if (xs[row] < xs[row - 1]) {
      throw new InputError(
        message`${rowName(row)} has ${what} = ${quote(xs[row])} after ${quote(xs[row - 1])}; the rows must be sorted by rising ${what}.`,
      );
    }
  }
}

/** Straight lines through the points; the end values hold beyond the ends. */
export function interpolateLinearly(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const row = lastAtOrBelow(xs, x);
  if (x <= xs[row] || row === xs.length - 1) return ys[row];
  return ys[row] + ((ys[row + 1] - ys[row]) * (x - xs[row])) / (xs[row + 1] - xs[row]);
}

/** The area under those lines from `from` to `to`. */
export function integrateLinearly(xs: readonly number[], ys: readonly number[], from: number, to: number): number {
  const edges = [from, ...xs.filter((x) => x > from && x < to), to];
  return edges
    .slice(1)
    .reduce((area, x, at) => area + (x - edges[at]) * interpolateLinearly(xs, ys, (x + edges[at]) / 2), 0);
}
