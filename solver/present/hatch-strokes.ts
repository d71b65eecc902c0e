import { clamp } from '../core/statistics.ts';

/** In px, as are the spacings below. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A layer's box as if it stood upright: `width` is its thickness. Each function gives an SVG path within it. */
export interface Strip extends Box {
  /** Whether it is drawn with x and y exchanged, from the same top left corner. */
  lying?: boolean;
}

export function stripOf(box: Box, lying: boolean): Strip {
  return lying ? { ...box, width: box.height, height: box.width, lying } : box;
}

type Point = [x: number, y: number];

function at({ left, top, lying }: Strip, point: Point): string {
  const [x, y] = lying ? point.toReversed() : point;
  return `${(left + x).toFixed(1)} ${(top + y).toFixed(1)}`;
}

const line = (box: Strip, points: Point[]): string => `M${points.map((point) => at(box, point)).join('L')}`;
const range = (count: number): number[] => Array.from({ length: Math.max(0, Math.floor(count)) }, (_, index) => index);

export function diagonals(box: Strip, spacing: number, slope: 'rising' | 'falling' = 'rising'): string {
  const { width, height } = box;
  const point = (x: number, sum: number): Point => [slope === 'rising' ? x : width - x, sum - x];
  return range((width + height) / spacing)
    .map((index) => (index + 1) * spacing)
    .map((sum) => line(box, [point(Math.max(0, sum - height), sum), point(Math.min(width, sum), sum)]))
    .join('');
}

export function cross(box: Strip): string {
  const { width, height } = box;
  return line(box, [
    [0, height],
    [width, 0],
    [0, 0],
    [width, height],
  ]);
}

export function courses(box: Strip, spacing: number): string {
  return range(box.height / spacing)
    .map((index) => (index + 0.5) * spacing)
    .map((y) => `M${at(box, [0, y])}L${at(box, [box.width, y])}`)
    .join('');
}

/** One point in each cell of a grid, displaced by a fixed hash so that marks stay put while a layer is resized. */
function scatter(box: Strip, spacing: number, margin: number): Point[] {
  const noise = (seed: number): number => Math.abs(Math.sin(seed) * 43758.5453) % 1;
  return range(box.width / spacing + 1)
    .flatMap((column) =>
      range(box.height / spacing + 1).map((row): Point => [
        (column + noise(12.9 * column + 78.2 * row + 1)) * spacing,
        (row + noise(39.3 * column + 11.1 * row + 2)) * spacing,
      ]),
    )
    .filter(([x, y]) => Math.min(x, y, box.width - x, box.height - y) >= margin);
}

const marks = (box: Strip, spacing: number, margin: number, shape: string): string =>
  scatter(box, spacing, margin)
    .map((point) => `M${at(box, point)}${shape}`)
    .join('');

export const dots = (box: Strip, spacing: number): string => marks(box, spacing, 1.2, 'h1.2');
export const triangles = (box: Strip, spacing: number): string => marks(box, spacing, 4, 'm0 -3l3 5h-6z');
export const circles = (box: Strip, spacing: number): string =>
  marks(box, spacing, 3, 'm-1.8 0a1.8 1.8 0 1 0 3.6 0a1.8 1.8 0 1 0 -3.6 0');

export function grain(box: Strip): string {
  const spacing = 7;
  const pieces = Math.ceil(box.height / 6);
  return range((box.width - 2) / spacing)
    .map((index) =>
      line(
        box,
        range(pieces + 1).map((piece): Point => [
          (index + 0.7) * spacing + 1.8 * Math.sin(0.35 * piece + 0.5 * index),
          (piece * box.height) / pieces,
        ]),
      ),
    )
    .join('');
}

export function zigzag(box: Strip): string {
  const turns = Math.ceil(box.height / 9);
  return line(
    box,
    range(turns + 1).map((turn): Point => [(turn % 2) * box.width, (turn * box.height) / turns]),
  );
}

/** The meander of soft insulation: loops that touch each face in turn. */
export function batt(box: Strip): string {
  const { width, height } = box;
  const turns = Math.max(2, Math.round(height / clamp(width / 4, 4, 13)));
  const pitch = height / turns;
  const bend = Math.min(pitch * 1.2, width / 3);
  const loops = range(turns - 1).map((turn) => {
    const x = (fromFace: number): number => (turn % 2 ? fromFace : width - fromFace);
    const y = (turn + 1) * pitch;
    const [from, to] = [y - 0.85 * pitch, y + 0.85 * pitch];
    const curve = (...points: Point[]): string => `Q${points.map((point) => at(box, point)).join(' ')}`;
    return `L${at(box, [x(bend), from])}${curve([x(0), from], [x(0), y])}${curve([x(0), to], [x(bend), to])}`;
  });
  return `M${at(box, [0, 0])}${loops.join('')}L${at(box, [turns % 2 ? width : 0, height])}`;
}
