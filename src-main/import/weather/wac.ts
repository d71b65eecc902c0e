import { InputError } from '../../../solver/core/input-error.ts';
import { withoutExtension } from '../file-names.ts';
import { parseNumber, withLeadingMinus } from '../number.ts';
import { numbersIn, rowsWhere, type Sheet } from '../sheet.ts';
import { parseDates, type DateOrder } from './dates.ts';
import type { WeatherQuantity } from './quantities.ts';
import type { Readings } from './readings.ts';
import { evenStamps, stampsOf, timedRows } from './stamps.ts';
import { rhAsFraction } from './units.ts';

const COLUMNS = new Map<string, WeatherQuantity>([
  ['TA', 'temperature'],
  ['HREL', 'rh'],
  ['WS', 'windSpeed'],
  ['WD', 'windDirection'],
  ['RN', 'rain'],
  ['ISGH', 'globalRadiation'],
  ['ISD', 'diffuseRadiation'],
  ['ISDH', 'directHorizontal'],
  ['ILAH', 'skyRadiation'],
  ['CI', 'cloudCover'],
]);
/** Rain and sun as measured on one surface, which cannot be turned to face another way. */
const ON_SURFACE = ['RM', 'ISM'];
/** Above the column names: longitude, latitude, height, time zone, time step, and the counts of rows and columns. */
const FIGURE_ROWS = 7;

const signatureRow = ({ rows }: Sheet): number =>
  rows.slice(0, 5).findIndex(([first]) => /^WUFI.{0,4}WAC/i.test(first));

export function isWac(sheet: Sheet): boolean {
  return signatureRow(sheet) >= 0;
}

/** A WUFI ASCII climate file. */
export function readWac(sheet: Sheet, fileName: string, dateOrder?: DateOrder): Readings {
  const header = sheet.rows.findIndex((row) => row.filter((cell) => COLUMNS.has(cell.toUpperCase())).length > 1);
  if (header <= FIGURE_ROWS)
    throw new InputError(`${fileName} lacks the WAC header that ends with columns such as TA.`);
  const names = sheet.rows[header].map((cell) => cell.toUpperCase());
  const [longitude, latitude, , timeZone, stepHours, announced] = sheet.rows
    .slice(header - FIGURE_ROWS, header)
    .map(([first]) => parseNumber(withLeadingMinus(first.split(/\s/)[0]), sheet.decimalMark));
  const repairs: string[] = [];
  const body = rowsWhere(sheet, (_, row) => row > header);
  const time = names.indexOf('TIME');
  // Where blanks divide the columns, they also divide the date from the time.
  for (const row of body.rows) {
    if (time >= 0 && row.length > names.length) row.splice(time, 2, `${row[time]} ${row[time + 1]}`);
  }
  if (time < 0 && !(stepHours > 0)) {
    throw new InputError(`${fileName}, line ${sheet.lines[header - 3]}: the time step must be a number of hours.`);
  }
  const dates = body.rows.map((row) => row[time]);
  const timed =
    time < 0 ? undefined : timedRows(body, parseDates(dates, fileName, dateOrder).moments, fileName, repairs);
  const data = timed?.sheet ?? body;
  if (announced !== data.rows.length) {
    repairs.push(`Read the ${data.rows.length} rows in the file, though the header states ${announced}.`);
  }
  const columns: Readings['columns'] = {};
  names.forEach((name, column) => {
    const quantity = COLUMNS.get(name);
    if (quantity) columns[quantity] = numbersIn(data, column);
  });
  if (columns.rh) columns.rh = rhAsFraction(columns.rh);
  const title = signatureRow(sheet) + 2;
  const unused = names.filter((name) => ON_SURFACE.includes(name));
  return {
    name: title < header - FIGURE_ROWS ? sheet.rows[title].join(' ') : withoutExtension(fileName),
    source: `WAC file ${fileName}`,
    place: { latitude, longitude, timeZone },
    ...(timed ? stampsOf(timed.times) : evenStamps(data.rows.length, stepHours)),
    columns,
    summed: [],
    repairs,
    warnings: unused.map((name) => `Its column ${name} was measured on one particular surface, and is not used.`),
  };
}
