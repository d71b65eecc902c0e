import { linePath, type Shape } from './drawing.ts';
import { alongLayers, inwards, layerMiddles, pixelAtDepth, pointIn, type SectionFrame } from './section-geometry.ts';

/** How water from one source gets to where it does harm. Depths are in m from the outside face. */
export interface WaterWay {
  /** Drawn solid for liquid water, and dashed for vapour and air. */
  liquid: boolean;
  /** A side of the wall, or the depth at which the water is built in. */
  from: 'outside' | 'inside' | number;
  to: number;
  /** The layers, from 0, that keep it from drying. */
  barriers: number[];
}

const COLOURS = {
  light: { water: '#0b63ce', barrier: '#c2261d', halo: '#ffffff' },
  dark: { water: '#6fb2ff', barrier: '#ff8a80', halo: '#161b24' },
};
/** px. */
const HEAD = 7;
const DROP = 4.5;
/** How far beyond the wall an arrow starts. */
export const WAY_OVERHANG = 14;

function dropPath(x: number, y: number): string {
  const [top, side] = [y - 2 * DROP, 1.35 * DROP];
  return `M${x} ${top}C${x + 2} ${top + 4} ${x + 2 * side} ${y + DROP} ${x} ${y + DROP}C${x - 2 * side} ${y + DROP} ${x - 2} ${top + 4} ${x} ${top}Z`;
}

/** An arrow for each way, the chief one on top, that ends in a drop. The barriers are marked in red. */
export function waterWayShapes(
  ways: readonly WaterWay[],
  frame: SectionFrame,
  dark = false,
  overhang = WAY_OVERHANG,
): Shape[] {
  const { water, barrier, halo } = COLOURS[dark ? 'dark' : 'light'];
  const { pixels, element } = frame;
  const barriers = [...new Set(ways.flatMap((way) => way.barriers))].map((layer): Shape => {
    const [from, to] = [0, 1].map((share) => pointIn(frame, layerMiddles(frame)[layer], alongLayers(frame, share)));
    return { kind: 'path', path: linePath(...from, ...to), stroke: barrier, lineWidth: 2.5 };
  });
  const arrows = ways.flatMap(({ liquid, from, to }, rank): Shape[] => {
    const along = Math.round(alongLayers(frame, (rank + 1) / (ways.length + 1)));
    const at = (pixel: number, aside = 0): [number, number] => pointIn(frame, pixel, along + aside);
    const end = Math.round(pixelAtDepth(frame, to));
    const start =
      typeof from === 'number'
        ? pixelAtDepth(frame, from)
        : from === 'outside'
          ? pixels[0] - inwards(element) * overhang
          : pixels[pixels.length - 1] + inwards(element) * overhang;
    const drop: Shape = { kind: 'path', path: dropPath(...at(end)), fill: water, stroke: halo };
    const direction = Math.sign(end - start);
    const tip = end - direction * (DROP + 1);
    if (Math.abs(end - start) < DROP + HEAD) return [drop];
    const base = tip - direction * HEAD;
    const shaft = linePath(...at(start), ...at(base));
    const lineWidth = rank === 0 ? 2.5 : 1.5;
    return [
      { kind: 'path', path: shaft, stroke: halo, lineWidth: lineWidth + 2 },
      { kind: 'path', path: shaft, stroke: water, lineWidth, dash: liquid ? undefined : [5, 3] },
      {
        kind: 'path',
        path: `M${[at(tip), at(base, -4.5), at(base, 4.5)].map((point) => point.join(' ')).join('L')}Z`,
        fill: water,
        stroke: halo,
        lineWidth: 0.75,
      },
      drop,
    ];
  });
  return [...barriers, ...arrows];
}

export const WATER_WAY_KEY =
  'Arrows show the water’s way: solid for liquid, dashed for vapour. Red layers keep it from drying.';
