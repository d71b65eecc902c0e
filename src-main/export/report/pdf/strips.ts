import { sum } from '../../../../solver/core/statistics.ts';
import type { Shape } from '../../../../solver/present/drawing.ts';

/** A line of text, a table's row or a picture: it has the page's width and is never divided. Lengths are in points. */
export interface Strip {
  height: number;
  /** From its top left corner. */
  shapes: Shape[];
  /** The space before it, unless it opens a page, and after it. */
  above?: number;
  below?: number;
  keepWithNext?: boolean;
  /** It opens a new page if it would start below this share of the page. */
  lowestStart?: number;
  /** What is repeated above it, should it open a page: its table's head. */
  head?: Strip[];
  bookmark?: string;
}

export type Page = { strip: Strip; y: number }[];

export function heightOf(strips: Strip[]): number {
  return sum(strips.map(({ height, above = 0, below = 0 }) => above + height + below));
}

export function spaced(strips: Strip[], above: number, below: number): Strip[] {
  return strips.map((strip, index) => ({
    ...strip,
    ...(index === 0 && { above }),
    ...(index === strips.length - 1 && { below }),
  }));
}

export function keptWithNext(strips: Strip[]): Strip[] {
  return strips.map((strip) => ({ ...strip, keepWithNext: true }));
}

/** Strips that are no taller than `most` together stay on one page. */
export function unbrokenUpTo(most: number, strips: Strip[]): Strip[] {
  return heightOf(strips) > most ? strips : [...keptWithNext(strips.slice(0, -1)), ...strips.slice(-1)];
}

/** The shapes of strips that stand one below the other, from `x` and `top`. */
export function stacked(strips: Strip[], x: number, top: number): Shape[] {
  let y = top;
  return strips.map(({ shapes, height }) => ({ kind: 'group', shapes, x, y: (y += height) - height }));
}

/** Runs of strips that belong on one page. */
function runsOf(strips: Strip[]): Strip[][] {
  const runs: Strip[][] = [];
  strips.forEach((strip, index) => {
    if (strips[index - 1]?.keepWithNext && strip.lowestStart !== 0) runs[runs.length - 1].push(strip);
    else runs.push([strip]);
  });
  return runs;
}

/** Fills pages that have `room` for strips. A run that is taller than a page is divided after all. */
export function paginate(strips: Strip[], room: number): Page[] {
  const pages: Page[] = [[]];
  let y = 0;
  const place = (strip: Strip): void => {
    const top = y === 0 ? 0 : y + (strip.above ?? 0);
    pages[pages.length - 1].push({ strip, y: top });
    y = top + strip.height + (strip.below ?? 0);
  };
  const makeRoom = (run: Strip[]): void => {
    const [{ lowestStart = 1, head = [] }] = run;
    const needed = heightOf(run) - (run[run.length - 1].below ?? 0);
    if (y === 0 || (y <= lowestStart * room && y + needed <= room)) return;
    pages.push([]);
    y = 0;
    if (heightOf(head) + needed <= room) head.forEach(place);
  };
  for (const run of runsOf(strips)) {
    for (const part of heightOf(run) <= room ? [run] : run.map((strip) => [strip])) {
      makeRoom(part);
      part.forEach(place);
    }
  }
  return pages;
}
