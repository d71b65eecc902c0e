import { boxPath, linePath, type Shape } from '../../../../solver/present/drawing.ts';
import type { Table } from '../document.ts';
import { INK, STATUS_COLOURS, TYPE_SIZES } from '../look.ts';
import { linesOf } from './lines.ts';
import { heightOf, keptWithNext, stacked, type Strip } from './strips.ts';

interface Cell {
  left: number;
  width: number;
  lines: Strip[];
  fill?: string;
}

interface Padding {
  top: number;
  side: number;
  bottom: number;
}

const SIDE_PADDING = 4;
const RULE_WIDTH = 0.5;
/** A longer row may go on to the next page. */
const MOST_UNBROKEN_LINES = 25;

/** Cells side by side: as one strip or, if they are long, as one for each line. */
export function rowOf(cells: Cell[], padding: Padding): Strip[] {
  const lineCount = Math.max(...cells.map(({ lines }) => lines.length));
  const step = lineCount < MOST_UNBROKEN_LINES ? lineCount : 1;
  return Array.from({ length: lineCount / step }, (_, index) => {
    const parts = cells.map(({ lines }) => lines.slice(index * step, (index + 1) * step));
    const top = index === 0 ? padding.top : 0;
    const height = top + Math.max(...parts.map(heightOf)) + ((index + 1) * step === lineCount ? padding.bottom : 0);
    // Fills overlap a little, or viewers would show a seam between them.
    const fills = cells.flatMap(({ left, width, fill }): Shape[] =>
      fill
        ? [{ kind: 'path', path: boxPath({ left, top: 0, width, height }), fill, stroke: fill, lineWidth: 0.3 }]
        : [],
    );
    const texts = cells.flatMap(({ left }, column) => stacked(parts[column], left + padding.side, top));
    return { height, shapes: [...fills, ...texts] };
  });
}

/** `scale` shrinks the type, and the padding more so. */
export function tableStrips({ columns, headed, rows }: Table, pageWidth: number, scale: number): Strip[] {
  const padding = { top: RULE_WIDTH + 2.4 * scale ** 2, side: SIDE_PADDING, bottom: 1.2 * scale ** 2 };
  const rule = (y: number): Shape => ({
    kind: 'path',
    path: linePath(0, y, pageWidth, y),
    stroke: INK.rule,
    lineWidth: RULE_WIDTH,
  });
  const ruledRow = (row: Table['rows'][number], fill?: string): Strip[] => {
    let right = 0;
    const cells = row.map(({ text, note, strong, muted, status }, column): Cell => {
      const { align } = columns[column];
      const width = columns[column].width * pageWidth;
      const room = width - 2 * SIDE_PADDING;
      const colours = status && STATUS_COLOURS[status];
      const colour = colours?.ink ?? (muted ? INK.muted : INK.text);
      const lines = [
        ...linesOf(text, room, { size: scale * TYPE_SIZES.table, bold: strong, colour, align }),
        ...(note ? linesOf(note, room, { size: scale * (TYPE_SIZES.small - 0.5), colour: INK.muted, align }) : []),
      ];
      return { left: (right += width) - width, width, lines, fill: colours?.fill ?? fill };
    });
    const strips = rowOf(cells, padding);
    const last = strips[strips.length - 1];
    strips[0].shapes.push(rule(0));
    last.shapes.push(rule(last.height));
    return strips;
  };
  const titles = columns.map(({ title }) => ({ text: title, strong: true }));
  const head = headed ? ruledRow(titles, INK.tint) : [];
  return [...keptWithNext(head), ...rows.flatMap((row) => ruledRow(row)).map((strip) => ({ ...strip, head }))];
}
