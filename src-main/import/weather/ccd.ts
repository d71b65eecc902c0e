import { InputError } from '../../../solver/core/input-error.ts';
import { quote } from '../../../solver/core/wording.ts';
import { withoutExtension } from '../file-names.ts';
import { parseNumber } from '../number.ts';
import { numbersIn, rowsWhere, splitAtBlanks, type Sheet } from '../sheet.ts';
import { parseClock } from './dates.ts';
import type { WeatherQuantity } from './quantities.ts';
import type { Readings } from './readings.ts';
import { timedRows } from './stamps.ts';
import { converted, unitNamed, UNITS } from './units.ts';

const ON_SURFACE = /^(WATFLUX|NORRAIN|RainFluxNormal)$/i;
/** The keywords of DELPHIN 5 and of DELPHIN 6. */
const KEYWORDS: [RegExp, WeatherQuantity][] = [
  [/^(TEMPER|Temperature)$/i, 'temperature'],
  [/^(RELHUM|RelativeHumidity)$/i, 'rh'],
  [/^(VAPPRESS?|Vapou?rPressure)$/i, 'vapourPressure'],
  [/^(WINDVEL|WindVelocity)$/i, 'windSpeed'],
  [/^(WINDDIR|WindDirection)$/i, 'windDirection'],
  [/^(HORRAIN|Rain|RainFluxHorizontal)$/i, 'rain'],
  [ON_SURFACE, 'rain'],
  [/^DirectRadiationNormal$/i, 'directRadiation'],
  [/^(DIRRAD|DirectRadiation(Horizontal)?|SWRadiationDirect)$/i, 'directHorizontal'],
  [/^(DIFRAD|DiffuseRadiation(Horizontal)?|SWRadiationDiffuse)$/i, 'diffuseRadiation'],
  [/^(SKYEMISS?|SKYRAD|ATMRAD|LongWaveCounterRadiation|LWRadiationSkyEmission)$/i, 'skyRadiation'],
  [/^(CLOUDCOV|CLOUDGRD|CloudCover(age)?)$/i, 'cloudCover'],
];
const HEADER_ROWS = 200;

function isDataRow(row: string[]): boolean {
  return /^\d+ +\d\d?:\d\d(:\d\d)? +\S+$/.test(row.join(' ').replaceAll('\t', ' '));
}

export function isCcd({ rows }: Sheet, fileName: string): boolean {
  const first = rows.slice(0, HEADER_ROWS).findIndex(isDataRow);
  const keyword = rows[first - 1]?.[0].split(/\s/)[0] ?? '';
  return /\.ccd$/i.test(fileName) || KEYWORDS.some(([pattern]) => pattern.test(keyword));
}

/** A DELPHIN climate data file: one quantity, by day and time. */
export function readCcd(cells: Sheet, fileName: string): Readings {
  const sheet = splitAtBlanks(rowsWhere(cells, ([first]) => !first.startsWith('#')));
  const firstData = sheet.rows.slice(0, HEADER_ROWS).findIndex(isDataRow);
  if (firstData < 1) {
    throw new InputError(
      `${fileName} needs a keyword and a unit, such as "TEMPER C", then rows like "0 01:00:00 4.5".`,
    );
  }
  const quantityOf = ([word]: string[]): WeatherQuantity | undefined =>
    KEYWORDS.find(([pattern]) => pattern.test(word))?.[1];
  const above = sheet.rows.slice(0, firstData);
  const found = above.findLastIndex(quantityOf);
  const keywordRow = found < 0 ? firstData - 1 : found;
  const [keyword, ...unitWords] = above[keywordRow];
  const where = `${fileName}, line ${sheet.lines[keywordRow]}`;
  const quantity = quantityOf([keyword]);
  if (!quantity) {
    throw new InputError(
      `${where}: ${quote(keyword)} is not a quantity of the weather, such as TEMPER, RELHUM, HORRAIN, WINDVEL, WINDDIR, DIRRAD or DIFRAD.`,
    );
  }
  const unit = unitNamed(quantity, unitWords.join(''));
  if (!unit) {
    const known = UNITS[quantity].map(({ label }) => label).join(', ');
    throw new InputError(`${where}: the unit is ${quote(unitWords.join(' '))}, but must be one of ${known}.`);
  }
  const repairs = above.flatMap((_, row) =>
    row === keywordRow ? [] : `Skipped the text on line ${sheet.lines[row]}.`,
  );
  const body = rowsWhere(sheet, (_, row) => row >= firstData);
  const stamps = body.rows.map(([day, time]) => 24 * parseNumber(day) + parseClock(time));
  const valid = stamps.map((stamp) => (stamp >= 0 ? stamp : undefined));
  const { sheet: data, times } = timedRows(body, valid, fileName, repairs);
  return {
    name: withoutExtension(fileName),
    source: `CCD file ${fileName}`,
    place: {},
    hours: Float64Array.from(times),
    columns: { [quantity]: converted(numbersIn(data, 2), unit) },
    summed: unit.summed ? [quantity] : [],
    repairs,
    warnings: ON_SURFACE.test(keyword)
      ? [`${fileName} holds water that reaches a wall, not rain on the ground. Give it as the wall's own rain signal.`]
      : [],
  };
}
