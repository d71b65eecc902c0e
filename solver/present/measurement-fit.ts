// Sets a sensor's readings beside the simulation at its depth.
import { SAME_POSITION } from '../case/faces.ts';
import { calendarOf, type RunInput } from '../case/input.ts';
import type { LoggerPeriod } from '../case/logger-edits.ts';
import { checkOverlap, onRunClock, realHours, rowsBeforeGaps, runTimeZone } from '../case/logger-time.ts';
import type { Measurement } from '../case/measurement-schema.ts';
import { tableRows, type Rows } from '../case/table-column.ts';
import { timelineOf } from '../climate/timeline.ts';
import { parseStart } from '../core/calendar.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { InputError, message, phrase, type KeyPath, type Message } from '../core/input-error.ts';
import { checkRising } from '../core/points.ts';
import { checkRange, isInRange, RANGES, type Range } from '../core/range.ts';
import { signalAt, type Series } from '../core/signal.ts';
import { highestBy, mean } from '../core/statistics.ts';
import { saturationPressure, saturationPressureOverWater } from '../physics/humid-air.ts';
import { seriesAt } from '../solution/sample.ts';
import { endHours, layerAt, wallThickness, type SolvedRun } from './chart-run.ts';

/** A reason to distrust a comparison. */
export type FitDoubt =
  /** A file of air is typical, generated or from another year. Outside, a logger may replace all but its sun and rain. */
  | { kind: 'other-weather' | 'other-sun-and-rain' | 'other-indoor-air' }
  /** The readings would fit far better if they were so many hours later. */
  | { kind: 'clock'; hours: number; rms: number }
  /** Readings without dates run across a 29 February, which the run skips. */
  | { kind: 'leap-day' }
  | { kind: 'unit'; text: string };

export interface Fit {
  kind: 'fit';
  measurement: Measurement;
  depth: number;
  /** The readings within the run, and the simulation at their times. */
  hours: Float64Array;
  measured: Float64Array;
  simulated: Float64Array;
  /** The simulation in every frame. */
  curve: Float64Array;
  /** Of simulated minus measured. Each reading counts once, and a gap not at all. */
  bias: number;
  rms: number;
  /** The rows that a gap follows. */
  gaps: number[];
  /** How many readings lie before or after the run, or on 29 February. */
  leftOut: number;
  /** Of the run's clock, where it is known. */
  timeZone?: number;
  /** Whether a humidity was compared in frost. */
  inFrost: boolean;
  doubts: FitDoubt[];
}

export interface NoFit {
  kind: 'none';
  measurement: Measurement;
  reason: Message;
  /** Where a run over another period would meet the readings. */
  period?: LoggerPeriod;
}

/** A wet sensor reads a little above saturation, and wood can hold more water than it weighs. */
const READINGS: Record<Measurement['quantity'], Range> = {
  temperature: RANGES.temperature,
  rh: { ...RANGES.rh, high: 1.1, hint: 'For percent, put % in its heading.' },
  moistureContent: { low: 0, high: 3, unit: '', hint: 'For percent, put % in its heading.' },
};

/** h: time zones lie no further apart than this, as a daily cycle shows them. */
const LARGEST_LAG = 12;
const LAG_SAMPLES = 4000;
/** A shift is suspected if it leaves less than this share of the scatter, and that was more than a sensor's noise [K]. */
const LAG = { share: 0.5, scatter: 0.2, leastHours: 48 };

function placedDepth({ solution }: SolvedRun, { depth }: Measurement): number {
  if (depth === undefined) throw new InputError('It has no depth. A sensor loses its depth when its layer is removed.');
  if (depth > wallThickness(solution) + SAME_POSITION) throw new InputError('Its depth lies beyond the inside face.');
  return depth;
}

/** In the table's own time. Empty cells are left out. */
function readingsOf(measurement: Measurement, path: KeyPath, input: RunInput, doubts: string[]): Rows {
  const { quantity } = measurement;
  const kind = quantity === 'temperature' ? quantity : 'rh';
  const rows = tableRows(measurement, kind, path, input, doubts);
  // Its last warning is that gaps are bridged, which they are not here.
  const table = input.attachments.get(measurement.file);
  if (table?.kind === 'table' && rows.hours.length < table.columns[0].length) doubts.pop();
  checkRising(rows.hours, 'time', rows.rowName);
  const bad = rows.values.findIndex((value) => !isInRange(value, READINGS[quantity]));
  if (bad >= 0) checkRange(rows.values[bad], READINGS[quantity], phrase`The value in ${rows.rowName(bad)}`);
  return rows;
}

/** What the sensor would read in each frame. */
function simulatedCurve({ input, solution }: SolvedRun, { quantity, overIce }: Measurement, x: number): Float64Array {
  if (quantity === 'moistureContent') {
    const { material } = input.case.layers[layerAt(solution, x)];
    const { density } = input.case.materials[material];
    if (density === undefined) throw new InputError(message`${material} has no density to refer its water to.`);
    return seriesAt(solution, x, 'water').map((water) => water / density);
  }
  const celsius = seriesAt(solution, x, 'temperature');
  if (quantity === 'temperature') return celsius;
  const rh = seriesAt(solution, x, 'rh');
  if (overIce) return rh;
  return rh.map((share, at) => (share * saturationPressure(celsius[at])) / saturationPressureOverWater(celsius[at]));
}

const rootMeanSquare = (values: Float64Array): number => Math.sqrt(mean(values.map((value) => value ** 2)));

/** A wrong time zone or summer time shows as a lag of whole hours in the daily cycle. */
function clockDoubts(curve: Series, hours: Float64Array, measured: Float64Array): FitDoubt[] {
  if (hours.length < LAG.leastHours || hours[hours.length - 1] - hours[0] < LAG.leastHours) return [];
  const count = Math.min(hours.length, LAG_SAMPLES);
  const rows = Int32Array.from({ length: count }, (_, sample) => (sample * hours.length) / count);
  const trials = Array.from({ length: 2 * LARGEST_LAG + 1 }, (_, index) => {
    const lag = index - LARGEST_LAG;
    const errors = Float64Array.from(rows, (row) => signalAt(curve, hours[row] + lag) - measured[row]);
    const bias = mean(errors);
    return { lag, rms: rootMeanSquare(errors), scatter: rootMeanSquare(errors.map((error) => error - bias)) };
  });
  const unshifted = trials[LARGEST_LAG];
  const best = highestBy(trials, ({ scatter }) => -scatter) ?? unshifted;
  const isLagging = unshifted.scatter > LAG.scatter && best.scatter < LAG.share * unshifted.scatter;
  return isLagging ? [{ kind: 'clock', hours: best.lag, rms: best.rms }] : [];
}

/** Whether a file of hourly air gives the run other hours than the real ones, up to a time of the run. */
function isFromOtherTime(input: RunInput, name: string | undefined, untilHours: number): boolean {
  if (name === undefined) return false;
  const [weather, calendar] = [input.attachments.get(name), calendarOf(input)];
  if (weather?.kind !== 'weather' || weather.year === undefined || calendar.year === undefined) return true;
  const row = calendar.startHour - weather.startHour + (calendar.year - weather.year) * HOURS_PER_YEAR;
  const { repeatHours = weather.temperature.length } = timelineOf(weather, calendar, input.case.durationHours, []).grid;
  return weather.generated || row < 0 || row + untilHours > repeatHours;
}

function timeDoubts(input: RunInput, { start }: Measurement, untilHours: number): FitDoubt[] {
  const { outside, inside } = input.case;
  const { year, startHour } = calendarOf(input);
  const doubts: FitDoubt[] = [];
  if (isFromOtherTime(input, outside.weather, untilHours))
    doubts.push({ kind: outside.temperature === undefined ? 'other-weather' : 'other-sun-and-rain' });
  if ([inside.file, outside.file].some((name) => isFromOtherTime(input, name, untilHours)))
    doubts.push({ kind: 'other-indoor-air' });
  if (start === undefined && year !== undefined && outside.weather !== undefined) {
    const elapsed = realHours(year, startHour + untilHours) - realHours(year, startHour);
    if (elapsed > untilHours + 1) doubts.push({ kind: 'leap-day' });
  }
  return doubts;
}

function fitOf(run: SolvedRun, measurement: Measurement, path: KeyPath): Fit | NoFit {
  const { input, solution } = run;
  let period: LoggerPeriod | undefined;
  try {
    const depth = placedDepth(run, measurement);
    const unitDoubts: string[] = [];
    const readings = readingsOf(measurement, path, input, unitDoubts);
    const curve = simulatedCurve(run, measurement, depth);
    const { start, shiftHours = 0 } = measurement;
    const [from, to] = [readings.hours[0] + shiftHours, readings.hours[readings.hours.length - 1] + shiftHours];
    // No period helps with a date that cannot be read.
    if (start !== undefined) parseStart(start, [...path, 'start']);
    if (to > 0) period = { start, from, to };
    const placed = onRunClock(readings, measurement, path, input);
    checkOverlap(placed.hours, measurement, path, input);

    const first = placed.hours.findIndex((time) => time >= 0);
    const end = placed.hours.findLastIndex((time) => time <= endHours(solution)) + 1;
    const [hours, measured] = [placed.hours.subarray(first, end), placed.values.subarray(first, end)];
    const series: Series = { kind: 'linear', hours: solution.timesHours, values: curve };
    const simulated = hours.map((time) => signalAt(series, time));
    const errors = simulated.map((value, row) => value - measured[row]);
    const last = hours[hours.length - 1];
    const isFrozen = (celsius: number, frame: number): boolean =>
      celsius < 0 && solution.timesHours[frame] >= hours[0] && solution.timesHours[frame] <= last;
    return {
      kind: 'fit',
      measurement,
      depth,
      hours,
      measured,
      simulated,
      curve,
      bias: mean(errors),
      rms: rootMeanSquare(errors),
      gaps: rowsBeforeGaps(hours),
      leftOut: readings.hours.length - hours.length,
      timeZone: runTimeZone(input),
      inFrost: measurement.quantity === 'rh' && seriesAt(solution, depth, 'temperature').some(isFrozen),
      doubts: [
        ...timeDoubts(input, measurement, last),
        ...(measurement.quantity === 'temperature' ? clockDoubts(series, hours, measured) : []),
        ...unitDoubts.map((text): FitDoubt => ({ kind: 'unit', text })),
      ],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { kind: 'none', measurement, reason: error.parts, period };
  }
}

/** The case's measurement of this number, from 0, beside the run. One that cannot be compared says why. */
export function measurementFit(run: SolvedRun, index: number): Fit | NoFit {
  return fitOf(run, (run.input.case.measurements ?? [])[index], ['measurements', index]);
}

export function measurementFits(run: SolvedRun): (Fit | NoFit)[] {
  return (run.input.case.measurements ?? []).map((_, index) => measurementFit(run, index));
}
