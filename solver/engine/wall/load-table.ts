import { SECONDS_PER_HOUR } from '../../core/constants.ts';
import { InputError, message } from '../../core/input-error.ts';
import { LIMITS } from '../../core/limits.ts';
import { lastAtOrBelow, type Series, type Signal } from '../../core/signal.ts';
import { LOAD_ROW_SIZE } from './kernel-layout.ts';

/** A signal as parabolas over seconds, in the kernel's rows. */
export interface LoadTable {
  rows: Float64Array;
  /** The rows from this one on come again every `period` seconds, which is infinite if they do not. */
  repeatRow: number;
  period: number;
}

/** s: a briefer row of a series is left out, and so becomes a jump. */
export const SHORTEST_ROW = 1e-3;
/** A long load is laid out so many rows at a time. */
const ROWS_AT_A_TIME = 512;
/** A formula is cut into pieces of at most an hour, and into at least this many. */
const FEWEST_PIECES = 256;
/** s. */
const SHORTEST_PIECE = 0.01;
/** Where a piece is checked against its formula: at no simple fraction, which a periodic load could hide behind. */
const CHECKS = [0.2113, 0.7639];

/** The doubles that so many rows of a series may take. */
export function roomFor(rowCount: number): number {
  return (rowCount + 1) * LOAD_ROW_SIZE;
}

/** Writes into `room`, which must hold zeros. `unit` multiplies the values. */
export function tabulateSeries(series: Series, unit: number, room: Float64Array): LoadTable {
  const { hours, repeatHours = Infinity } = series;
  const rows = seriesRows(room, series, unit, 0, hours.length);
  return { rows, repeatRow: hours[0] > 0 ? 1 : 0, period: repeatHours * SECONDS_PER_HOUR };
}

/** For the series' rows from `from` up to `to`, in the round that begins at `roundStart` [h]. */
function seriesRows(
  rows: Float64Array,
  series: Series,
  unit: number,
  from: number,
  to: number,
  roundStart = 0,
): Float64Array {
  const { kind, hours, values, repeatHours = Infinity } = series;
  // The first value holds until the first time.
  const first = from === 0 && roundStart === 0 && hours[0] > 0 ? LOAD_ROW_SIZE : 0;
  rows[1] = values[0] * unit;
  let end = first;
  for (let row = from; row < to; row++) {
    const isLast = row === hours.length - 1;
    const span = ((isLast ? hours[0] + repeatHours : hours[row + 1]) - hours[row]) * SECONDS_PER_HOUR;
    if (span <= 0 || (end > first && span < SHORTEST_ROW)) continue;
    const value = values[row] * unit;
    const slope = kind === 'step' ? 0 : (values[isLast ? 0 : row + 1] * unit - value) / span;
    // A row that changes nothing would only end a step for no reason.
    if (end > first && slope === 0 && rows[end - 2] === 0 && rows[end - 3] === value) continue;
    rows[end] = (roundStart + hours[row]) * SECONDS_PER_HOUR;
    rows[end + 1] = value;
    rows[end + 2] = slope;
    end += LOAD_ROW_SIZE;
  }
  return rows.subarray(0, end);
}

/** A signal's rows from t = 0 on, a stretch at a time. `tolerance` is the error allowed to a formula, as a share of its range. */
export function* stretchesOf(
  signal: Signal,
  unit: number,
  durationHours: number,
  tolerance: number,
): Generator<Float64Array, void> {
  if (signal.kind === 'function')
    return yield* formulaRows((seconds) => unit * signal.at(seconds / SECONDS_PER_HOUR), durationHours, tolerance);
  const { hours, repeatHours = Infinity } = signal;
  for (let roundStart = 0; roundStart <= durationHours; roundStart += repeatHours) {
    for (let from = roundStart === 0 ? lastAtOrBelow(hours, 0) : 0; from < hours.length; from += ROWS_AT_A_TIME) {
      const to = Math.min(from + ROWS_AT_A_TIME, hours.length);
      yield seriesRows(new Float64Array(roomFor(to - from)), signal, unit, from, to, roundStart);
    }
  }
}

/** Halves each piece until the parabola through its ends and middle follows the formula. */
function* formulaRows(
  at: (seconds: number) => number,
  durationHours: number,
  tolerance: number,
): Generator<Float64Array, void> {
  const duration = durationHours * SECONDS_PER_HOUR;
  const longest = SECONDS_PER_HOUR / 2 ** Math.max(0, Math.ceil(Math.log2(FEWEST_PIECES / durationHours)));
  let [lowest, highest] = [Infinity, -Infinity];
  const sample = (seconds: number): number => {
    const value = at(seconds);
    lowest = Math.min(lowest, value);
    highest = Math.max(highest, value);
    return value;
  };
  for (let piece = 0; piece < FEWEST_PIECES; piece++) sample((duration * (piece + CHECKS[piece % 2])) / FEWEST_PIECES);

  const rows: number[] = [];
  let pieces = 0;
  const cover = (start: number, span: number, first: number, last: number): void => {
    const middle = sample(start + span / 2);
    const curve = 2 * (first + last - 2 * middle);
    const slope = last - first - curve;
    const error = Math.max(
      ...CHECKS.map((share) => Math.abs(sample(start + share * span) - first - share * (slope + share * curve))),
    );
    if (span > SHORTEST_PIECE && error > tolerance * (highest - lowest) + 1e-12 * Math.abs(first)) {
      cover(start, span / 2, first, middle);
      cover(start + span / 2, span / 2, middle, last);
    } else if (++pieces <= LIMITS.formulaPieces) rows.push(start, first, slope / span, curve / span ** 2);
    else {
      throw new InputError(
        message`A formula in t changes too fast to follow for ${['durationHours']} = ${durationHours}; the limit is ${LIMITS.formulaPieces} pieces.`,
      );
    }
  };
  for (let start = 0; start < duration; start += longest) {
    const span = Math.min(longest, duration - start);
    cover(start, span, sample(start), sample(start + span));
    if (rows.length >= ROWS_AT_A_TIME * LOAD_ROW_SIZE) yield new Float64Array(rows.splice(0));
  }
  yield new Float64Array(rows);
}

/** The integral of the row at offset `row`, from its start or t = 0 up to `seconds`. */
export function integrateRow(rows: Float64Array, row: number, seconds: number): number {
  const start = rows[row];
  if (seconds <= Math.max(0, start)) return 0;
  return primitive(rows, row, seconds - start) - (start < 0 ? primitive(rows, row, -start) : 0);
}

function primitive(rows: Float64Array, row: number, since: number): number {
  return since * (rows[row + 1] + since * (rows[row + 2] / 2 + (since * rows[row + 3]) / 3));
}

/** Of the rows as they stand, from 0 to `end` [s]. */
function integrateRows(rows: Float64Array, end: number): number {
  let sum = 0;
  for (let row = 0; row < rows.length && rows[row] < end; row += LOAD_ROW_SIZE) {
    const next = row + LOAD_ROW_SIZE;
    sum += integrateRow(rows, row, next < rows.length ? Math.min(end, rows[next]) : end);
  }
  return sum;
}

/** The integral of a load from 0 to `seconds`. */
export function integrateLoad({ rows, repeatRow, period }: LoadTable, seconds: number): number {
  const roundStart = rows[repeatRow * LOAD_ROW_SIZE];
  const rounds = Math.floor((seconds - roundStart) / period);
  if (rounds <= 0) return integrateRows(rows, seconds);
  const perRound = integrateRows(rows, roundStart + period) - integrateRows(rows, roundStart);
  return integrateRows(rows, seconds - rounds * period) + rounds * perRound;
}
