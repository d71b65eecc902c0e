import { documentOf, type ReportDocument } from './document.ts';
import type { RenderedReport } from './file.ts';
import type { Report } from './model.ts';
import type { LaidOutDocument } from './pdf/layout.ts';

/** The document on its pages, with what is wrong with them. Spreadsheets need none of the code that this loads. */
export async function setPages(document: ReportDocument): Promise<{ laidOut: LaidOutDocument; warnings: string[] }> {
  const [{ drawPictures }, { layOut }, { printWarnings }] = await Promise.all([
    import('./pictures.ts'),
    import('./pdf/layout.ts'),
    import('./print-warnings.ts'),
  ]);
  const laidOut = layOut(await drawPictures(document));
  return { laidOut, warnings: printWarnings(laidOut) };
}

async function written(document: ReportDocument): Promise<Pick<RenderedReport, 'bytes' | 'warnings'>> {
  const { format } = document.options;
  if (format === 'csv') return { bytes: (await import('./csv.ts')).renderCsv(document), warnings: [] };
  if (format === 'xlsx') return { bytes: await (await import('./xlsx.ts')).renderXlsx(document), warnings: [] };
  const { laidOut, warnings } = await setPages(document);
  if (format === 'pdf') return { bytes: await (await import('./pdf/render.ts')).renderPdf(laidOut), warnings };
  if (format === 'docx') return { bytes: await (await import('./docx.ts')).renderDocx(laidOut), warnings };
  return { bytes: (await import('./html.ts')).renderHtml(laidOut), warnings };
}

/** Makes the file that the report's options ask for. It takes a while, so the application calls it in a child. */
export async function renderReport(report: Report): Promise<RenderedReport> {
  return { subject: report.subject, format: report.options.format, ...(await written(documentOf(report))) };
}
