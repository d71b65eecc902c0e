// Checks temperature, humidity and dew point against each other.
import { formatDate } from '../../../solver/core/calendar.ts';
import { counted } from '../../../solver/core/prose.ts';
import { saturationPressure, saturationPressureOverWater } from '../../../solver/physics/humid-air.ts';
import type { Readings, Stamps } from './readings.ts';

/** Relative humidity may differ by this much from that of the dew point, in this share of the rows. */
const MISMATCH = { rh: 0.15, share: 0.02 };
/** K. No weather leaps so far and back within hours. */
const SPIKE = 20;

function firstOf({ hours, year }: Stamps, rows: number[]): string {
  const date = formatDate({ startHour: 0, year }, hours[rows[0]], 'time');
  return `the first on ${date.replace(', year 1', '')}`;
}

/** No air is quite dry: a humidity of 0 is a sensor's dropout, and so is a temperature of 0 beside it. */
export function withoutDropouts(readings: Readings, repairs: string[]): Readings['columns'] {
  const { rh, temperature } = readings.columns;
  const rows = rh ? [...rh.keys()].filter((row) => rh[row] === 0 && readings.hours[row] >= 0) : [];
  if (!rh || rows.length === 0) return readings.columns;
  repairs.push(`Treated a humidity of 0 % as missing in ${counted(rows.length, 'row')}, ${firstOf(readings, rows)}.`);
  const kept = (values?: Float64Array): Float64Array | undefined =>
    values?.map((value, row) => (value === 0 && rh[row] === 0 ? NaN : value));
  return {
    ...readings.columns,
    rh: kept(rh),
    temperature: kept(temperature),
    dewPoint: kept(readings.columns.dewPoint),
  };
}

/** Sentences about "it". The rows are in order of time. */
export function airDoubts(stamps: Stamps, { temperature, rh, dewPoint }: Readings['columns']): string[] {
  if (!temperature) return [];
  const rows = [...temperature.keys()];
  const doubts: string[] = [];
  const spikes = rows.filter((row) => {
    const [before, after] = [row - 1, row + 1].map((other) => temperature[row] - temperature[other]);
    return Math.min(before, after) > SPIKE || Math.max(before, after) < -SPIKE;
  });
  if (spikes.length > 0) {
    doubts.push(
      `Its temperature leaps by over ${SPIKE} K and back in ${counted(spikes.length, 'row')}, ${firstOf(stamps, spikes)}. These are used unchanged.`,
    );
  }
  if (!rh || !dewPoint) return doubts;
  // In frost, files differ in whether the two refer to water or to ice.
  const mismatched = rows.filter((row) =>
    [saturationPressureOverWater, saturationPressure].every(
      (pressure) => Math.abs(pressure(dewPoint[row]) / pressure(temperature[row]) - rh[row]) > MISMATCH.rh,
    ),
  );
  if (mismatched.length > MISMATCH.share * rows.length) {
    doubts.push(
      `Its humidity and dew point disagree in ${mismatched.length} of ${rows.length} rows, ${firstOf(stamps, mismatched)}. The humidity is used. Check the columns and their units.`,
    );
  }
  return doubts;
}
