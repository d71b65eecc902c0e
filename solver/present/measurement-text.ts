import { measurementName, type MeasuredQuantity, type Measurement } from '../case/measurement-schema.ts';
import { zoneText } from '../climate/site.ts';
import type { Axis } from '../core/chart-spec.ts';
import { counted, lowerFirst } from '../core/prose.ts';
import { toDisplay, unitOf, type UnitSystem } from '../core/units.ts';
import { FIELD_AXES } from './chart-run.ts';
import type { Fit, FitDoubt } from './measurement-fit.ts';

export const MEASURED_AXES = {
  temperature: FIELD_AXES.temperature,
  rh: FIELD_AXES.rh,
  moistureContent: { label: 'Moisture by mass', quantity: 'percent' },
} as const satisfies Record<MeasuredQuantity, Axis>;

export const BIAS_MEANING = 'Bias is the mean of simulated minus measured';

/** "Sensor 3, temperature". */
export function measurementLabel(measurement: Measurement): string {
  return `${measurementName(measurement)}, ${lowerFirst(MEASURED_AXES[measurement.quantity].label)}`;
}

/** "0.42 K" or "3.1 % RH". */
export function errorText(error: number, quantity: MeasuredQuantity, units: UnitSystem): string {
  if (quantity !== 'temperature') return `${(100 * error).toFixed(1)} %${quantity === 'rh' ? ' RH' : ''}`;
  return `${toDisplay(error, 'temperatureDifference', units).toFixed(2)} ${unitOf('temperatureDifference', units)}`;
}

/** With its sign, unless it rounds to nothing. */
export function biasText({ bias, measurement }: Fit, units: UnitSystem): string {
  const size = errorText(Math.abs(bias), measurement.quantity, units);
  return parseFloat(size) === 0 ? size : `${bias < 0 ? '−' : '+'}${size}`;
}

/** "Bias +0.21 K, RMS error 0.42 K". */
export function errorsText(fit: Fit, units: UnitSystem): string {
  return `Bias ${biasText(fit, units)}, RMS error ${errorText(fit.rms, fit.measurement.quantity, units)}`;
}

/** The same, with the number of readings. */
export function fitText(fit: Fit, units: UnitSystem): string {
  return `${errorsText(fit, units)}, from ${counted(fit.hours.length, 'reading')}`;
}

const hoursText = (hours: number): string => `${Math.abs(hours)} h ${hours < 0 ? 'earlier' : 'later'}`;

function doubtText(doubt: FitDoubt, units: UnitSystem): string {
  switch (doubt.kind) {
    case 'other-weather':
      return 'The weather is not that of the measured period, so the differences say little about the model.';
    case 'other-sun-and-rain':
      return 'Sun and rain come from weather that is not that of the measured period.';
    case 'other-indoor-air':
      return 'The indoor readings are not those of the measured period.';
    case 'clock':
      return `If the readings were ${hoursText(doubt.hours)}, the RMS error would be ${errorText(doubt.rms, 'temperature', units)}. The logger’s clock, its time zone or the sensor’s depth may be wrong.`;
    case 'leap-day':
      return 'The readings have no dates, and the weather skips 29 February. From then on the two are a day apart.';
    case 'unit':
      return doubt.text;
  }
}

export function fitWarnings({ doubts }: Fit, units: UnitSystem): string[] {
  return doubts.map((doubt) => doubtText(doubt, units));
}

function clockText({ measurement: { start, timeZone: own }, timeZone }: Fit): string {
  if (start === undefined) return 'The readings have no dates: their time counts from the start of the run.';
  const matched = /^\d{4}/.test(start) ? 'Matched by date' : 'The readings have no year, and are matched by day';
  if (timeZone === undefined) return `${matched}, with the logger’s clock taken as that of the climate data.`;
  if (own === undefined) return `${matched}, with the logger’s clock taken as ${zoneText(timeZone)} all year.`;
  return own === timeZone
    ? `${matched}, in ${zoneText(own)}.`
    : `${matched}, with the logger’s ${zoneText(own)} converted to the run’s ${zoneText(timeZone)}.`;
}

/** How the two series were brought together, and what was left out. */
export function fitNotes(fit: Fit): string[] {
  const { shiftHours, overIce, readingNotes = [] } = fit.measurement;
  return [
    clockText(fit),
    shiftHours && `The readings are moved ${hoursText(shiftHours)}.`,
    fit.gaps.length > 0 && `${counted(fit.gaps.length, 'gap')} left open.`,
    fit.leftOut > 0 && `${counted(fit.leftOut, 'reading')} outside the simulated days left out.`,
    fit.inFrost && `In frost, both humidities refer to ${overIce ? 'ice' : 'liquid water'}.`,
    ...readingNotes,
  ].filter((note) => typeof note === 'string');
}
