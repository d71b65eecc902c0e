import { boxPath, linePath, type Shape } from '../../../../solver/present/drawing.ts';
import { INK, SIGNATURE_LINES, STATUS_COLOURS, TYPE_SIZES } from '../look.ts';
import type { DrawnDocument, PictureBlock } from '../pictures.ts';
import { linesOf } from './lines.ts';
import { heightOf, keptWithNext, spaced, stacked, type Strip, unbrokenUpTo } from './strips.ts';
import { rowOf, tableStrips } from './tables.ts';

export type Block = DrawnDocument['blocks'][number];

export const SMALL = { size: TYPE_SIZES.small, colour: INK.muted };
/** A heading that would start below this share of the page moves to the next. */
const LOWEST_HEADING = { major: 0.82, minor: 0.89 };
/** A paragraph or a table that is no taller is never divided between pages. */
const UNBROKEN = { paragraph: 50, table: 150 };
const CAPTION_GAP = 3;
const LIST_INDENT = 10;
const SIGNATURE_GAP = 30;
const LOGO_GAP = 16;

function heading({ text, minor, newPage }: Block & { kind: 'heading' }, width: number): Strip[] {
  const style = minor ? { size: TYPE_SIZES.minor } : { size: TYPE_SIZES.heading, colour: INK.accent };
  const lines = keptWithNext(linesOf(text, width, { ...style, bold: true }));
  lines[0].lowestStart = newPage ? 0 : LOWEST_HEADING[minor ? 'minor' : 'major'];
  if (minor) return spaced(lines, 6, 3);
  lines[0].bookmark = text;
  return spaced(lines, 12, 5);
}

function listItem(text: string, width: number, size: number): Strip[] {
  const lines = linesOf(text, width - LIST_INDENT, { size }).map((line) => ({
    ...line,
    shapes: stacked([line], LIST_INDENT, 0),
  }));
  lines[0].shapes.unshift(...linesOf('•', LIST_INDENT, { size, colour: INK.muted })[0].shapes);
  return spaced(lines, 0, 2.5);
}

function callout({ status, title, text }: Block & { kind: 'callout' }, width: number, size: number): Strip[] {
  const { ink, fill } = STATUS_COLOURS[status];
  const [bar, padding] = [3, { top: 6, side: 8, bottom: 5 }];
  const room = width - bar - 2 * padding.side;
  const lines = [
    ...linesOf(title, room, { size: TYPE_SIZES.minor + 1, bold: true, colour: ink }),
    ...(text ? linesOf(text, room, { size }) : []),
  ];
  const strips = rowOf([{ left: bar, width: width - bar, lines, fill }], padding);
  for (const { shapes, height } of strips) {
    shapes.push({ kind: 'path', path: boxPath({ left: 0, top: 0, width: bar, height }), fill: ink });
  }
  return strips;
}

function picture({ title, note, drawing }: PictureBlock, width: number, scale: number): Strip[] {
  const caption = [
    ...linesOf(title, width, { bold: true, size: scale * TYPE_SIZES.body }),
    ...(note ? linesOf(note, width, { ...SMALL, size: scale * SMALL.size }) : []),
  ];
  const shape: Shape = { kind: 'group', shapes: drawing.shapes, x: (width - scale * drawing.width) / 2, scale };
  return [...keptWithNext(caption), { height: scale * drawing.height, shapes: [shape], above: CAPTION_GAP }];
}

function signature(width: number): Strip {
  const half = (width - SIGNATURE_GAP) / 2;
  const captions = SIGNATURE_LINES.map((text) => linesOf(text, half, SMALL));
  const shapes = captions.flatMap((lines, column): Shape[] => {
    const left = column * (half + SIGNATURE_GAP);
    return [
      { kind: 'path', path: linePath(left, 0, left + half, 0), stroke: INK.muted, lineWidth: 0.5 },
      ...stacked(lines, left, 3),
    ];
  });
  return { height: 3 + Math.max(...captions.map(heightOf)), shapes, above: 30 };
}

/** `scale` shrinks all but the headings. */
export function stripsOf(block: Block, width: number, scale = 1): Strip[] {
  const size = scale * TYPE_SIZES.body;
  switch (block.kind) {
    case 'heading':
      return heading(block, width);
    case 'paragraph':
      return spaced(
        unbrokenUpTo(
          UNBROKEN.paragraph,
          linesOf(block.text, width, block.small ? { ...SMALL, size: scale * SMALL.size } : { size }),
        ),
        0,
        6,
      );
    case 'list':
      return spaced(
        block.items.flatMap((text) => listItem(text, width, size)),
        0,
        7.5,
      );
    case 'callout':
      return spaced(callout(block, width, size), 2, 8);
    case 'table':
      return spaced(unbrokenUpTo(UNBROKEN.table, tableStrips(block, width, scale)), 2, 8.5);
    case 'picture':
      return spaced(picture(block, width, scale), 2, 6);
    case 'signature':
      return [signature(width)];
  }
}

/** It leaves room for the logo on its right. */
export function titleStrips({ title, subject, logo }: DrawnDocument, pageWidth: number): Strip[] {
  const width = pageWidth - (logo ? logo.width + LOGO_GAP : 0);
  const lines = [
    ...linesOf(title, width, { size: TYPE_SIZES.title, bold: true, colour: INK.accent }),
    ...linesOf(subject, width, { size: TYPE_SIZES.subject }),
  ];
  return spaced(lines, 0, 8 + Math.max(0, (logo?.height ?? 0) - heightOf(lines)));
}
