// A weather service's JSON reply as a table, for the table reader.
import { InputError } from '../../../solver/core/input-error.ts';
import { LIMITS } from '../../../solver/core/limits.ts';
import { highestBy } from '../../../solver/core/statistics.ts';
import { isRecord, parseJson } from '../json.ts';
import type { Sheet } from '../sheet.ts';

interface Series {
  names: string[];
  length: number;
  cell: (row: number, name: string) => unknown;
}

const DEEPEST = 4;
const MOST_NAMES = 500;
const PARTICULARS = /^(lat(itude)?|lon(gitude)?|utc_offset_seconds)$/i;

/** Services write a list of rows, a list for each column, or for each column its values by time. */
function seriesIn(value: unknown): Series | undefined {
  if (Array.isArray(value)) {
    if (!value.every(isRecord)) return undefined;
    const names = [...new Set(value.flatMap(Object.keys))];
    return { names, length: value.length, cell: (row, name) => value[row][name] };
  }
  if (!isRecord(value)) return undefined;
  const [names, [first]] = [Object.keys(value), Object.values(value)];
  const at = (name: string, key: string | number): unknown => Object(value[name])[key];
  if (Array.isArray(first) && !isRecord(first[0]))
    return { names, length: first.length, cell: (row, name) => at(name, row) };
  const times = isRecord(first) ? Object.keys(first) : [];
  if (!/^\d{8}/.test(times[0] ?? '')) return undefined;
  const cell = (row: number, name: string): unknown => (name === 'time' ? times[row] : at(name, times[row]));
  return { names: ['time', ...names], length: times.length, cell };
}

/** Every key with its value, down to the series. */
function entriesIn(value: unknown, depth = 0): [string, unknown][] {
  if (!isRecord(value) || depth === DEEPEST) return [];
  const entries = Object.entries(value).slice(0, MOST_NAMES);
  return [...entries, ...entries.flatMap(([, inner]) => entriesIn(inner, depth + 1))];
}

function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
}

/** The longest series in the file, under a row for each particular of its place. A line is then a row of the series. */
export function jsonTable(text: string, fileName: string): Sheet {
  const json = parseJson(text, fileName);
  const entries: [string, unknown][] = [['', json], ...entriesIn(json)];
  const found = entries.flatMap(([key, value]) => {
    const series = seriesIn(value);
    return series && series.names.length > 1 && series.names.length <= MOST_NAMES ? { key, ...series } : [];
  });
  const series = highestBy(found, ({ length }) => length);
  if (!series || series.length < 2)
    throw new InputError(`${fileName} is neither weather saved by Dewline nor a weather service’s hourly series.`);
  const { key, names, length, cell } = series;
  if (length * names.length > LIMITS.tableCells)
    throw new InputError(`${fileName} has more than ${LIMITS.tableCells} cells.`);

  const valueOf = (wanted: string): Record<string, unknown> => Object(entries.find(([name]) => name === wanted)?.[1]);
  const unitOf = (name: string): string =>
    textOf(valueOf(`${key}_units`)[name] ?? Object(valueOf('parameters')[name]).units);
  const point = valueOf('coordinates');
  const particulars = [
    ...entries,
    ['longitude', point[0]],
    ['latitude', point[1]],
    ['time zone', valueOf('header').time_standard],
  ]
    .filter(([name, value]) => (PARTICULARS.test(String(name)) || name === 'time zone') && textOf(value))
    .map(([name, value]) => [`${name}: ${textOf(value)}`]);
  const head = [...particulars, names.map((name) => (unitOf(name) ? `${name} (${unitOf(name)})` : name))];
  const rows = Array.from({ length }, (_, row) => names.map((name) => textOf(cell(row, name))));
  return {
    rows: [...head, ...rows],
    lines: [...head.map(() => 1), ...rows.map((_, row) => row + 1)],
    decimalMark: '.',
  };
}
