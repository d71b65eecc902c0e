import { dateAt, formatDate } from '../core/calendar.ts';
import type { Axis, Range, Values } from '../core/chart-spec.ts';
import { significant } from '../core/statistics.ts';
import { formatQuantity, formatSignificant, fromDisplay, toDisplay, unitOf, type UnitSystem } from '../core/units.ts';
import { DEFAULT_CALENDAR, twoDigits } from './date-ticks.ts';

/** An axis in the reader's units. */
export interface AxisView {
  title: string;
  unit: string;
  /** SI to the number that is drawn, and back. */
  show: (value: number) => number;
  stored: (shown: number) => number;
  /** For reading, with the unit. */
  format: (value: number) => string;
  /** For a spreadsheet. */
  cell: (value: number) => string | number;
}

const CELL_DIGITS = 7;

export function axisView(axis: Axis, units: UnitSystem): AxisView {
  const { label, quantity, categories, calendar = DEFAULT_CALENDAR } = axis;
  const plain = { title: label, unit: '', show: same, stored: same };
  if (categories) {
    const name = (value: number): string => categories[Math.round(value)] ?? '';
    return { ...plain, format: name, cell: name };
  }
  if (axis.scale === 'date') {
    const format = (hours: number): string => formatDate(calendar, hours, 'time');
    // A typical year has no date that a spreadsheet could count with.
    if (calendar.year === undefined) return { ...plain, unit: 'h', format, cell: same };
    const cell = (hours: number): string => {
      const { year, month, day, hour, minute } = dateAt(calendar, hours);
      return `${year}-${twoDigits(month)}-${twoDigits(day)} ${twoDigits(hour)}:${twoDigits(minute)}`;
    };
    return { ...plain, format, cell };
  }
  const unit = quantity ? unitOf(quantity, units) : (axis.unit ?? '');
  const show = quantity ? (value: number): number => toDisplay(value, quantity, units) : same;
  return {
    title: unit && label ? `${label}, ${unit}` : label || unit,
    unit,
    show,
    stored: quantity ? (shown) => fromDisplay(shown, quantity, units) : same,
    format: (value) =>
      quantity ? formatQuantity(value, quantity, units) : `${formatSignificant(value)} ${unit}`.trim(),
    cell: (value) => significant(show(value), CELL_DIGITS),
  };
}

/** From the least to the greatest of all the values, if there are any. */
export function extent(lists: (Values | Float64Array | Float32Array)[]): Range | undefined {
  let [from, to] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) {
      const value = list[index];
      if (value === null) continue;
      if (value < from) from = value;
      if (value > to) to = value;
    }
  }
  return from <= to ? { from, to } : undefined;
}

function same(value: number): number {
  return value;
}

/** Round values, evenly spaced in about `intervals` steps, that enclose a range. */
export function roundTicks(from: number, to: number, intervals: number): number[] {
  const least = Math.max(to - from, 1e-3 * Math.abs(to), 1e-6) / Math.max(intervals, 2);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.floor(from / step + 1e-6);
  const count = Math.max(Math.ceil(to / step - 1e-6) - first, 1);
  return Array.from({ length: count + 1 }, (_, index) => significant((first + index) * step, 10));
}
