import { documentOf } from './document.ts';
import type { RenderedReport } from './file.ts';
import type { Report } from './model.ts';

async function bytesOf(report: Report): Promise<Uint8Array> {
  const { format } = report.options;
  const document = documentOf(report);
  if (format === 'csv') return (await import('./csv.ts')).renderCsv(document);
  if (format === 'xlsx') return (await import('./xlsx.ts')).renderXlsx(document);
  const drawn = await (await import('./pictures.ts')).drawPictures(document);
  if (format === 'pdf') return (await import('./pdf/render.ts')).renderPdf(drawn);
  if (format === 'docx') return (await import('./docx.ts')).renderDocx(drawn);
  return (await import('./html.ts')).renderHtml(drawn);
}

/** Makes the file that the report's options ask for. It takes a while, so the application calls it in a child. */
export async function renderReport(report: Report): Promise<RenderedReport> {
  return { subject: report.subject, format: report.options.format, bytes: await bytesOf(report) };
}
