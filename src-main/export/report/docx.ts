import * as docx from 'docx';
import { sum } from '../../../solver/core/statistics.ts';
import type { Table } from './document.ts';
import { INK, MARGIN, PAPERS, SIGNATURE_LINES, STATUS_COLOURS, textWidth, TYPE_SIZES } from './look.ts';
import { subscriptParts } from './notation.ts';
import type { DrawnDocument } from './pictures.ts';
import { type Bitmap, bitmapOf } from './pixels.ts';

type Part = docx.Paragraph | docx.Table;

const twips = (points: number): number => Math.round(20 * points);
const hex = (colour: string): string => colour.slice(1);
const fill = (colour: string): docx.IShadingAttributesProperties => ({ type: 'clear', fill: hex(colour) });
const line = (colour: string, size = 4): docx.IBorderOptions => ({ style: 'single', size, color: hex(colour) });

/** Named styles, so that a consultant can restyle the whole report in a word processor. */
function styles(): docx.IStylesOptions {
  const style = (
    size: number,
    colour: string,
    before: number,
    after: number,
    heading = false,
  ): docx.IBaseParagraphStyleOptions => ({
    run: { size: 2 * size, color: hex(colour), bold: heading },
    paragraph: { spacing: { before: twips(before), after: twips(after) }, keepNext: heading },
  });
  const named = (id: string, name: string, look: docx.IBaseParagraphStyleOptions): docx.IParagraphStyleOptions => ({
    id,
    name,
    basedOn: 'Normal',
    ...look,
  });
  return {
    default: {
      document: {
        run: { font: 'Arial', size: 2 * TYPE_SIZES.body, color: hex(INK.text), language: { value: 'en-GB' } },
      },
      title: style(TYPE_SIZES.title, INK.accent, 0, 2, true),
      heading1: style(TYPE_SIZES.heading, INK.accent, 12, 5, true),
      heading2: style(TYPE_SIZES.minor, INK.text, 6, 3, true),
      listParagraph: style(TYPE_SIZES.body, INK.text, 0, 3),
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true },
      named('Subtitle', 'Subtitle', style(TYPE_SIZES.subject, INK.text, 0, 6)),
      named('BodyText', 'Body Text', style(TYPE_SIZES.body, INK.text, 0, 6)),
      named('Caption', 'caption', style(TYPE_SIZES.body, INK.text, 4, 1, true)),
      named('Note', 'Note', style(TYPE_SIZES.small, INK.muted, 0, 4)),
      named('TableText', 'Table Text', style(TYPE_SIZES.table, INK.text, 0, 0)),
      named('TableNote', 'Table Note', style(TYPE_SIZES.small - 0.5, INK.muted, 0, 0)),
    ],
  };
}

function paragraph(text: string, options: docx.IParagraphOptions, run: docx.IRunOptions = {}): docx.Paragraph {
  const children = text.split('\n').flatMap((words, row) =>
    subscriptParts(words).map((part, index) => {
      const subScript = index % 2 === 1 || undefined;
      return new docx.TextRun({ ...run, text: part, subScript, break: row > 0 && index === 0 ? 1 : 0 });
    }),
  );
  return new docx.Paragraph({ ...options, children });
}

function image({ png, width, height }: Bitmap, description: string, alignment?: 'right'): docx.Paragraph {
  const pixelsPerPoint = 96 / 72;
  const transformation = { width: width * pixelsPerPoint, height: height * pixelsPerPoint };
  const altText = { name: 'Picture', description };
  return new docx.Paragraph({
    alignment,
    children: [new docx.ImageRun({ type: 'png', data: png, transformation, altText })],
  });
}

/** `widths` are in points. The thin paragraph keeps the next table from joining this one. */
function grid(
  widths: number[],
  rows: docx.ITableCellOptions[][],
  options: { headed?: boolean; ruled?: boolean } = {},
): Part[] {
  const rule = line(INK.rule);
  const size = (points: number): docx.ITableWidthProperties => ({ size: twips(points), type: 'dxa' });
  const table = new docx.Table({
    layout: 'fixed',
    width: size(sum(widths)),
    columnWidths: widths.map(twips),
    margins: { top: twips(2), bottom: twips(1.5), left: twips(4), right: twips(4) },
    borders: { ...docx.TableBorders.NONE, ...(options.ruled && { top: rule, bottom: rule, insideHorizontal: rule }) },
    rows: rows.map((cells, row) => {
      const children = cells.map((cell, column) => new docx.TableCell({ ...cell, width: size(widths[column]) }));
      return new docx.TableRow({ children, cantSplit: true, tableHeader: (options.headed && row === 0) || undefined });
    }),
  });
  return [table, new docx.Paragraph({ spacing: { line: twips(7), lineRule: 'exact' } })];
}

function table({ columns, headed, rows }: Table, pageWidth: number): Part[] {
  const head = columns.map(({ title, align }) => ({
    children: [paragraph(title, { style: 'TableText', alignment: align, keepNext: true }, { bold: true })],
    shading: fill(INK.tint),
  }));
  const body = rows.map((row) =>
    row.map(({ text, note, strong, muted, status }, column) => {
      const alignment = columns[column].align;
      const ink = status ? STATUS_COLOURS[status].ink : muted && INK.muted;
      const main = paragraph(
        text,
        { style: 'TableText', alignment },
        { bold: strong, color: ink ? hex(ink) : undefined },
      );
      const children = note ? [main, paragraph(note, { style: 'TableNote', alignment })] : [main];
      return { children, shading: status && fill(STATUS_COLOURS[status].fill) };
    }),
  );
  const widths = columns.map(({ width }) => width * pageWidth);
  return grid(widths, headed ? [head, ...body] : body, { headed, ruled: true });
}

async function parts(block: DrawnDocument['blocks'][number], pageWidth: number): Promise<Part[]> {
  switch (block.kind) {
    case 'heading':
      return [
        paragraph(block.text, { heading: block.minor ? 'Heading2' : 'Heading1', pageBreakBefore: block.newPage }),
      ];
    case 'paragraph':
      return [paragraph(block.text, { style: block.small ? 'Note' : 'BodyText' })];
    case 'list':
      return block.items.map((item) =>
        paragraph(item, { bullet: { level: 0 }, indent: { left: twips(12), hanging: twips(12) } }),
      );
    case 'callout': {
      const colours = STATUS_COLOURS[block.status];
      const title = { bold: true, color: hex(colours.ink), size: 2 * (TYPE_SIZES.minor + 1) };
      const children = [
        paragraph(block.title, { spacing: { before: twips(3), after: twips(1) } }, title),
        paragraph(block.text, { spacing: { after: twips(3) } }),
      ];
      return grid([pageWidth], [[{ children, shading: fill(colours.fill), borders: { left: line(colours.ink, 24) } }]]);
    }
    case 'table':
      return table(block, pageWidth);
    case 'picture':
      return [
        paragraph(block.title, { style: 'Caption' }),
        ...(block.note ? [paragraph(block.note, { style: 'Note', keepNext: true })] : []),
        image(await bitmapOf(block.drawing), block.description),
      ];
    case 'signature': {
      const [left, right] = SIGNATURE_LINES.map((text) => ({
        children: [paragraph(text, { style: 'Note' })],
        borders: { top: line(INK.muted) },
      }));
      const room = new docx.Paragraph({ spacing: { before: twips(18) }, keepNext: true });
      return [room, ...grid([pageWidth / 2 - 15, 30, pageWidth / 2 - 15], [[left, { children: [] }, right]])];
    }
  }
}

function titleBlock({ title, subject, logo }: DrawnDocument, pageWidth: number): Part[] {
  const names = [paragraph(title, { heading: 'Title' }), paragraph(subject, { style: 'Subtitle' })];
  if (!logo) return names;
  const width = logo.width + 16;
  return grid([pageWidth - width, width], [[{ children: names }, { children: [image(logo, 'Logo', 'right')] }]]);
}

export async function renderDocx(document: DrawnDocument): Promise<Uint8Array> {
  const { title, subject, header, footer, options, blocks } = document;
  const paper = PAPERS[options.paper];
  const pageWidth = textWidth(options.paper);
  const pageNumber = [new docx.Tab(), 'Page ', docx.PageNumber.CURRENT, ' of ', docx.PageNumber.TOTAL_PAGES];
  const foot = (): docx.Footer => {
    const children = [new docx.TextRun(footer), ...pageNumber.map((part) => new docx.TextRun({ children: [part] }))];
    const tabStops = [{ type: 'right', position: twips(pageWidth) }] as const;
    return new docx.Footer({ children: [new docx.Paragraph({ style: 'Note', tabStops, children })] });
  };
  const [side, top, bottom, edge] = [MARGIN.side, MARGIN.top, MARGIN.bottom, 26].map(twips);
  const page = {
    size: { width: twips(paper.width), height: twips(paper.height) },
    margin: { left: side, right: side, top, bottom, header: edge, footer: edge },
  };
  const author = options.project.details.author || 'Dewline';
  // The pictures are compressed side by side.
  const body = await Promise.all(blocks.map((block) => parts(block, pageWidth)));
  const section = {
    properties: { page, titlePage: true },
    headers: { default: new docx.Header({ children: [paragraph(header, { style: 'Note' })] }) },
    footers: { default: foot(), first: foot() },
    children: [...titleBlock(document, pageWidth), ...body.flat()],
  };
  return docx.Packer.toBuffer(
    new docx.Document({
      title,
      subject,
      creator: author,
      lastModifiedBy: author,
      styles: styles(),
      sections: [section],
    }),
  );
}
