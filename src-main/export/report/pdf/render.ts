import { once } from 'node:events';
import { deflateSync } from 'node:zlib';
import PDFDocument from 'pdfkit';
import { shortened } from '../../shortened.ts';
import { PAPERS } from '../look.ts';
import type { LaidOutDocument } from './layout.ts';
import { paint } from './paint.ts';

/** Compresses the finished page in pdfkit's stead, whose level takes three times as long to save a tenth. */
function packContent({ page }: PDFKit.PDFDocument): void {
  const content = page.content as unknown as { buffer: Uint8Array[]; compress: boolean };
  content.buffer = [deflateSync(Buffer.concat(content.buffer), { level: 2 })];
  content.compress = false;
}

export async function renderPdf({ title, subject, options, pages }: LaidOutDocument): Promise<Uint8Array> {
  const paper = PAPERS[options.paper];
  const pdf = new PDFDocument({
    info: {
      Title: shortened(`${title}: ${subject}`, 200),
      Author: options.project.details.author ?? '',
      Creator: 'Dewline',
    },
    lang: 'en-GB',
    // The first with translucent colours.
    pdfVersion: '1.4',
    size: [paper.width, paper.height],
    autoFirstPage: false,
    // Or it would look for Helvetica's measurements, which are not bundled.
    font: '',
  });
  for (const { shapes, bookmarks } of pages) {
    pdf.addPage();
    for (const bookmark of bookmarks) pdf.outline.addItem(bookmark);
    paint(pdf, shapes);
    packContent(pdf);
  }
  pdf.end();
  const chunks: Uint8Array[] = [];
  await once(
    pdf.on('data', (chunk: Uint8Array) => chunks.push(chunk)),
    'end',
  );
  return Buffer.concat(chunks);
}
