import * as z from 'zod';
import { logoSchema, noteSchema, projectDetailsSchema } from '../../store/records.ts';
import { REPORT_LENGTHS, REPORT_SECTIONS } from './sections.ts';

export const REPORT_FORMATS = ['pdf', 'docx', 'html', 'xlsx', 'csv'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** What the author chooses, in the dialog or by flags. */
export const reportOptionsSchema = z.object({
  format: z.enum(REPORT_FORMATS),
  paper: z.enum(['a4', 'letter']),
  units: z.enum(['si', 'ip']),
  project: z.object({ name: z.string().max(500), details: projectDetailsSchema, logo: logoSchema.nullable() }),
  comments: noteSchema,
  /** It stands above the signatures. */
  recommendation: noteSchema.optional(),
  /** `full` by default. */
  length: z.enum(REPORT_LENGTHS).optional(),
  /** The sections to leave out. */
  omit: z.array(z.enum(REPORT_SECTIONS)).max(100).optional(),
});
export type ReportOptions = z.infer<typeof reportOptionsSchema>;
