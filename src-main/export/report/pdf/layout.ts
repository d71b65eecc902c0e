// Decides what goes on which page. The other formats with figures take the same blocks in the same order.
import type { Shape } from '../../../../solver/present/drawing.ts';
import { MARGIN, PAPERS, textWidth } from '../look.ts';
import type { DrawnDocument } from '../pictures.ts';
import { type Block, SMALL, stripsOf, titleStrips } from './blocks.ts';
import { linesOf } from './lines.ts';
import { type Page, paginate, stacked, type Strip } from './strips.ts';

/** Its figures are numbered. The shapes are in points, from the top left corner of the paper. */
export type LaidOutDocument = DrawnDocument & { pages: { shapes: Shape[]; bookmarks: string[] }[] };

/** Blocks, and the factor by which they are shrunk. */
interface Setting {
  blocks: Block[];
  scale: number;
}

/** Type shrinks by the first factors before any block has to give way, and by the others only after that. */
const SCALES = { slight: [1, 0.95, 0.9], strong: [0.83, 0.76] };
/** The first page has no header, so it starts this much higher. */
const TITLE_RISE = 12;
const [HEADER_TOP, FOOTER_GAP, PAGE_NUMBER_WIDTH] = [28, 18, 80];

const atScales = (blocks: Block[], scales: number[]): Setting[] => scales.map((scale) => ({ blocks, scale }));

/** The ways to set the page that is signed, the best first. */
function summarySettings(blocks: Block[]): Setting[] {
  const staying = blocks.filter(({ ifCrowded }) => ifCrowded !== 'move');
  return [...atScales(blocks, SCALES.slight), ...atScales(staying, [...SCALES.slight, ...SCALES.strong])];
}

/** The ways to set the other pages of a short report, the best first. The last blocks are dropped first. */
function shortSettings(blocks: Block[]): Setting[] {
  const spare = blocks.filter(({ ifCrowded }) => ifCrowded === 'drop');
  const without = (dropped: Block[]): Block[] => blocks.filter((block) => !dropped.includes(block));
  return [
    ...atScales(blocks, SCALES.slight),
    ...spare.flatMap((_, count) => atScales(without(spare.slice(-1 - count)), SCALES.slight)),
    ...atScales(without(spare), SCALES.strong),
  ];
}

/** The first of the blocks starts a page, if it is a heading, and no other does. */
function onNewPage(blocks: Block[]): Block[] {
  return blocks.map((block, index) => (block.kind === 'heading' ? { ...block, newPage: index === 0 } : block));
}

function numbered(blocks: Block[]): Block[] {
  let count = 0;
  return blocks.map((block) =>
    block.kind === 'picture' ? { ...block, title: `Figure ${++count}. ${block.title}` } : block,
  );
}

function fitted(document: DrawnDocument): { blocks: Block[]; pages: Page[] } {
  const { options, mostPages = Infinity } = document;
  const width = textWidth(options.paper);
  const room = PAPERS[options.paper].height - MARGIN.top - MARGIN.bottom;
  const title: Strip[] = [{ height: -TITLE_RISE, shapes: [] }, ...titleStrips(document, width)];
  const set = (summary: Setting, rest: Setting = { blocks: [], scale: 1 }): { blocks: Block[]; pages: Page[] } => {
    const blocks = numbered([...summary.blocks, ...rest.blocks]);
    const strips = blocks.flatMap((block, index) =>
      stripsOf(block, width, index < summary.blocks.length ? summary.scale : rest.scale),
    );
    return { blocks, pages: paginate([...title, ...strips], room) };
  };

  const summaryEnd = document.blocks.findIndex(({ kind }) => kind === 'signature') + 1;
  const whole = document.blocks.slice(0, summaryEnd);
  const settings = summarySettings(whole);
  const onOnePage = settings.find((setting) => set(setting).pages.length === 1);
  // A summary that no shrinking saves runs over, at full size unless pages are scarce.
  const summary = onOnePage ?? settings[mostPages < Infinity ? settings.length - 1 : 0];
  const following = [...whole.filter((block) => !summary.blocks.includes(block)), ...document.blocks.slice(summaryEnd)];
  const rest = summaryEnd > 0 && onOnePage ? onNewPage(following) : following;
  for (const setting of shortSettings(rest)) {
    const result = set(summary, setting);
    if (result.pages.length <= mostPages) return result;
  }
  return set(summary, { blocks: rest, scale: 1 });
}

/** The header or the logo, and the footer, of a page that is counted from 1. */
function marginShapes({ header, footer, logo, options }: DrawnDocument, page: number, count: number): Shape[] {
  const width = textWidth(options.paper);
  const foot = PAPERS[options.paper].height - MARGIN.bottom + FOOTER_GAP;
  const shapes = [
    ...(page > 1 ? stacked(linesOf(header, width, SMALL), MARGIN.side, HEADER_TOP) : []),
    ...stacked(linesOf(footer, width - PAGE_NUMBER_WIDTH, SMALL), MARGIN.side, foot),
    ...stacked(linesOf(`Page ${page} of ${count}`, width, { ...SMALL, align: 'right' }), MARGIN.side, foot),
  ];
  if (page > 1 || !logo) return shapes;
  const place = { left: MARGIN.side + width - logo.width, top: MARGIN.top - TITLE_RISE };
  const box = { ...place, width: logo.width, height: logo.height };
  return [...shapes, { kind: 'image', box, png: logo.png.toString('base64') }];
}

export function layOut(document: DrawnDocument): LaidOutDocument {
  const { blocks, pages } = fitted(document);
  return {
    ...document,
    blocks,
    pages: pages.map((page, index) => ({
      shapes: [
        ...page.flatMap(({ strip, y }) => stacked([strip], MARGIN.side, MARGIN.top + y)),
        ...marginShapes(document, index + 1, pages.length),
      ],
      bookmarks: page.flatMap(({ strip }) => strip.bookmark ?? []),
    })),
  };
}
