import { PERCENT } from '../core/file-units.ts';
import { InputError, message, messageText, phrase, type KeyPath, type Subject } from '../core/input-error.ts';
import { counted } from '../core/prose.ts';
import { quote, suggestion } from '../core/wording.ts';
import { TIME_COLUMN, type RunInput, type Table } from './input.ts';
import { inCaseUnit, statedUnit, withoutUnit, type SignalKind } from './table-units.ts';

export interface Rows {
  hours: Float64Array;
  values: Float64Array;
  rowName: (row: number) => Subject;
}

/** The rows of a table's column in the case's units, without those whose cell is empty. */
export function tableRows(
  { file, column }: { file: string; column: string },
  kind: SignalKind,
  path: KeyPath,
  input: RunInput,
  warnings: string[],
): Rows {
  const table = input.attachments.get(file);
  if (table?.kind !== 'table')
    throw new InputError(message`${[...path, 'file']} is ${quote(file)}, but no such table came with the case.`);
  const source = phrase`${path}: ${file}`;
  const hours = table.columns[columnIndex(table, TIME_COLUMN, kind, source)];
  if (hours.length === 0) throw new InputError(message`${source} has no rows.`);
  const index = columnIndex(table, column, kind, source);
  const heading = table.names[index];
  const subject = phrase`${path}: the column ${quote(heading)} of ${file}`;
  const warn = (doubt: string): unknown => warnings.push(messageText(message`${subject} ${doubt}`));

  const { unit, doubt } = statedUnit(kind, { heading, unitCell: table.units?.[index] }, subject);
  if (doubt) warn(doubt);
  let values = table.columns[index];
  if (unit === PERCENT && !values.some((value) => value > 1))
    warn('is headed %, but never passes 1, and is read as a fraction.');
  else if (unit) values = inCaseUnit(values, unit, hours, subject);

  const rowName = (row: number): Subject => phrase`data row ${row + 1} of ${file} (${path}, column ${column})`;
  if (!values.includes(NaN)) return { hours, values, rowName };
  const filled = Int32Array.from(values.keys()).filter((row) => !Number.isNaN(values[row]));
  if (filled.length === 0) throw new InputError(message`${subject} is empty.`);
  const firstGap = quote(hours[values.findIndex(Number.isNaN)]);
  warn(
    `has no value in ${counted(values.length - filled.length, 'row')}, first at ${firstGap} h. The rows around a gap bridge it.`,
  );
  const kept = (all: Float64Array): Float64Array => Float64Array.from(filled, (row) => all[row]);
  return { hours: kept(hours), values: kept(values), rowName: (row) => rowName(filled[row]) };
}

/** By its heading; failing that in any letter case, or as the only heading that adds a unit to the name. */
function columnIndex({ names }: Table, name: string, kind: SignalKind, source: Subject): number {
  const plain = (text: string): string => text.trim().toLowerCase();
  if (names.includes(name)) return names.indexOf(name);
  const alike = names.map(plain).indexOf(plain(name));
  if (alike >= 0) return alike;
  const withUnit = names.filter((heading) => plain(withoutUnit(heading, kind)) === plain(name));
  if (withUnit.length === 1) return names.indexOf(withUnit[0]);
  throw new InputError(
    message`${source} has no column ${quote(name)}.${suggestion(name, names)} It has: ${names.slice(0, 30).join(', ')}.`,
  );
}
