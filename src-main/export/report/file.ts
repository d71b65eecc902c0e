import { fileNameFor } from '../file-name.ts';
import type { ReportFormat } from './options.ts';

const MEDIA_TYPES: Record<ReportFormat, string> = {
  pdf: 'application/pdf',
  docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  html: 'text/html',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
};

export interface RenderedReport {
  subject: string;
  format: ReportFormat;
  bytes: Uint8Array;
  /** What the author should know before sending it. */
  warnings: string[];
}

/** As it travels to the window. */
export function reportFile({ subject, format, bytes }: RenderedReport): File {
  return new File([new Uint8Array(bytes)], fileNameFor(subject, `.${format}`), { type: MEDIA_TYPES[format] });
}
