import { CORRECTION_NAMES } from '../case/steady/u-correction.ts';
import { hasFraming, summedCorrections, type UValue } from '../case/steady/u-value.ts';
import { formatDate, type Calendar } from '../core/calendar.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { inUnits } from '../core/text-units.ts';
import { formatNumber, formatQuantity, type Quantity, type UnitSystem } from '../core/units.ts';
import type { ThermalFigures } from './assess.ts';
import { exceedsLimit, readingOf } from './reading.ts';
import type { Measure, Place, Status, Verdict } from './verdict.ts';

export const STATUS_LABELS: Record<Status, string> = {
  fail: 'Fail',
  watch: 'Watch',
  pass: 'Pass',
  'not-applicable': 'Does not apply',
};

export const UNCONFIRMED_NOTE = 'This limit is a guide value. Passing does not prove compliance.';
export const ADVISORY_NOTE = 'For information only: it does not decide the overall answer.';

/** How each measure is converted, and the decimals (in SI) beyond which it is noise. */
export const MEASURE_DISPLAY: Record<Measure, { quantity: Quantity; decimals: number; yearly?: true; noun?: string }> =
  {
    number: { quantity: 'number', decimals: 2 },
    share: { quantity: 'percent', decimals: 3 },
    sharePerYear: { quantity: 'percent', decimals: 3, yearly: true },
    cyclesPerYear: { quantity: 'number', decimals: 1, yearly: true },
    daysPerYear: { quantity: 'number', decimals: 0, yearly: true, noun: 'days' },
    hoursPerYear: { quantity: 'hours', decimals: 0, yearly: true },
    duration: { quantity: 'days', decimals: 0 },
    waterPerArea: { quantity: 'massPerArea', decimals: 3 },
    temperatureDifference: { quantity: 'temperatureDifference', decimals: 1 },
    uValue: { quantity: 'transmittance', decimals: 3 },
  };

/** Large values are left to their significant digits: rounding twice could move the last one. */
function rounded(value: number, measure: Measure): number {
  const { decimals } = MEASURE_DISPLAY[measure];
  return Math.abs(value) < 10 ** (2 - decimals) ? Number(value.toFixed(decimals)) : value;
}

/** A verdict's value, limit or figure with its unit; a dash for none. */
export function formatMeasure(value: number | null, measure: Measure, system: UnitSystem = 'si'): string {
  if (value === null) return '–';
  const { quantity, yearly, noun } = MEASURE_DISPLAY[measure];
  return (
    formatQuantity(rounded(value, measure), quantity, system) + (noun ? ` ${noun}` : '') + (yearly ? ' a year' : '')
  );
}

/** The figure that decided a verdict. Rounding never puts it on the wrong side of its limit. */
export function formatValue(verdict: Verdict, system: UnitSystem = 'si'): string {
  const reading = readingOf(verdict);
  const { value, limit, bound, measure } = reading;
  const text = formatMeasure(value, measure, system);
  const misleads = exceedsLimit(reading) !== exceedsLimit({ ...reading, value: limit });
  if (!misleads || text !== formatMeasure(limit, measure, system)) return text;
  return `just ${bound === 'at-most' ? 'over' : 'under'} ${text}`;
}

/** The limit of that figure: "at most 18 %". */
export function formatLimit(verdict: Verdict, system: UnitSystem = 'si'): string {
  const { limit, bound, measure } = readingOf(verdict);
  return limit === null ? '–' : `${bound.replace('-', ' ')} ${formatMeasure(limit, measure, system)}`;
}

const SHORT_BOUNDS = { 'at-most': 'max', 'at-least': 'min', below: 'fails at' };

/** To stand beside `formatValue`, which has the unit: "max 18". */
export function formatShortLimit(verdict: Verdict, system: UnitSystem = 'si'): string {
  const { limit, bound, measure } = readingOf(verdict);
  if (limit === null) return '';
  return `${SHORT_BOUNDS[bound]} ${formatNumber(rounded(limit, measure), MEASURE_DISPLAY[measure].quantity, system)}`;
}

export function describeRepeat({ durationHours, repeats }: { durationHours: number; repeats: boolean }): string {
  const years = Math.round(durationHours / HOURS_PER_YEAR);
  return repeats ? `Moisture settles after ${years} years.` : `Moisture is still changing after ${years} years.`;
}

/** "120 mm deep" in a wall, and "x = 120 mm, y = 30 mm" in a detail. */
export function positionText({ x, y }: Pick<Place, 'x' | 'y'>, system: UnitSystem = 'si'): string {
  const length = (metres: number): string => formatQuantity(metres, 'thickness', system);
  if (y === undefined) return `${length(x)} deep`;
  // A node of the mesh may lie anywhere, and 0.1 mm is as near as anyone builds.
  const [across, up] = [x, y].map((metres) => length(Math.round(1e4 * metres) / 1e4 || 0));
  return `x\u00a0=\u00a0${across}, y\u00a0=\u00a0${up}`;
}

export type Row = [label: string, text: string];

/** All that stands behind a verdict's sentence, but its source. */
export function verdictRows(verdict: Verdict, calendar: Calendar | undefined, system: UnitSystem = 'si'): Row[] {
  const { valueLabel, value, measure, limit, figures, place, atHours } = verdict;
  const reading = readingOf(verdict);
  const further = [{ label: valueLabel, value, measure }, ...figures].filter(
    ({ label }) => !reading.label.startsWith(label),
  );
  const rows: (Row | false)[] = [
    reading.value !== null && [reading.label, formatValue(verdict, system)],
    limit !== null && ['Limit', formatLimit(verdict, system)],
    ...further.map((figure): Row => [figure.label, formatMeasure(figure.value, figure.measure, system)]),
    place !== null && ['Where', `${inUnits(place.label, system)}, ${positionText(place, system)}`],
    atHours !== null && calendar !== undefined && ['When', formatDate(calendar, atHours)],
  ];
  return rows.filter((row) => row !== false);
}

export function uValueMethod({ corrections = [] }: UValue): string {
  return corrections.some(({ id }) => id === 'ground') ? 'ISO 13370' : 'ISO 6946';
}

/** The steady and the daily figures, each with its method. */
export function thermalRows({ uValue, dailyCycle, moistureBuffer }: ThermalFigures, system: UnitSystem = 'si'): Row[] {
  const show = (value: number, quantity: Quantity): string => formatQuantity(value, quantity, system);
  const capacity = (value: number): string => show(value / 1000, 'heatCapacityPerArea');
  const bounds = `${show(uValue.lowerResistance, 'resistance')} to ${show(uValue.upperResistance, 'resistance')}`;
  const corrections = summedCorrections(uValue).map(({ id, value }): Row => [
    `Of which ${CORRECTION_NAMES[id].toLowerCase()}`,
    `${value > 0 ? '+' : ''}${formatMeasure(value, 'uValue', system)}`,
  ]);
  const studs: Row[] = [
    ['U-value between the studs', show(uValue.betweenStuds, 'transmittance')],
    ['Lower and upper resistance', bounds],
  ];
  return [
    [`U-value (${uValueMethod(uValue)})`, show(uValue.value, 'transmittance')],
    ...corrections,
    [`Total thermal resistance${corrections.length > 0 ? ', uncorrected' : ''}`, show(uValue.resistance, 'resistance')],
    ...(hasFraming(uValue) ? studs : []),
    ['Decrement factor (ISO 13786)', show(dailyCycle.decrement, 'number')],
    [
      'Time shift',
      `${show(dailyCycle.timeShiftHours, 'hours')}${dailyCycle.timeShiftHours > 24 ? ', more than a day' : ''}`,
    ],
    ['Periodic transmittance', show(dailyCycle.periodicTransmittance, 'transmittance')],
    ['Heat capacity, room side', capacity(dailyCycle.insideHeatCapacity)],
    ['Heat capacity, outside', capacity(dailyCycle.outsideHeatCapacity)],
    ['Ideal moisture buffer, room side', show(moistureBuffer, 'moistureBuffer')],
  ];
}
