import { dirname, extname } from 'node:path';
import * as z from 'zod';
import { InputError } from '../../../solver/core/input-error.ts';
import { checkWritable, writeWhole } from '../../export/atomic-write.ts';
import type { RenderedReport } from '../../export/report/file.ts';
import { REPORT_FORMATS, type ReportOptions, reportOptionsSchema } from '../../export/report/options.ts';
import { readFileWithin } from '../../import/read-file.ts';
import { decodeText } from '../../import/text.ts';
import { say } from './options.ts';
import type { ReportFlags } from './report-flags.ts';

/** As a data URL, this is about the most that a project's logo may have. */
const LOGO_BYTES = 2.8 * 2 ** 20;
const COMMENTS_BYTES = 2 ** 20;

function readLogo(path: string): string {
  const bytes = Buffer.from(readFileWithin(path, LOGO_BYTES));
  const signature = bytes.toString('hex', 0, 4);
  const type = signature === '89504e47' ? 'png' : signature.startsWith('ffd8ff') && 'jpeg';
  if (!type) throw new InputError(`--logo: ${path} is not a PNG or JPEG image.`);
  return `data:image/${type};base64,${bytes.toString('base64')}`;
}

async function readComments(path: string): Promise<string> {
  const { text, guessedEncoding } = await decodeText(readFileWithin(path, COMMENTS_BYTES), path);
  if (guessedEncoding) say(`warning: ${path} is not Unicode and was read as ${guessedEncoding}. Check its accents.`);
  return text;
}

/** The options for a report that is to be written to `out`. Call it before any long work: it refuses what would fail. */
export async function readReportOptions(out: string, flags: ReportFlags): Promise<ReportOptions> {
  const format = REPORT_FORMATS.find((name) => extname(out).toLowerCase() === `.${name}`);
  if (!format) {
    const endings = REPORT_FORMATS.map((name) => `.${name}`).join(', ');
    throw new InputError(`The ending of ${out} names no report format. Use one of ${endings}.`);
  }
  checkWritable(dirname(out));
  const { paper, units, project = '', projectNumber: number, client, address, author, company } = flags;
  const logo = flags.logo === undefined ? null : readLogo(flags.logo);
  const comments = flags.commentsFile === undefined ? (flags.comments ?? '') : await readComments(flags.commentsFile);
  const details = { number, client, address, author, company };
  const { length, omit, recommendation } = flags;
  const options = {
    format,
    paper,
    units,
    length,
    omit,
    project: { name: project, details, logo },
    comments,
    recommendation,
  };
  const { data, error } = reportOptionsSchema.safeParse(options);
  if (error) throw new InputError(z.prettifyError(error));
  return data;
}

/** Writes the file, and says what its author should know before sending it. */
export function saveReport(out: string, { bytes, warnings }: RenderedReport): void {
  writeWhole(out, bytes);
  for (const warning of warnings) say(`warning: ${warning}`);
}
