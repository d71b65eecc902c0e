import { SECONDS_PER_HOUR } from '../../../solver/core/constants.ts';
import {
  FRACTION,
  PERCENT,
  PRESSURE,
  RADIATION,
  RAIN,
  TEMPERATURE,
  unitAmong,
  type FileUnit as Unit,
} from '../../../solver/core/file-units.ts';
import { QUANTITIES, type WeatherQuantity } from './quantities.ts';

export type { Unit };

const SPEED: Unit[] = [
  { label: 'm/s', pattern: /^(m\/?s(ec)?(-1)?|mps|met(er|re)s?(\/|per)sec(ond)?)$/, scale: 1 },
  { label: 'km/h', pattern: /^(km\/?h(r|our)?(-1)?|km?ph|km\/u|kilomet(er|re)s?(\/|per)hour)$/, scale: 1 / 3.6 },
  { label: 'mph', pattern: /^(mp\/?h|mi(les?)?(\/|per)h(r|our)?)$/, scale: 0.44704 },
  { label: 'knots', pattern: /^(kn(ots?|oten)?|kts?)$/, scale: 1852 / SECONDS_PER_HOUR },
  { label: 'ft/s', pattern: /^(ft\/?s(ec)?|fps)$/, scale: 0.3048 },
];

/** The first unit of each quantity is its usual one. */
export const UNITS: Record<WeatherQuantity, Unit[]> = {
  temperature: TEMPERATURE,
  dewPoint: TEMPERATURE,
  rh: [PERCENT, FRACTION],
  vapourPressure: PRESSURE,
  windSpeed: SPEED,
  windEast: SPEED,
  windNorth: SPEED,
  windDirection: [
    { label: '°', pattern: /^(deg(rees?)?|grad)$/, scale: 1 },
    { label: 'tens of degrees', pattern: /^(10s?|tensof)deg(rees)?$/, scale: 10 },
    { label: 'rad', pattern: /^rad$/, scale: 180 / Math.PI },
  ],
  rain: [
    ...RAIN,
    { label: 'cm per row', pattern: /^cm$/, scale: 10, summed: true },
    { label: 'm per row', pattern: /^m$/, scale: 1000, summed: true },
  ],
  globalRadiation: RADIATION,
  diffuseRadiation: RADIATION,
  directRadiation: RADIATION,
  directHorizontal: RADIATION,
  skyRadiation: RADIATION,
  cloudCover: [
    PERCENT,
    FRACTION,
    { label: 'eighths', pattern: /^(o[ck]tas?|achtel|1\/8|eighths)$/, scale: 1 / 8 },
    { label: 'tenths', pattern: /^(tenths|1\/10)$/, scale: 1 / 10 },
  ],
};

/** The unit of this label or spelling. */
export function unitNamed(quantity: WeatherQuantity, written: string): Unit | undefined {
  return unitAmong(UNITS[quantity], written);
}

/** The value below which this share of the numbers lies. */
export function quantile(values: Float64Array, share: number): number {
  const sorted = values.filter(Number.isFinite).sort();
  return sorted[Math.floor(share * sorted.length)] ?? NaN;
}

/** The unit that unlabelled values must have, by their size; otherwise the usual one. */
export function unitBySize(quantity: WeatherQuantity, values: Float64Array): Unit {
  // Codes such as 99.9 and -9999 say nothing about the unit, nor do a few stray values.
  const known = values.filter((value) => (Math.abs(value) < 999 && value !== 99.9) || quantity === 'vapourPressure');
  const high = quantile(known, 0.9);
  const units = UNITS[quantity];
  if (units === TEMPERATURE) {
    const label = high <= 55 ? '°C' : high <= 125 ? '°F' : quantile(known, 0.1) > 220 ? 'K' : '0.1 °C';
    return unitNamed(quantity, label) ?? units[0];
  }
  if (quantity === 'rh') return high <= (QUANTITIES.rh.slack?.[1] ?? 1) ? FRACTION : PERCENT;
  if (quantity === 'vapourPressure') return units[high < 60 ? 1 : 0];
  if (quantity === 'cloudCover') return units[high <= 1 ? 1 : high <= 9 ? 2 : high <= 10 ? 3 : 0];
  return units[0];
}

export function converted(values: Float64Array, { scale, offset = 0 }: Pick<Unit, 'scale' | 'offset'>): Float64Array {
  return scale === 1 && offset === 0 ? values : values.map((value) => (value + offset) * scale);
}

/** Relative humidity from 0 to 1, whether it was written so or in per cent. */
export function rhAsFraction(values: Float64Array): Float64Array {
  return converted(values, unitBySize('rh', values));
}
