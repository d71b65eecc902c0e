import { WEATHER_FORMAT, type Place, type Weather } from '../../../solver/climate/weather.ts';
import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { isWorkbook, readSheet, splitSheet, type Sheet } from '../sheet.ts';
import { decodeText } from '../text.ts';
import { assembleWeather, lackingIn } from './assemble.ts';
import { isC6b, readC6b } from './c6b.ts';
import { isCcd, readCcd } from './ccd.ts';
import { cleanReadings, type CleanReadings } from './clean.ts';
import type { DateOrder } from './dates.ts';
import { isTry, readTry } from './dwd-try.ts';
import { isEpw, readEpw } from './epw.ts';
import { namesWeather } from './headings.ts';
import { jsonTable } from './json-table.ts';
import type { Readings } from './readings.ts';
import { readSavedWeather } from './saved.ts';
import { mapTable, readMappedTable, type ColumnChoice, type MappedColumn } from './station-table.ts';
import { isWac, readWac } from './wac.ts';

export interface WeatherFile {
  name: string;
  bytes: Uint8Array;
  /** For a table: what its columns hold, where the guess is wrong. */
  columns?: ColumnChoice[];
}

export interface ImportOptions {
  /** In place of what the files say, or fail to. */
  place?: Partial<Place>;
  dateOrder?: DateOrder;
}

/** How far reading got. It holds `weather`, or the `problem` that stood in the way. */
export type WeatherImport = {
  /** For each file that is a table, what its columns are taken for. */
  mappings: (MappedColumn[] | undefined)[];
  /** The rows of the files that could be read. */
  readings: CleanReadings[];
  /** The files are sound, but have no temperature or no humidity. */
  partial?: boolean;
} & ({ weather: Weather; problem?: undefined } | { weather?: undefined; problem: InputError });

async function contentOf({ name, bytes }: WeatherFile): Promise<Sheet | Readings | Weather> {
  if (bytes.length > LIMITS.dataFileBytes) {
    throw new InputError(`${name} is larger than the ${LIMITS.dataFileBytes / 2 ** 20} MB limit for weather files.`);
  }
  if (isC6b(bytes)) return readC6b(bytes, name);
  if (isWorkbook(bytes))
    return readSheet(bytes, name, (sheet) => isEpw(sheet, name) || isWac(sheet) || isTry(sheet) || namesWeather(sheet));
  const { text } = await decodeText(bytes, name);
  if (!/^\s*(\[\s*)?\{/.test(text)) return splitSheet(text, name);
  const isSaved = text.trimStart().startsWith('{') && text.includes(`"${WEATHER_FORMAT.split('/')[0]}`);
  return isSaved ? readSavedWeather(text, name) : jsonTable(text, name);
}

/** Formats are told by their content, because a spreadsheet saves any of them as CSV or XLSX. */
function knownFormat(sheet: Sheet, name: string, dateOrder?: DateOrder): Readings | undefined {
  if (isEpw(sheet, name)) return readEpw(sheet, name);
  if (isWac(sheet)) return readWac(sheet, name, dateOrder);
  if (isTry(sheet)) return readTry(sheet, name);
  return isCcd(sheet, name) ? readCcd(sheet, name) : undefined;
}

/** Reads one file of weather, or several that hold a quantity each. Bad input is part of the result. */
export async function importWeather(files: WeatherFile[], options: ImportOptions = {}): Promise<WeatherImport> {
  const progress: Pick<WeatherImport, 'mappings' | 'readings' | 'partial'> = { mappings: [], readings: [] };
  try {
    for (const [index, file] of files.entries()) {
      const content = await contentOf(file);
      if ('kind' in content) {
        if (files.length > 1) throw new InputError(`${file.name} is a complete weather file. Import it by itself.`);
        return { ...progress, weather: content };
      }
      const readTable = (sheet: Sheet): Readings => {
        const table = mapTable(sheet, file.name, file.columns);
        progress.mappings[index] = table.columns;
        return readMappedTable(table, file.name, options.dateOrder);
      };
      const readings =
        'rows' in content ? (knownFormat(content, file.name, options.dateOrder) ?? readTable(content)) : content;
      if ('rows' in content && content.choice) readings.warnings.push(content.choice);
      progress.readings.push(cleanReadings(readings, file.name));
    }
    progress.partial = lackingIn(progress.readings) !== undefined;
    return { ...progress, weather: assembleWeather(progress.readings, options.place) };
  } catch (problem) {
    if (problem instanceof InputError) return { ...progress, problem };
    throw problem;
  }
}

/** The weather in a file of any known format. */
export async function readWeather(bytes: Uint8Array, fileName: string): Promise<Weather> {
  const { weather, problem } = await importWeather([{ name: fileName, bytes }]);
  if (problem) throw problem;
  return weather;
}
