// What lies along a detail's outline: a coloured line for each side, a chain line for each cut plane, and their names.
import { boxAround, boxHolds, EMPTY, outlineOf, regionAt, type Grid } from '../../case/detail/geometry.ts';
import type { Detail } from '../../case/detail/schema.ts';
import { stretchesOf } from '../../case/detail/side-edits.ts';
import { colourOf } from '../../core/palette.ts';
import { linePath, type Shape } from '../drawing.ts';
import type { Box } from '../hatch-strokes.ts';
import { inkOf, TYPE_SIZE, type PictureOptions } from './annotations.ts';
import { pixelBox, spotAt, type DetailFrame, type Pixel } from './frame.ts';

export interface OutlineOptions extends PictureOptions {
  /** What the cut planes are called. Without it they get no name. */
  cutName?: string;
}

/** A straight stretch of the outline in the picture, with the way that it faces. */
interface Line extends Box {
  side?: string;
  outwards: Pixel;
}

/** px. */
const SIDE_LINE = 2.5;
const CUT_LINE = { offset: 2, overhang: 7, dash: [8, 2, 1.5, 2] };
const NAME = { gap: 10.5, letter: 5.5, clearance: 10 };
const MOST_LETTERS = 28;

/** Of a side, counted from 0. */
export function sideColour(side: number, dark = false): string {
  return colourOf(side, dark ? 'dark' : 'light');
}

/** The longest first. */
function linesOf(detail: Pick<Detail, 'regions' | 'edges'>, grid: Grid, frame: DetailFrame): Line[] {
  const pieces = outlineOf(grid);
  const lines = stretchesOf(detail).flatMap(({ side, from, to }): Line[] => {
    const stretch = boxAround(from, to);
    const piece = pieces.find(({ box }) => boxHolds(stretch, box));
    if (!piece) return [];
    const outwards: Pixel = piece.normal === 'x' ? [piece.outwards, 0] : [0, -piece.outwards];
    return [{ ...pixelBox(frame, stretch), side, outwards }];
  });
  return lines.sort((a, b) => b.width + b.height - (a.width + a.height));
}

/** A little way off the outline, and running on past its ends. */
function pathBeside({ left, top, width, height, outwards }: Line, offset: number, overhang = 0): string {
  const [x, y] = [left + outwards[0] * offset, top + outwards[1] * offset];
  const [across, down] = outwards.map((way) => (way === 0 ? overhang : 0));
  return linePath(x - across, y - down, x + width + across, y + height + down);
}

/** Adds the pixels of the names to `taken`. A name that would cross the drawing or another text is left out. */
export function outlineShapes(
  detail: Pick<Detail, 'regions' | 'sides' | 'edges'>,
  grid: Grid,
  frame: DetailFrame,
  options: OutlineOptions,
  taken: Pixel[] = [],
): Shape[] {
  const { text: ink } = inkOf(options);
  const isFree = ([x, y]: Pixel): boolean =>
    regionAt(grid, spotAt(frame, [x, y])) === EMPTY &&
    taken.every(([left, top]) => Math.hypot(x - left, y - top) > NAME.clearance);

  /** Beside the first of the lines that has room for it. */
  const named = (name: string, lines: Line[]): Shape[] => {
    const letters = [...name];
    const text = letters.length > MOST_LETTERS ? `${letters.slice(0, MOST_LETTERS).join('')}…` : name;
    for (const { left, top, width, height, outwards } of lines) {
      const [x, y] = [left + width / 2 + NAME.gap * outwards[0], top + height / 2 + NAME.gap * outwards[1]];
      const isLevel = outwards[0] === 0;
      const pixels = [...text].map((_, letter, all): Pixel => {
        const along = (letter - (all.length - 1) / 2) * NAME.letter;
        return isLevel ? [x + along, y] : [x, y + along];
      });
      if (!pixels.every(isFree)) continue;
      taken.push(...pixels);
      const stance = isLevel ? { x, y: y + 3.5 } : { x: x + 3.5, y, turn: -90 };
      return [{ kind: 'text', text, ...stance, size: TYPE_SIZE, colour: ink, anchor: 'middle' }];
    }
    return [];
  };

  const lines = linesOf(detail, grid, frame);
  const ofSides = Object.keys(detail.sides).flatMap((name, index): Shape[] => {
    const own = lines.filter(({ side }) => side === name);
    const path = own.map((line) => pathBeside(line, SIDE_LINE / 2)).join('');
    const stroke = sideColour(index, options.dark);
    return path ? [{ kind: 'path', path, stroke, lineWidth: SIDE_LINE }, ...named(name, own)] : [];
  });
  const { offset, overhang, dash } = CUT_LINE;
  const ofCuts = lines
    .filter(({ side }) => side === undefined)
    .flatMap((line): Shape[] => [
      { kind: 'path', path: pathBeside(line, offset, overhang), stroke: ink, lineWidth: 1.2, dash },
      ...(options.cutName ? named(options.cutName, [line]) : []),
    ]);
  return [...ofSides, ...ofCuts];
}

/** Between two planes of symmetry, what is drawn repeats. */
export function cutNameOf({ repeats }: Pick<Detail, 'repeats'>, figures?: { bay: object | null } | null): string {
  return repeats || figures?.bay ? 'plane of symmetry' : 'cut plane';
}
