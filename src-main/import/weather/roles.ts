import { QUANTITIES, QUANTITY_NAMES, type WeatherQuantity } from './quantities.ts';

const OTHER_ROLES = {
  date: 'date, with or without time',
  hour: 'time of day',
  year: 'year',
  month: 'month',
  day: 'day of the month',
  dayOfYear: 'day of the year',
  minute: 'minute',
  elapsedHours: 'hours since 1 January',
  station: 'station or sensor',
  latitude: 'latitude',
  longitude: 'longitude',
};

/** What a table's column may stand for. */
export type Role = WeatherQuantity | keyof typeof OTHER_ROLES;
export const ROLES = [...Object.keys(OTHER_ROLES), ...QUANTITY_NAMES] as Role[];

export function isQuantity(role: Role): role is WeatherQuantity {
  return role in QUANTITIES;
}

export function roleLabel(role: Role): string {
  return isQuantity(role) ? QUANTITIES[role].label : OTHER_ROLES[role];
}
