import type { Place } from '../../../solver/climate/weather.ts';
import { hourOfYear } from '../../../solver/core/calendar.ts';
import { counted } from '../../../solver/core/prose.ts';
import { withoutExtension } from '../file-names.ts';
import { parseNumber, withLeadingMinus } from '../number.ts';
import { numbersIn, rowsWhere, type Sheet } from '../sheet.ts';
import { placeSchema } from './quantities.ts';
import type { Readings } from './readings.ts';
import { isMoment, stampsOf, timedRows, type Moment } from './stamps.ts';
import { converted, rhAsFraction } from './units.ts';

const HEADER = /^(location|design cond|typical|ground temp|holidays|comments|data periods)/i;
const HEADER_ROWS = 20;
/** Fields count from 0. Every code for a missing value lies outside its quantity's range, and is dropped for that. */
const FIELD = {
  temperature: 6,
  dewPoint: 7,
  rh: 8,
  skyRadiation: 12,
  globalRadiation: 13,
  directRadiation: 14,
  diffuseRadiation: 15,
  windDirection: 20,
  windSpeed: 21,
  totalCover: 22,
  opaqueCover: 23,
  rain: 33,
};

/** Of the LOCATION row. */
const LATITUDE_FIELD = 6;
/** Hours by which a civil time zone may be off the sun. */
const ZONE_REACH = 3.5;

/** A comma in the place's name moves the fields on, and some files add fields after the height. */
function placeIn(location: string[]): Partial<Place> {
  const numbers = location
    .slice(LATITUDE_FIELD)
    .map((cell) => parseNumber(withLeadingMinus(cell), /,/.test(cell) ? ',' : '.'));
  const places = numbers.map((latitude, at) => ({ latitude, longitude: numbers[at + 1], timeZone: numbers[at + 2] }));
  const possible = places.filter((place) => placeSchema.safeParse(place).success);
  const fitsZone = ({ longitude, timeZone }: Place): boolean =>
    timeZone === 0 || Math.abs(timeZone - longitude / 15) < ZONE_REACH;
  const isShifted = numbers.filter(Number.isFinite).length > 4 || !Number.isFinite(numbers[0]);
  return (isShifted && (possible.find(fitsZone) ?? possible[0])) || (places[0] ?? {});
}

function headerRow({ rows }: Sheet, keyword: string): string[] | undefined {
  return rows.slice(0, HEADER_ROWS).find(([first]) => first.toUpperCase() === keyword);
}

export function isEpw(sheet: Sheet, fileName: string): boolean {
  if (headerRow(sheet, 'DATA PERIODS')) return true;
  const wide = sheet.rows.slice(0, HEADER_ROWS).some((row) => row.length > FIELD.windSpeed);
  return wide && (/\.epw$/i.test(fileName) || (headerRow(sheet, 'LOCATION')?.length ?? 0) >= 10);
}

/**
 * Hour 1 ends at 01:00. With one row an hour the minute is 0 or 60 and means nothing. With more, it marks the end of
 * the row's interval, or its beginning if the first row has minute 0.
 */
function momentsOf(data: Sheet): (Moment | undefined)[] {
  const [years, months, days, hours, minutes] = [0, 1, 2, 3, 4].map((field) => numbersIn(data, field));
  const perHour = new Set(minutes.filter((minute) => minute >= 0).map((minute) => minute % 60)).size;
  const fromZero = hours.includes(0) && !hours.includes(24);
  return data.rows.map((_, row) => {
    const minute = minutes[0] === 0 ? minutes[row] + 60 / perHour : minutes[row] || 60;
    const end = hours[row] + (fromZero ? 1 : 0) + (perHour > 1 ? minute / 60 - 1 : 0);
    const moment = { year: years[row], month: months[row], day: days[row], hours: end };
    return isMoment(moment) ? moment : undefined;
  });
}

function shortfall(sheet: Sheet, last: Moment): string[] {
  const announced = /^(\d\d?) *\/ *(\d\d?)$/.exec(headerRow(sheet, 'DATA PERIODS')?.at(-1) ?? '');
  if (!announced) return [];
  const days = (hourOfYear(Number(announced[1]), Number(announced[2])) - hourOfYear(last.month, last.day)) / 24;
  return days > 0 ? [`The rows end ${counted(days, 'day')} before the date that the header states.`] : [];
}

/** An EnergyPlus weather file. */
export function readEpw(sheet: Sheet, fileName: string): Readings {
  const repairs: string[] = [];
  const firstData = sheet.rows.findIndex(([first]) => parseNumber(first) >= 0);
  const body = rowsWhere(sheet, ([first], row) => firstData >= 0 && row >= firstData && !HEADER.test(first));
  const { sheet: data, times } = timedRows(body, momentsOf(body), fileName, repairs);
  const widest = data.rows.reduce((most, row) => Math.max(most, row.length), 0);
  const short = data.lines.filter((_, row) => data.rows[row].length < Math.min(widest, FIELD.rain + 1));
  if (short.length > 0) {
    repairs.push(
      `Treated the absent fields of ${counted(short.length, 'short row')} as missing (line ${short[0]} first).`,
    );
  }
  repairs.push(...shortfall(sheet, times[times.length - 1]));

  const location = headerRow(sheet, 'LOCATION') ?? [];
  const field = (name: keyof typeof FIELD): Float64Array => numbersIn(data, FIELD[name]);
  const totalCover = field('totalCover');
  const cover = field('opaqueCover').map((opaque, row) => (opaque <= 10 ? opaque : totalCover[row]));
  return {
    name: /^(unknown|-|)$/i.test(location[1] ?? '') ? withoutExtension(fileName) : location[1],
    source: `EPW file ${fileName}${location[4] ? ` (${location[4]})` : ''}`,
    place: placeIn(location),
    ...stampsOf(times),
    columns: {
      temperature: field('temperature'),
      dewPoint: field('dewPoint'),
      rh: rhAsFraction(field('rh')),
      skyRadiation: field('skyRadiation'),
      globalRadiation: field('globalRadiation'),
      directRadiation: field('directRadiation'),
      diffuseRadiation: field('diffuseRadiation'),
      windDirection: field('windDirection'),
      windSpeed: field('windSpeed'),
      cloudCover: converted(cover, { scale: 0.1 }),
      rain: field('rain'),
    },
    summed: ['rain'],
    repairs,
    warnings: [],
  };
}
