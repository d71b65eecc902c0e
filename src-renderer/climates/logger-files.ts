import type { Range } from '../../solver/core/chart-spec.ts';
import { formatRange, type Quantity } from '../../solver/core/units.ts';
import type { TableColumn } from '../../solver/core/value-schema.ts';
import type { LoggerTable } from '../../src-main/import/logger-table.ts';
import { pickFiles } from '../host/index.ts';
import type { WallDraft } from '../state/draft.ts';
import { settings } from '../state/settings.svelte.ts';
import { attempt } from '../ui/toasts.svelte.ts';
import { attach } from './climate-edits.ts';

/** The chosen columns of a logger's file, stored as the table `id`. */
export type StoredLogger = Omit<LoggerTable, 'table'> & { id: string; fileName: string };

export async function pickLoggerFile(): Promise<File | undefined> {
  return (await attempt(() => pickFiles({ accept: ['.csv', '.tsv', '.txt', '.dat', '.xlsx'] })))?.at(0);
}

/** Adds the table to the draft's files, and returns the references to its columns. */
export function attachLogger(draft: WallDraft, logger: StoredLogger): TableColumn[] {
  const file = attach(draft, logger, {});
  return logger.columns.map((column) => ({ file, ...column }));
}

/** A column's lowest and highest value, from which a wrong unit shows. */
export function rangeText(range: Range | undefined, quantity: Quantity): string {
  return range ? formatRange(range.from, range.to, quantity, settings.units) : 'No possible value';
}
