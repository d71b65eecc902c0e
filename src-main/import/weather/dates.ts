import { hourOfYear, MONTH_NAMES } from '../../../solver/core/calendar.ts';
import { HOURS_PER_YEAR, MILLISECONDS_PER_HOUR, SECONDS_PER_HOUR } from '../../../solver/core/constants.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { quote } from '../../../solver/core/wording.ts';
import { parseNumber, type DecimalMark } from '../number.ts';
import { isMoment, type Moment } from './stamps.ts';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** `zone` is in hours ahead of UTC, where the text says. */
type ZonedMoment = Moment & { zone?: number };

const LONGEST_DATE = 60;
/** A spreadsheet's serial number of 1 January 1970. */
const UNIX_SERIAL = 25_569;
const SAMPLED_DATES = 2000;
const ZONES: Record<string, number> = { Z: 0, UT: 0, UTC: 0, GMT: 0, BST: 1, CET: 1, MEZ: 1, CEST: 2, MESZ: 2, EET: 2, EEST: 3, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 }; // prettier-ignore
const ZONE = Object.keys(ZONES).join('|');
/** The halves of the day, as loggers' programs write them in the computer's language. */
const MORNING = String.raw`a(?:\.? ?m)?|dop|vorm|de|ap|fm|上午|午前|오전`;
const AFTERNOON = String.raw`p(?:\.? ?m)?|odp|nachm|du|ip|em|下午|午後|오후`;
const HALF = String.raw`(?:(${MORNING})|(${AFTERNOON}))\.?`;
const CLOCK = new RegExp(
  String.raw`(?:^|[\sT,_-]+)(\d\d?)[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:${HALF}|Uhr)?\s*(${ZONE})?(?:([-+]\d\d?):?(\d\d)?(?: [A-Z]{3,4})?)?$`,
  'i',
);
/** Other ways to write the time, and the same as `CLOCK` has it. */
const RESPELLINGS: [RegExp, string][] = [
  [/(上午|下午|午前|午後|오전|오후) ?([\d:]+)$/, ' $2 $1'],
  [/^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?)[\s,]+(.*\d.*\d{2})$/i, '$2 $1'],
  [/(\d\s+)(\d\d?)\.(\d\d)(?:\.(\d\d))?$/, '$1$2:$3'],
  [/^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T])(\d\d?)( ?[ap]m|Z)?$/i, '$1$2:00$3'],
  [/^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T])(\d\d)(\d\d)$/, '$1$2:$3'],
];
const COMPACT = /^((?:19|20|21)\d\d)(\d\d)(\d\d)(?:[:T _-]?(\d\d):?(\d\d)?:?(\d\d)?Z?)?$/;
const OTHER_MONTH_NAMES = [/^ene|^gen/, /^f[eé]v/, /^m[äa]r|^mrz/, /^a[vb]r/, /^ma[ig]|^mei/, /^juin|^giu/, /^juil|^lug/, /^ao[uû]|^ago/, /^set/, /^okt|^o[tu]t/, /^nov/, /^d[eéi][zc]/]; // prettier-ignore

function momentAt(milliseconds: number): Moment {
  const date = new Date(Math.round(milliseconds / 1000) * 1000);
  const hours = date.getUTCHours() + date.getUTCMinutes() / 60 + date.getUTCSeconds() / SECONDS_PER_HOUR;
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate(), hours };
}

/** Splits a time of day off the end of a text. */
function clockIn(text: string): { before: string; hours: number; zone?: number } | undefined {
  const spelt = RESPELLINGS.reduce((changed, [pattern, form]) => changed.replace(pattern, form), text);
  const match = CLOCK.exec(spelt);
  if (!match) return undefined;
  const [, hour, minute, second = '0', morning, afternoon, zoneName, zoneHours, zoneMinutes = '0'] = match;
  const whole = (morning ?? afternoon) ? (Number(hour) % 12) + (afternoon ? 12 : 0) : Number(hour);
  const clock = {
    before: spelt.slice(0, match.index),
    hours: whole + Number(minute) / 60 + parseNumber(second) / SECONDS_PER_HOUR,
  };
  if (zoneHours === undefined) return zoneName ? { ...clock, zone: ZONES[zoneName.toUpperCase()] } : clock;
  return { ...clock, zone: Number(zoneHours) + Number(zoneHours[0] + zoneMinutes) / 60 };
}

/** Hours ahead of UTC, where a heading names its zone: "Time, GMT+01:00" or "Date (CET)". */
export function zoneIn(heading: string): number | undefined {
  const named = new RegExp(String.raw`(?<![a-z])(${ZONE})(?![a-z]) ?(?:([-+])(\d\d?):?(\d\d)?)?`, 'i').exec(heading);
  if (!named) return undefined;
  const [, name, sign = '+', hours = '0', minutes = '0'] = named;
  return ZONES[name.toUpperCase()] + Number(sign + hours) + Number(sign + minutes) / 60;
}

/** A day of the year, from 1; its fraction is the time of day. Without a year there is no 29 February. */
export function dateOfDay(year: number, day: number): Moment | undefined {
  if (!(day >= 1 && day < 367)) return undefined;
  const inYear = year >= 1000 ? year : 2001;
  const moment = momentAt(Date.UTC(inYear, 0) + 24 * (day - 1) * MILLISECONDS_PER_HOUR);
  return moment.year === inYear ? { ...moment, year } : undefined;
}

/** Hours since midnight from "13:30", "1:30 PM" or "13"; otherwise NaN. */
export function parseClock(text = ''): number {
  const number = parseNumber(text);
  return Number.isNaN(number) && text.length <= LONGEST_DATE ? (clockIn(text)?.hours ?? NaN) : number;
}

function monthNamed(word: string): number {
  const english = MONTH_NAMES.findIndex((name) => word.startsWith(name.toLowerCase()));
  return 1 + (english >= 0 ? english : OTHER_MONTH_NAMES.findIndex((pattern) => pattern.test(word)));
}

/** Only before a time of day can two numbers be told for a date without its year. */
function dayIn(text: string, order: DateOrder, hasClock: boolean): Omit<Moment, 'hours'> | undefined {
  const words = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  const named = words.map(monthNamed).findLast((month) => month > 0);
  const digits = text.match(/\d+/g) ?? [];
  const yearless = hasClock && digits.length === (named ? 1 : 2);
  if (digits.length !== (named ? 2 : 3) && !yearless) return undefined;
  const [a, b = NaN, c = NaN] = digits.map(Number);
  const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 70 ? 2000 : 1900));
  if (digits[0]?.length === 4 || (order === 'year-first' && !yearless && digits.at(-1)?.length !== 4))
    return named ? { year: fullYear(a), month: named, day: b } : { year: fullYear(a), month: b, day: c };
  if (named) return { year: fullYear(b), month: named, day: a };
  return order === 'day-first' ? { year: fullYear(c), month: b, day: a } : { year: fullYear(c), month: a, day: b };
}

function anyMoment(text: string, order: DateOrder): ZonedMoment | undefined {
  const compact = COMPACT.exec(text);
  if (compact) {
    const [, year, month, day, hour, minute, second] = compact.map((part) => Number(part ?? 0));
    return { year, month, day, hours: hour + minute / 60 + second / SECONDS_PER_HOUR };
  }
  const number = parseNumber(text);
  if (number > 10_000 && number < 80_000) return momentAt((number - UNIX_SERIAL) * 24 * MILLISECONDS_PER_HOUR);
  if (number > 3e8 && number < 5e12) return { ...momentAt(number < 5e9 ? 1000 * number : number), zone: 0 };
  if (!Number.isNaN(number)) return undefined;
  const { before, ...clock } = clockIn(text) ?? { before: text, hours: 0 };
  // What is left of a time that could not be read must not pass for a part of the date.
  const day = before.includes(':') ? undefined : dayIn(before, order, before !== text);
  return day && { ...day, ...clock };
}

/** A date with or without a time: ISO, written in any order, compact, a spreadsheet's serial number or Unix time. */
export function parseMoment(cell: string | undefined, order: DateOrder): ZonedMoment | undefined {
  const moment = cell && cell.length <= LONGEST_DATE ? anyMoment(cell.normalize('NFKC'), order) : undefined;
  return moment && isMoment(moment) ? moment : undefined;
}

/** A date that is one number, such as 2022031400, without the separators or decimals that a spreadsheet gave it. */
export function plainDate(cell: string | undefined, decimalMark: DecimalMark): string {
  const number = parseNumber(cell, decimalMark);
  return Number.isNaN(number) ? (cell ?? '') : String(number);
}

/** Whether a cell is a date in some order. */
export function isDate(cell: string): boolean {
  return /\d/.test(cell) && DATE_ORDERS.some((order) => parseMoment(cell, order));
}

function spanOf(moments: (Moment | undefined)[]): number {
  const hours = moments.flatMap((at) => (at ? (at.year || 0) * HOURS_PER_YEAR + hourOfYear(at.month, at.day) : []));
  return hours.reduce((a, b) => Math.max(a, b), -Infinity) - hours.reduce((a, b) => Math.min(a, b), Infinity);
}

/** Rows that state their zone, as those that follow daylight saving do, are moved to the standard time among them. */
function inOneZone(moments: (ZonedMoment | undefined)[]): { moments: (Moment | undefined)[]; timeZone?: number } {
  const timeZone = moments.reduce((least, moment) => Math.min(least, moment?.zone ?? Infinity), Infinity);
  if (timeZone === Infinity) return { moments };
  const moved = (at: ZonedMoment): Moment =>
    momentAt(Date.UTC(at.year, at.month - 1, at.day) + (at.hours + timeZone - (at.zone ?? 0)) * MILLISECONDS_PER_HOUR);
  return { timeZone, moments: moments.map((at) => (at?.zone === undefined || at.zone === timeZone ? at : moved(at))) };
}

/** The order in which most dates are valid, and then that in which they run on without leaps. */
function orderOf(cells: (string | undefined)[], fileName: string): DateOrder {
  const stride = Math.ceil(cells.length / SAMPLED_DATES);
  const sample = cells.filter((_, row) => row % stride === 0 || row === cells.length - 1);
  const readings = DATE_ORDERS.map((order) => {
    const moments = sample.map((cell) => parseMoment(cell, order));
    const year = moments.find(Boolean)?.year ?? NaN;
    return {
      order,
      year,
      dates: JSON.stringify(moments),
      valid: moments.filter(Boolean).length,
      span: spanOf(moments),
    };
  }).filter(({ dates }, index, all) => all.findIndex((other) => other.dates === dates) === index);
  const example = sample.find((cell) => cell && isDate(cell)) ?? '';
  const isDotted = /\d\. ?\d\d?\./.test(example);
  // Dots mean day first by custom. The first days of months must not pass for the first days of January.
  const byCustom = isDotted && /\d{4}$/.test(example) && new Set(cells).size === cells.length;
  const [best, ...others] = readings.sort((a, b) => b.valid - a.valid || (byCustom ? 0 : a.span - b.span || 0));
  const rival = others.find(({ order, year, valid, span }) => {
    if (valid < best.valid || span > best.span) return false;
    return order === 'year-first' ? year > best.year && !/\p{L}{3}/u.test(example) : !isDotted;
  });
  if (!rival) return best.order;
  const part = (order: DateOrder): string => order.split('-')[0];
  throw new InputError(
    `${fileName}: the date ${quote(example)} may have its ${part(best.order)} or its ${part(rival.order)} first. Write dates as YYYY-MM-DD, or give the date order.`,
  );
}

/** A column of dates, in the order that is given or that they show. */
export function parseDates(
  cells: (string | undefined)[],
  fileName: string,
  order = orderOf(cells, fileName),
): ReturnType<typeof inOneZone> & { order: DateOrder } {
  return { ...inOneZone(cells.map((cell) => parseMoment(cell, order))), order };
}
