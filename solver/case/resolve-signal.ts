import { compileFormula } from '../core/formula.ts';
import { InputError, message, phrase, type KeyPath } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { checkRising } from '../core/points.ts';
import { checkRange, isInRange, RANGES, type Range } from '../core/range.ts';
import { constantSignal, signalAt, type Series, type Signal } from '../core/signal.ts';
import type { SignalSpec } from '../core/value-schema.ts';
import { quote } from '../core/wording.ts';
import type { RunInput } from './input.ts';
import { drivingRows } from './logger-time.ts';
import { tableRows, type Rows } from './table-column.ts';
import type { SignalKind } from './table-units.ts';

const FORMULA_CHECKS = 199;
/** Its multiples fall in step with no period. */
export const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;
/** The third difference of a piece that no accuracy accepts, as a share of the formula's range. */
const ROUGH_PIECE = 0.005;

/** Compiles a signal and checks it against the range of its kind. `path` names it in messages; doubts go to `warnings`. */
export function resolveSignal(
  spec: SignalSpec,
  kind: SignalKind,
  path: KeyPath,
  input: RunInput,
  warnings: string[] = [],
): Signal {
  const { durationHours } = input.case;
  const range: Range = RANGES[kind];
  if (typeof spec === 'number') return constantSignal(checkRange(spec, range, path));
  if (typeof spec === 'string') return formulaSignal(spec, range, path, durationHours);

  const { hours, values, rowName } =
    'points' in spec
      ? pointRows(spec.points, path)
      : drivingRows(tableRows(spec, kind, path, input, warnings), spec, path, input, warnings);
  checkRising(hours, 'time', rowName);
  const last = hours.length - 1;
  for (const row of [0, last]) checkRange(hours[row], RANGES.signalTime, phrase`The time in ${rowName(row)}`);
  for (let row = 0; row <= last; row++)
    if (!isInRange(values[row], range)) checkRange(values[row], range, phrase`The value in ${rowName(row)}`);
  const series: Series = { kind: spec.interpolation ?? 'linear', hours, values };
  if (spec.repeatHours !== undefined) return repeating(series, spec.repeatHours, path, durationHours);
  if ('file' in spec && last > 0 && hours[0] > hours[1] - hours[0]) {
    warnings.push(
      `${path.join('.')}: ${spec.file} begins at ${quote(hours[0])} h, and its first value holds until then.`,
    );
  }
  if ('file' in spec && last > 0 && durationHours > 2 * hours[last] - hours[last - 1]) {
    warnings.push(
      `${path.join('.')}: ${spec.file} ends at ${quote(hours[last])} h, and its last value holds for the rest of the run.`,
    );
  }
  return series;
}

function formulaSignal(text: string, range: Range, path: KeyPath, durationHours: number): Signal {
  const { evaluate, uses } = compileFormula(text, ['t'], path);
  const time = new Float64Array(1);
  if (uses.size === 0) return constantSignal(checkRange(evaluate(time), range, path));
  const at = (hours: number): number => {
    time[0] = hours;
    const value = evaluate(time);
    return isInRange(value, range) ? value : checkRange(value, range, phrase`${path} at t = ${quote(hours)} h`);
  };
  for (let check = 0; check <= FORMULA_CHECKS; check++) at((durationHours * check) / FORMULA_CHECKS);
  if (isTooFast(at, durationHours)) {
    throw new InputError(
      message`${path} is the formula ${quote(text)}, which changes too fast to follow for ${durationHours} h: it would pass the limit of ${LIMITS.formulaPieces} pieces. t is in hours, so a daily wave is sin(2*pi*t/24).`,
    );
  }
  return { kind: 'function', at };
}

/**
 * Tells from a sample what the engine would find only after minutes. If, for some share of the run, pieces of that share
 * of the mean length that the limit allows are still too long, then the limit is passed.
 */
function isTooFast(at: (hours: number) => number, durationHours: number): boolean {
  const places = Array.from({ length: FORMULA_CHECKS }, (_, check) => ((check + 1) * GOLDEN_SHARE) % 1);
  const values = places.map((place) => at(place * durationHours));
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  const tolerance = ROUGH_PIECE * (highest - lowest) + 1e-9 * Math.max(1, -lowest, highest);
  return [0.5, 0.05].some((share) => {
    const third = (share * durationHours) / LIMITS.formulaPieces / 3;
    const rough = places.filter((place, check) => {
      const after = (thirds: number): number => at(place * durationHours + thirds * third);
      return Math.abs(after(3) - 3 * after(2) + 3 * after(1) - values[check]) > tolerance;
    });
    return rough.length > share * places.length;
  });
}

function pointRows(points: [number, number][], path: KeyPath): Rows {
  return {
    hours: Float64Array.from(points, ([hours]) => hours),
    values: Float64Array.from(points, ([, value]) => value),
    rowName: (row) => [...path, 'points', row],
  };
}

/** Keeps the rows of one round, from t = 0 up to `repeatHours`. */
function repeating(series: Series, repeatHours: number, path: KeyPath, durationHours: number): Series {
  const end = series.hours.findLastIndex((hours) => hours < repeatHours) + 1;
  if (end === 0)
    throw new InputError(
      message`${[...path, 'repeatHours']} is ${repeatHours}; it must be later than the first row, at ${quote(series.hours[0])} h.`,
    );
  if ((end * durationHours) / repeatHours > LIMITS.repeatedRows) {
    throw new InputError(
      message`${[...path, 'repeatHours']} is ${repeatHours}; the run would pass the limit of ${LIMITS.repeatedRows} rows. Give a longer period, in hours.`,
    );
  }
  const kept = { ...series, hours: series.hours.subarray(0, end), values: series.values.subarray(0, end), repeatHours };
  if (kept.hours[0] >= 0) return kept;
  const first = kept.hours.findLastIndex((hours) => hours <= 0);
  const [hours, values] = [kept.hours.slice(first), kept.values.slice(first)];
  [hours[0], values[0]] = [0, signalAt(series, 0)];
  return { ...kept, hours, values };
}
