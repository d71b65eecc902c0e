import { once } from 'node:events';
import { deflateSync } from 'node:zlib';
import PDFDocument from 'pdfkit';
import type { Shape } from '../../../../solver/present/drawing.ts';
import { shortened } from '../document.ts';
import { MARGIN, PAPERS, textWidth } from '../look.ts';
import type { DrawnDocument } from '../pictures.ts';
import { SMALL, stripsOf, titleStrips } from './blocks.ts';
import { linesOf } from './lines.ts';
import { paint } from './paint.ts';
import { type Page, paginate, stacked, type Strip } from './strips.ts';

/** Tables and pictures of the page that is signed shrink by these factors, until it is one page. */
const SUMMARY_SCALES = [1, 0.92, 0.84, 0.76];
/** The first page has no header, so it starts this much higher. */
const TITLE_RISE = 12;
const [HEADER_TOP, FOOTER_GAP, PAGE_NUMBER_WIDTH] = [28, 18, 80];

function pagesOf(document: DrawnDocument): Page[] {
  const { blocks, options } = document;
  const width = textWidth(options.paper);
  const room = PAPERS[options.paper].height - MARGIN.top - MARGIN.bottom;
  const summaryEnd = blocks.findIndex(({ kind }) => kind === 'signature') + 1;
  const summaryAt = (scale: number): Strip[] => [
    { height: -TITLE_RISE, shapes: [] },
    ...titleStrips(document, width),
    ...blocks.slice(0, summaryEnd).flatMap((block) => stripsOf(block, width, scale)),
  ];
  const rest = blocks.slice(summaryEnd).flatMap((block) => stripsOf(block, width));
  for (const scale of SUMMARY_SCALES) {
    const summary = summaryAt(scale);
    if (paginate(summary, room).length === 1) return paginate([...summary, ...rest], room);
  }
  // A summary that no shrinking saves keeps its size, and runs over.
  return paginate([...summaryAt(1), ...rest], room);
}

/** The header and the footer of a page, counted from 1. */
function marginShapes({ header, footer, options }: DrawnDocument, page: number, count: number): Shape[] {
  const width = textWidth(options.paper);
  const foot = PAPERS[options.paper].height - MARGIN.bottom + FOOTER_GAP;
  return [
    ...(page > 1 ? stacked(linesOf(header, width, SMALL), MARGIN.side, HEADER_TOP) : []),
    ...stacked(linesOf(footer, width - PAGE_NUMBER_WIDTH, SMALL), MARGIN.side, foot),
    ...stacked(linesOf(`Page ${page} of ${count}`, width, { ...SMALL, align: 'right' }), MARGIN.side, foot),
  ];
}

/** Compresses the finished page in pdfkit's stead, whose level takes three times as long to save a tenth. */
function packContent({ page }: PDFKit.PDFDocument): void {
  const content = page.content as unknown as { buffer: Uint8Array[]; compress: boolean };
  content.buffer = [deflateSync(Buffer.concat(content.buffer), { level: 2 })];
  content.compress = false;
}

export async function renderPdf(document: DrawnDocument): Promise<Uint8Array> {
  const { title, subject, logo, options } = document;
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
  const pages = pagesOf(document);
  pages.forEach((page, index) => {
    pdf.addPage();
    if (logo && index === 0) {
      const { png, width, height } = logo;
      pdf.image(png, paper.width - MARGIN.side - width, MARGIN.top - TITLE_RISE, { width, height });
    }
    for (const { strip } of page) if (strip.bookmark) pdf.outline.addItem(strip.bookmark);
    const body = page.flatMap(({ strip, y }) => stacked([strip], MARGIN.side, MARGIN.top + y));
    paint(pdf, [...body, ...marginShapes(document, index + 1, pages.length)]);
    packContent(pdf);
  });
  pdf.end();
  const chunks: Uint8Array[] = [];
  await once(
    pdf.on('data', (chunk: Uint8Array) => chunks.push(chunk)),
    'end',
  );
  return Buffer.concat(chunks);
}
