import * as z from 'zod';
import { logoSchema, noteSchema, projectDetailsSchema } from '../../store/records.ts';

export const REPORT_FORMATS = ['pdf', 'docx', 'html', 'xlsx', 'csv'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** What the author chooses, in the dialog or by flags. */
export const reportOptionsSchema = z.object({
  format: z.enum(REPORT_FORMATS),
  paper: z.enum(['a4', 'letter']),
  units: z.enum(['si', 'ip']),
  project: z.object({ name: z.string().max(500), details: projectDetailsSchema, logo: logoSchema.nullable() }),
  comments: noteSchema,
});
export type ReportOptions = z.infer<typeof reportOptionsSchema>;
