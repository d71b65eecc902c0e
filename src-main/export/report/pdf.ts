import pdfmake from 'pdfmake';
import type { Column, Content, CustomTableLayout, TableCell, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { shortened, type Table } from './document.ts';
import { FONT_FAMILY, FONTS } from './fonts.ts';
import { INK, MARGIN, PAPERS, SIGNATURE_LINES, STATUS_COLOURS, textWidth, TYPE_SIZES } from './look.ts';
import { dataUrlOf, type DrawnDocument } from './pictures.ts';

const CELL_PADDING = 4;
/** pdfmake drops what does not fit on a page and may not be broken, so a row this long may be. */
const MOST_UNBROKEN_LINES = 25;
/** A heading, and a minor one, that would start below this share of the page moves to the next. */
const LOWEST_HEADING = [0.82, 0.89];

// Its types leave out the files that it keeps in memory.
const { sharedVirtualfs } = pdfmake as unknown as {
  sharedVirtualfs: { writeFileSync: (name: string, bytes: Buffer) => void };
};
for (const [name, bytes] of Object.entries(FONTS)) sharedVirtualfs.writeFileSync(name, bytes);
pdfmake.setFonts({ [FONT_FAMILY]: { normal: 'normal', bold: 'bold' } });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy(() => false);

/** Tables and pictures of the page that is signed shrink by these factors, until it is one page. */
const SUMMARY_SCALES = [1, 0.92, 0.84, 0.76];

const tableLayout = (scale: number): CustomTableLayout => ({
  hLineWidth: () => 0.5,
  vLineWidth: () => 0,
  hLineColor: () => INK.rule,
  paddingLeft: () => CELL_PADDING,
  paddingRight: () => CELL_PADDING,
  paddingTop: () => 2.4 * scale ** 2,
  paddingBottom: () => 1.2 * scale ** 2,
});

function table({ columns, headed, rows }: Table, pageWidth: number, scale: number): Content {
  const widths = columns.map(({ width }) => width * pageWidth - 2 * CELL_PADDING);
  const head = columns.map(({ title, align }): TableCell => ({
    text: title,
    alignment: align,
    bold: true,
    fillColor: INK.tint,
  }));
  const body = rows.map((row) =>
    row.map(({ text, note, strong, muted, status }, column): TableCell => {
      const colours = status && STATUS_COLOURS[status];
      const main = { text, bold: strong, color: colours?.ink ?? (muted ? INK.muted : INK.text) };
      const below = note ? [{ text: note, color: INK.muted, fontSize: scale * (TYPE_SIZES.small - 0.5) }] : [];
      return { stack: [main, ...below], alignment: columns[column].align, fillColor: colours?.fill };
    }),
  );
  const lines = (text: string, column: number): number =>
    text.split('\n').length + (text.length * 0.6 * TYPE_SIZES.table) / widths[column];
  const dontBreakRows = rows.every((row) =>
    row.every(({ text, note = '' }, column) => lines(text + note, column) < MOST_UNBROKEN_LINES),
  );
  return {
    table: {
      widths,
      dontBreakRows,
      body,
      ...(headed && { headerRows: 1, keepWithHeaderRows: dontBreakRows ? 1 : 0, body: [head, ...body] }),
    },
    layout: tableLayout(scale),
    fontSize: scale * TYPE_SIZES.table,
    margin: [0, 2, 0, 8],
  };
}

function rule(width: number, lineColor: string, lineWidth: number): Content {
  return { canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth, lineColor }] };
}

function content(block: DrawnDocument['blocks'][number], pageWidth: number, scale: number): Content {
  switch (block.kind) {
    case 'heading':
      return {
        text: block.text,
        bold: true,
        headlineLevel: block.minor ? 2 : 1,
        outline: !block.minor,
        pageBreak: block.newPage ? 'before' : undefined,
        ...(block.minor
          ? { fontSize: TYPE_SIZES.minor, margin: [0, 6, 0, 3] }
          : { fontSize: TYPE_SIZES.heading, color: INK.accent, margin: [0, block.newPage ? 0 : 12, 0, 5] }),
      };
    case 'paragraph':
      return {
        text: block.text,
        margin: [0, 0, 0, 6],
        ...(block.small && { fontSize: TYPE_SIZES.small, color: INK.muted }),
      };
    case 'list':
      return {
        ul: block.items.map((text) => ({ text, margin: [0, 0, 0, 2.5] })),
        markerColor: INK.muted,
        margin: [0, 0, 0, 5],
      };
    case 'callout': {
      const { ink, fill } = STATUS_COLOURS[block.status];
      const stack = [{ text: block.title, bold: true, color: ink, fontSize: TYPE_SIZES.minor + 1 }, block.text];
      return {
        table: { widths: [pageWidth - 11], body: [[{ stack, fillColor: fill, margin: [4, 4, 4, 3] }]] },
        layout: { hLineWidth: () => 0, vLineWidth: (line) => (line === 0 ? 3 : 0), vLineColor: () => ink },
        margin: [0, 2, 0, 8],
      };
    }
    case 'table':
      return table(block, pageWidth, scale);
    case 'picture': {
      const { title, note, width, height } = block;
      const stack: Content[] = [
        ...(title ? [{ text: title, bold: true }] : []),
        ...(note ? [{ text: note, fontSize: TYPE_SIZES.small, color: INK.muted }] : []),
        { image: dataUrlOf(block), width: scale * width, height: scale * height, alignment: 'center' },
      ];
      return { stack, unbreakable: true, margin: [0, 2, 0, 6] };
    }
    case 'signature': {
      const columns = SIGNATURE_LINES.map((text) => [
        rule(pageWidth / 2 - 15, INK.muted, 0.5),
        { text, fontSize: TYPE_SIZES.small, color: INK.muted, marginTop: 3 },
      ]);
      return { columns, columnGap: 30, unbreakable: true, marginTop: 30 };
    }
  }
}

function titleBlock({ title, subject, logo }: DrawnDocument, pageWidth: number): Content[] {
  const names = [
    { text: title, fontSize: TYPE_SIZES.title, bold: true, color: INK.accent },
    { text: subject, fontSize: TYPE_SIZES.subject },
  ];
  const gap = 16;
  const picture = logo ? [{ image: dataUrlOf(logo), width: logo.width, height: logo.height }] : [];
  const width = pageWidth - (logo ? logo.width + gap : 0);
  return [{ columns: [{ stack: names, width }, ...picture], columnGap: gap, margin: [0, -12, 0, 8] }];
}

/** A heading and the picture under it move to the next page together. */
function body(blocks: DrawnDocument['blocks'], pageWidth: number, scale = 1): Content[] {
  const leadsPicture = (index: number): boolean => {
    const block = blocks[index];
    return block?.kind === 'heading' && !block.newPage && blocks.at(index + 1)?.kind === 'picture';
  };
  return blocks.flatMap((block, index): Content[] => {
    if (leadsPicture(index)) return [];
    if (!leadsPicture(index - 1)) return [content(block, pageWidth, scale)];
    const heading = Object.assign(content(blocks[index - 1], pageWidth, scale), { headlineLevel: undefined });
    const picture = Object.assign(content(block, pageWidth, scale), { unbreakable: false });
    return [{ stack: [heading, picture], unbreakable: true }];
  });
}

async function typeset(document: DrawnDocument, parts: Content[]): Promise<{ bytes: Uint8Array; pages: number }> {
  const { title, subject, header, footer, options } = document;
  let pages = 0;
  const small = { fontSize: TYPE_SIZES.small, color: INK.muted };
  const definition: TDocumentDefinitions = {
    info: {
      title: shortened(`${title}: ${subject}`, 200),
      author: options.project.details.author ?? '',
      creator: 'Dewline',
    },
    language: 'en-GB',
    pageSize: PAPERS[options.paper],
    pageMargins: [MARGIN.side, MARGIN.top, MARGIN.side, MARGIN.bottom],
    // Without ligatures, a search or a copy finds the letters as they were typed.
    defaultStyle: {
      font: FONT_FAMILY,
      fontSize: TYPE_SIZES.body,
      color: INK.text,
      lineHeight: 1.12,
      fontFeatures: { liga: false } as never,
    },
    header: (page) => (page > 1 ? { text: header, ...small, margin: [MARGIN.side, 28, MARGIN.side, 0] } : null),
    footer: (page, count) => {
      pages = count;
      const number: Column = { text: `Page ${page} of ${count}`, alignment: 'right', width: 80 };
      return { columns: [footer, number], ...small, margin: [MARGIN.side, 18, MARGIN.side, 0] };
    },
    pageBreakBefore: ({ headlineLevel, startPosition }) =>
      headlineLevel !== undefined && startPosition.verticalRatio > LOWEST_HEADING[headlineLevel - 1],
    content: [...titleBlock(document, textWidth(options.paper)), ...parts],
  };
  const bytes = await pdfmake.createPdf(definition).getBuffer();
  return { bytes, pages };
}

/** A summary that no shrinking saves keeps its size, and runs over. */
async function fittingScale(document: DrawnDocument, summary: DrawnDocument['blocks']): Promise<number> {
  for (const scale of SUMMARY_SCALES) {
    const { pages } = await typeset(document, body(summary, textWidth(document.options.paper), scale));
    if (pages === 1) return scale;
  }
  return 1;
}

export async function renderPdf(document: DrawnDocument): Promise<Uint8Array> {
  const { blocks, options } = document;
  const width = textWidth(options.paper);
  const summary = blocks.slice(0, blocks.findIndex(({ kind }) => kind === 'signature') + 1);
  const first = summary.length > 0 ? body(summary, width, await fittingScale(document, summary)) : [];
  return (await typeset(document, [...first, ...body(blocks.slice(summary.length), width)])).bytes;
}
