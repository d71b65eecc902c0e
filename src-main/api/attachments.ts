import * as z from 'zod';
import type { Attachment } from '../../solver/case/input.ts';
import { MEASURED_QUANTITIES, MOST_MEASUREMENTS } from '../../solver/case/measurement-schema.ts';
import { LIMITS } from '../../solver/core/limits.ts';
import type { LoggerFile } from '../import/logger-table.ts';
import { DATE_ORDERS } from '../import/weather/dates.ts';
import { base, bytesWithin } from './base.ts';

export type AttachmentInfo = { id: string } & (
  | { kind: 'table'; columns: string[]; rows: number }
  | { kind: 'weather'; name: string; generated: boolean; warnings: string[] }
);

function infoOf(id: string, attachment: Attachment): AttachmentInfo {
  if (attachment.kind === 'table')
    return { id, kind: 'table', columns: attachment.names, rows: attachment.columns[0].length };
  return { id, kind: 'weather', name: attachment.name, generated: attachment.generated, warnings: attachment.warnings };
}

const loggerSchema = z.object({ file: z.file(), dateOrder: z.enum(DATE_ORDERS).optional() });
const usesSchema = z.array(z.object({ heading: z.string(), quantity: z.enum(MEASURED_QUANTITIES) }));

async function loggerFile({ file, dateOrder }: z.infer<typeof loggerSchema>): Promise<LoggerFile> {
  return { bytes: await bytesWithin(file, LIMITS.dataFileBytes), name: file.name, dateOrder };
}

export const attachmentsRouter = {
  /** Reads and stores a file. Its id then goes into a draft's `files`, under the name that the case uses. */
  add: base
    .input(z.object({ file: z.file(), kind: z.enum(['table', 'weather']) }))
    .handler(async ({ input: { file, kind }, context: { app }, signal }) => {
      const request = { kind, bytes: await bytesWithin(file, LIMITS.dataFileBytes), name: file.name };
      const attachment = await app.pool.run('readAttachment', request, { signal, priority: 'reading' });
      return infoOf(app.store.attachments.put(attachment), attachment);
    }),

  /** What a logger's file holds. Nothing is stored. */
  inspectLogger: base.input(loggerSchema).handler(async ({ input, context: { app }, signal }) => {
    return app.pool.run('inspectLogger', await loggerFile(input), { signal, priority: 'reading' });
  }),

  /** Stores some columns of a logger's file as a table. A case refers to them by `columns` and the table's name. */
  addLogger: base
    .input(loggerSchema.extend({ uses: usesSchema.min(1).max(MOST_MEASUREMENTS), drivesFace: z.boolean().optional() }))
    .handler(async ({ input: { uses, drivesFace, ...input }, context: { app }, signal }) => {
      const request = { ...(await loggerFile(input)), uses, drivesFace };
      const { table, ...about } = await app.pool.run('readLoggerTable', request, { signal, priority: 'reading' });
      return { id: app.store.attachments.put(table), ...about };
    }),
};
