import { basename } from 'node:path';
import { BUILTIN_PREFIX, isBuiltin } from '../../../solver/climate/builtin-name.ts';
import { builtinWeather } from '../../../solver/climate/builtin.ts';
import { PLACES } from '../../../solver/climate/places.ts';
import { figuresOf } from '../../../solver/climate/summary.ts';
import { weatherWarnings } from '../../../solver/climate/weather-warnings.ts';
import { weatherLabel, type Place } from '../../../solver/climate/weather.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { quote, suggestion } from '../../../solver/core/wording.ts';
import { writeWhole } from '../../export/atomic-write.ts';
import { weatherFileText } from '../../export/weather-file.ts';
import { parseNumber } from '../../import/number.ts';
import { readFileWithin } from '../../import/read-file.ts';
import type { FileFigures } from '../../import/weather/clean.ts';
import type { DateOrder } from '../../import/weather/dates.ts';
import { placeSchema } from '../../import/weather/quantities.ts';
import { importWeather, type WeatherImport } from '../../import/weather/read.ts';
import { ROLES } from '../../import/weather/roles.ts';
import type { ColumnChoice } from '../../import/weather/station-table.ts';
import { printJson, say } from './options.ts';

export interface WeatherFlags extends Partial<Record<keyof Place, string>> {
  json?: boolean;
  list?: boolean;
  column?: string[];
  dateOrder?: DateOrder;
  out?: string;
}

function placeIn(flags: WeatherFlags): Partial<Place> {
  const place: Partial<Place> = {};
  for (const key of placeSchema.keyof().options) {
    if (flags[key] === undefined) continue;
    place[key] = parseNumber(flags[key].replace(',', '.'));
    const schema = placeSchema.shape[key];
    if (schema.safeParse(place[key]).success) continue;
    const flag = key === 'timeZone' ? 'time-zone' : key;
    throw new InputError(
      `--${flag} is ${quote(flags[key])}, but must be from ${schema.minValue} to ${schema.maxValue}.`,
    );
  }
  return place;
}

function columnChoice(text: string): ColumnChoice {
  const [, heading, name = '', unit] = /^(.+)=([^:=]*)(?::(.+))?$/.exec(text) ?? [];
  const role = ROLES.find((known) => known.toLowerCase() === name.toLowerCase());
  if (role || name === 'none') return { heading, role, unit };
  throw new InputError(
    `--column is ${quote(text)}, but must be HEADING=ROLE, with none or one of ${ROLES.join(', ')}.${name && suggestion(name, ROLES)}`,
  );
}

async function read(paths: string[], flags: WeatherFlags): Promise<WeatherImport> {
  if (paths.length === 0) throw new InputError('Name a weather file, or give --list for the built-in places.');
  if (paths.length === 1 && isBuiltin(paths[0]))
    return { weather: builtinWeather(paths[0]), mappings: [], readings: [] };
  const columns = flags.column?.map(columnChoice);
  const files = paths.map((path) => ({
    name: basename(path),
    bytes: readFileWithin(path, LIMITS.dataFileBytes),
    columns,
  }));
  return importWeather(files, { place: placeIn(flags), dateOrder: flags.dateOrder });
}

/** Over the files' own rows, where there are any; of several files, from the first that holds the quantity. */
function figuresIn({ readings, weather }: WeatherImport): FileFigures {
  if (weather && readings.length === 0) {
    const { temperature, rh, rain, sun } = figuresOf(weather);
    const rows = weather.temperature.length;
    return { rows, meanTemperature_C: temperature, meanRh: rh, rain_mm: rain, globalRadiation_kWh_m2: sun };
  }
  const first = (key: keyof FileFigures): number | null =>
    readings.map(({ figures }) => figures[key]).find((value) => value !== null) ?? null;
  return {
    rows: Math.max(...readings.map(({ figures }) => figures.rows)),
    meanTemperature_C: first('meanTemperature_C'),
    meanRh: first('meanRh'),
    rain_mm: first('rain_mm'),
    globalRadiation_kWh_m2: first('globalRadiation_kWh_m2') ?? (weather ? figuresOf(weather).sun : null),
  };
}

function printLines(lines: string[]): void {
  // A file's text must not be able to send control codes to the terminal.
  process.stdout.write(lines.map((line) => `${line.replace(/\p{Cc}/gu, ' ')}\n`).join(''));
}

function listPlaces(json?: boolean): void {
  const places = PLACES.map(({ name, country }) => ({ weather: BUILTIN_PREFIX + name, country, rain: true }));
  if (json) return printJson(places);
  printLines(places.map(({ weather, country }) => `${weather.padEnd(32)}${country}`));
}

export async function describeWeather(paths: string[], flags: WeatherFlags): Promise<void> {
  if (flags.list) return listPlaces(flags.json);
  const result = await read(paths, flags);
  const { weather, problem, readings } = result;
  // A file with only a part of a climate, as every CCD file is, can still be described.
  if (problem && (!result.partial || flags.out !== undefined)) throw problem;
  if (weather && flags.out !== undefined) {
    writeWhole(flags.out, weatherFileText(weather));
    say(`The weather is in ${flags.out}.`);
  }
  const figures = figuresIn(result);
  const warnings = weather
    ? [...weatherWarnings(weather), ...weather.repairs]
    : [problem.message, ...readings.flatMap((file) => [...file.warnings, ...file.repairs])];
  const { name, source } = weather ?? readings[0];
  const generated = weather?.generated ?? false;
  if (flags.json) return printJson({ ...figures, warnings, name, source, generated, place: weather?.place ?? null });
  const shown = (value: number | null, unit: string, scale = 1): string =>
    value === null ? 'none in the file' : `${(value * scale).toFixed(1)} ${unit}`;
  printLines([
    weatherLabel({ name, generated }),
    source,
    `Rows              ${figures.rows}`,
    `Mean temperature  ${shown(figures.meanTemperature_C, '°C')}`,
    `Mean humidity     ${shown(figures.meanRh, '%', 100)}`,
    `Rain              ${shown(figures.rain_mm, 'mm')}`,
    `Global radiation  ${shown(figures.globalRadiation_kWh_m2, 'kWh/m²')}`,
    ...warnings.map((warning) => `- ${warning}`),
  ]);
}
