import { QUANTITIES, QUANTITY_NAMES, type Quantity } from './quantities.ts';

const OTHER_ROLES = {
  date: 'date, with or without time',
  hour: 'time of day',
  year: 'year',
  month: 'month',
  day: 'day of the month',
  minute: 'minute',
  elapsedHours: 'hours since 1 January',
  latitude: 'latitude',
  longitude: 'longitude',
};

/** What a table's column may stand for. */
export type Role = Quantity | keyof typeof OTHER_ROLES;
export const ROLES = [...Object.keys(OTHER_ROLES), ...QUANTITY_NAMES] as Role[];

export function isQuantity(role: Role): role is Quantity {
  return role in QUANTITIES;
}

export function roleLabel(role: Role): string {
  return isQuantity(role) ? QUANTITIES[role].label : OTHER_ROLES[role];
}
