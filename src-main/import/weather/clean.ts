import { InputError } from '../../../solver/core/input-error.ts';
import { counted } from '../../../solver/core/prose.ts';
import { clamp, mean, sum } from '../../../solver/core/statistics.ts';
import { airDoubts, withoutDropouts } from './air-checks.ts';
import { limitsOf, QUANTITY_NAMES, type WeatherQuantity } from './quantities.ts';
import type { Readings } from './readings.ts';
import { usualStep } from './stamps.ts';

/** Readings in order of time, each time once, with NaN for every value that cannot be true. */
export interface CleanReadings extends Readings {
  /** The usual time from one row to the next. */
  stepHours: number;
  figures: FileFigures;
}

/** Plain means and sums over a file's own rows, before any repair; null for what it lacks. */
export interface FileFigures {
  rows: number;
  meanTemperature_C: number | null;
  meanRh: number | null;
  rain_mm: number | null;
  globalRadiation_kWh_m2: number | null;
}

const LONGEST_STEP_HOURS = 24;

/** Without codes for missing values and faults; `undefined` if nothing is left. */
function believable(values: Float64Array, [least, most]: [number, number]): Float64Array | undefined {
  const kept = values.map((value) => (value >= least && value <= most ? value : NaN));
  return kept.every(Number.isNaN) ? undefined : kept;
}

function figuresOf({ hours, columns, summed }: Readings, stepHours: number): FileFigures {
  const total = (quantity: WeatherQuantity, averaged = false): number | null => {
    const known = columns[quantity]?.filter((value) => !Number.isNaN(value));
    if (!known) return null;
    return averaged ? mean(known) : sum(known) * (summed.includes(quantity) ? 1 : stepHours);
  };
  const [direct, diffuse] = [total('directHorizontal'), total('diffuseRadiation')];
  const global = total('globalRadiation') ?? (direct === null || diffuse === null ? null : direct + diffuse);
  return {
    rows: hours.length,
    meanTemperature_C: total('temperature', true),
    meanRh: total('rh', true),
    rain_mm: total('rain'),
    globalRadiation_kWh_m2: global === null ? null : global / 1000,
  };
}

/** The rows to keep, in order of time. */
export function orderOf(hours: Float64Array, repairs: string[]): number[] {
  const rows = [...hours.keys()].filter((row) => !Number.isNaN(hours[row]));
  if (rows.length < hours.length) {
    repairs.push(`Left out 29 February (${counted(hours.length - rows.length, 'row')}): every year has 365 days here.`);
  }
  if (rows.some((row, index) => hours[row] < hours[rows[index - 1]])) {
    rows.sort((a, b) => hours[a] - hours[b]);
    repairs.push('Sorted the rows by time.');
  }
  const once = rows.filter((row, index) => hours[row] !== hours[rows[index - 1]]);
  if (once.length < rows.length) {
    repairs.push(`Left out ${counted(rows.length - once.length, 'row')} with a duplicate time.`);
  }
  return once;
}

export function cleanReadings(raw: Readings, fileName: string): CleanReadings {
  const repairs = [...raw.repairs];
  const order = orderOf(raw.hours, repairs);
  const ordered = (values: Float64Array): Float64Array => new Float64Array(order.map((row) => values[row]));
  const hours = ordered(raw.hours);
  if (hours.length < 2) throw new InputError(`${fileName} needs at least two rows of weather, at different times.`);
  if (hours.length < raw.hours.length / 3) {
    throw new InputError(`${fileName} repeats most of its time stamps. Is the time of day missing?`);
  }
  const stepHours = usualStep(hours);
  if (stepHours > LONGEST_STEP_HOURS) {
    throw new InputError(`${fileName} has a row every ${Math.round(stepHours)} hours, but needs at least one a day.`);
  }
  const believed: Readings['columns'] = {};
  const columns: Readings['columns'] = {};
  const given = withoutDropouts(raw, repairs);
  for (const quantity of QUANTITY_NAMES) {
    const { range, slack } = limitsOf(quantity, raw.summed.includes(quantity) ? stepHours : 1);
    const values = given[quantity] && believable(given[quantity], slack);
    if (!values) continue;
    believed[quantity] = quantity === 'rain' ? values.map((depth) => Math.max(0, depth)) : values;
    columns[quantity] = ordered(values).map((value) => clamp(value, range[0], range[1]));
  }
  const saturated = believed.rh?.filter((rh) => rh > 1).length;
  if (saturated) repairs.push(`Set ${counted(saturated, 'value')} of relative humidity above 100 % to 100 %.`);
  if (Object.keys(columns).length === 0) {
    throw new InputError(
      `${fileName} has no column that holds temperature, humidity or any other part of the weather.`,
    );
  }
  const warnings = [...raw.warnings, ...airDoubts({ hours, year: raw.year }, columns)];
  return {
    ...raw,
    hours,
    columns,
    repairs,
    warnings,
    stepHours,
    figures: figuresOf({ ...raw, columns: believed }, stepHours),
  };
}
