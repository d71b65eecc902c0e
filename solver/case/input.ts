import type { Weather } from '../climate/weather.ts';
import { calendarFor, type Calendar } from '../core/calendar.ts';
import type { TableColumn } from '../core/value-schema.ts';
import type { Case } from './schema.ts';

export const TIME_COLUMN = 'time_h';

/** Columns of numbers that signals refer to by name; one of them is `time_h`. NaN is an empty cell. */
export interface Table {
  kind: 'table';
  names: string[];
  columns: Float64Array[];
  /** The row of units as it was written, if there was one. The values are converted when a signal reads them. */
  units?: string[];
}

export type Attachment = Table | Weather;

/** All that a run depends on, and its measurements. It survives a structured clone, so it can be sent to a child process or stored. */
export interface RunInput {
  case: Case;
  /** What the case's file names stand for. `builtin:` weather is generated where it is absent. */
  attachments: Map<string, Attachment>;
}

/** Every column of a table that a case, or a part of one, refers to. */
export function tableColumnsIn(value: unknown): TableColumn[] {
  if (typeof value !== 'object' || value === null || 'points' in value) return [];
  if ('column' in value && 'file' in value && typeof value.file === 'string') return [value as TableColumn];
  // A material may have any name, and its estimates any key.
  return Object.entries(value).flatMap(([key, child]) => (key === 'materials' ? [] : tableColumnsIn(child)));
}

/** What the results depend on: measurements are only compared with them. */
export function withoutMeasurements(wall: Case): Case {
  return { ...wall, measurements: undefined };
}

export interface NamedFile {
  name: string;
  kind: Attachment['kind'];
}

/** The tables that the signals in `holders` refer to, and the weather files, each once. */
export function filesNamed(holders: object[], weathers: (string | undefined)[]): NamedFile[] {
  const kinds = new Map(tableColumnsIn(holders).map(({ file }): [string, Attachment['kind']] => [file, 'table']));
  for (const name of weathers) if (name !== undefined) kinds.set(name, 'weather');
  return [...kinds].map(([name, kind]) => ({ name, kind }));
}

/** The files that a case names, each once. `builtin:` weather is among them. */
export function referencedFiles({ outside, inside, ...rest }: Case): NamedFile[] {
  return filesNamed([outside, inside, rest], [outside.weather, inside.file, outside.file]);
}

export function calendarOf({ case: wall, attachments }: RunInput): Calendar {
  const indoors = [wall.inside, wall.outside].find(({ model }) => model === 'measured')?.file;
  const weather = attachments.get(wall.outside.weather ?? indoors ?? '');
  return calendarFor(wall.start, weather?.kind === 'weather' ? weather : undefined);
}

/** The case as it was simulated, where its run went on until it had settled: the same wall for a fixed time. */
export function asRun(input: RunInput, durationHours: number): RunInput {
  const { untilSettled, ...wall } = input.case;
  return untilSettled || durationHours !== wall.durationHours ? { ...input, case: { ...wall, durationHours } } : input;
}
