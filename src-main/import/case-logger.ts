// A case file may name a logger's own file, with dates, where a table is due.
import { tableColumnsIn, TIME_COLUMN, type Table } from '../../solver/case/input.ts';
import type { MeasuredQuantity } from '../../solver/case/measurement-schema.ts';
import type { Case } from '../../solver/case/schema.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { TableColumn } from '../../solver/core/value-schema.ts';
import { quote } from '../../solver/core/wording.ts';
import { loggerTable } from './logger-table.ts';
import { readLogger } from './logger.ts';
import { readSheet, type Sheet } from './sheet.ts';

/** What may refer to a table, in a wall or in a detail. `loads` holds all of them. */
export interface TableUsers extends Pick<Case, 'measurements'> {
  faces: Case['inside'][];
  loads: object;
}

function quantityOf({ faces, measurements }: TableUsers, column: TableColumn): MeasuredQuantity {
  const measured = measurements?.find((measurement) => measurement === column)?.quantity;
  const load = (['temperature', 'rh'] as const).find((key) => faces.some((face) => face[key] === column));
  const quantity = measured ?? load;
  if (quantity) return quantity;
  throw new InputError(
    `${column.file} has dates, so it can give only temperatures, humidities and measurements. For ${quote(column.column)}, use a table with time_h, or import the file as weather.`,
  );
}

/**
 * The table of a file that could not be read as one, for the reason `fault`. If it has dates, they go into the keys of
 * `users` that refer to it, which are changed in place. Otherwise the fault stands.
 */
export async function readDatedTable(
  users: TableUsers,
  bytes: Uint8Array,
  name: string,
  fault: unknown,
): Promise<Table> {
  if (!(fault instanceof InputError)) throw fault;
  const countsHours = ({ rows }: Sheet): boolean =>
    rows.some((cells) => cells.some((cell) => cell.toLowerCase() === TIME_COLUMN));
  if (countsHours(await readSheet(bytes, name, countsHours))) throw fault;
  const logger = await readLogger(bytes, name).catch((error: unknown) => {
    throw error instanceof InputError
      ? new InputError(`${fault.message} Nor can it be read by dates: ${error.message}`)
      : error;
  });
  if (!logger.start) throw fault;
  const references = tableColumnsIn(users.loads).filter(({ file }) => file === name);
  const uses = references.map((column) => ({ heading: column.column, quantity: quantityOf(users, column) }));
  const { table, columns } = loggerTable(logger, name, uses);
  references.forEach((reference, index) => {
    const { timeZone = columns[index].timeZone } = reference;
    Object.assign(reference, columns[index], timeZone !== undefined && { timeZone });
  });
  return table;
}
