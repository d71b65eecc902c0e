import { RADIANS_PER_DEGREE } from '../../../solver/climate/sun-position.ts';
import type { Place } from '../../../solver/climate/weather.ts';
import { withoutExtension } from '../file-names.ts';
import { numbersIn, rowsWhere, splitAtBlanks, type Sheet } from '../sheet.ts';
import type { Readings } from './readings.ts';
import { isMoment, stampsOf, timedRows } from './stamps.ts';
import { converted } from './units.ts';

const HEADER_ROWS = 80;
const CENTRAL_EUROPEAN_TIME = 1;

function namesRow({ rows }: Sheet): number {
  return rows.slice(0, HEADER_ROWS).findIndex((row) => /\bMM\s+DD\s+HH\s.*\bRF\s+(W\s+)?B\s+D\b/i.test(row.join(' ')));
}

export function isTry(sheet: Sheet): boolean {
  return namesRow(sheet) >= 0;
}

/** Inverts the Lambert conformal conic projection of Europe (EPSG:3034), in which the grid of the 2017 years is laid. */
function fromLambert(easting: number, northing: number): Partial<Place> {
  const [radius, eccentricity] = [6378137, 0.0818191910428];
  const [south, north, origin] = [35, 65, 52].map((degrees) => degrees * RADIANS_PER_DEGREE);
  const flattening = (latitude: number): number =>
    ((1 - eccentricity * Math.sin(latitude)) / (1 + eccentricity * Math.sin(latitude))) ** (eccentricity / 2);
  const t = (latitude: number): number => Math.tan(Math.PI / 4 - latitude / 2) / flattening(latitude);
  const m = (latitude: number): number => Math.cos(latitude) / Math.sqrt(1 - (eccentricity * Math.sin(latitude)) ** 2);
  const cone = Math.log(m(south) / m(north)) / Math.log(t(south) / t(north));
  const scale = (radius * m(south)) / (cone * t(south) ** cone);
  const [x, y] = [easting - 4_000_000, scale * t(origin) ** cone - (northing - 2_800_000)];
  const wanted = (Math.hypot(x, y) / scale) ** (1 / cone);
  let latitude = origin;
  for (let round = 0; round < 5; round++) latitude = Math.PI / 2 - 2 * Math.atan(wanted * flattening(latitude));
  const degrees = (radians: number): number => Math.round((1e4 * radians) / RADIANS_PER_DEGREE) / 1e4;
  return { latitude: degrees(latitude), longitude: degrees(10 * RADIANS_PER_DEGREE + Math.atan2(x, y) / cone) };
}

/** The 2010 years name their station's place in the header: "Lage: 53°32'N <- B.   8°35'O <- L.". */
function stationIn(header: string): Partial<Place> {
  const [, north, northMinutes, east, eastMinutes] = (
    /(\d+)\D{1,3}(\d+)\W{1,2}N\D+(\d+)\D{1,3}(\d+)\W{1,2}[OE]/.exec(header) ?? []
  ).map(Number);
  return { latitude: north + northMinutes / 60, longitude: east + eastMinutes / 60 };
}

/** A test reference year of the Deutscher Wetterdienst. It has no rain. */
export function readTry(cells: Sheet, fileName: string): Readings {
  const sheet = splitAtBlanks(cells);
  const header = namesRow(sheet);
  const names = sheet.rows[header].map((name) => name.toUpperCase());
  const repairs: string[] = [];
  const body = rowsWhere(sheet, ([first], row) => row > header && !first.startsWith('***'));
  const [months, days, hours] = ['MM', 'DD', 'HH'].map((name) => numbersIn(body, names.indexOf(name)));
  // Blanks divide the columns, so a row that lacks a value cannot tell which.
  const width = Math.min(names.length, body.rows[0]?.length ?? 0);
  const moments = body.rows
    .map((_, row) => ({ year: NaN, month: months[row], day: days[row], hours: hours[row] }))
    .map((moment, row) => (isMoment(moment) && body.rows[row].length >= width ? moment : undefined));
  const { sheet: data, times } = timedRows(body, moments, fileName, repairs);
  const column = (name: string): Float64Array => numbersIn(data, names.indexOf(name));
  const place = names.includes('RW')
    ? fromLambert(column('RW')[0], column('HW')[0])
    : stationIn(sheet.rows.slice(0, header).flat().join(' ').slice(0, 1000));
  return {
    name: withoutExtension(fileName),
    source: `DWD test reference year ${fileName}`,
    place: { ...place, timeZone: CENTRAL_EUROPEAN_TIME },
    ...stampsOf(times),
    columns: {
      temperature: column('T'),
      rh: converted(column('RF'), { scale: 0.01 }),
      windSpeed: column('WG'),
      windDirection: column('WR'),
      directHorizontal: column('B'),
      diffuseRadiation: column('D'),
      skyRadiation: column('A'),
      cloudCover: converted(column('N'), { scale: 1 / 8 }),
    },
    summed: [],
    repairs,
    warnings: [],
  };
}
