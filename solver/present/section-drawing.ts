import type { LayerSpec } from '../case/layer-schema.ts';
import type { Case } from '../case/schema.ts';
import { formatNumber, unitOf, type UnitSystem } from '../core/units.ts';
import { boxPath, type Drawing, drawingSvg, linePath, type Shape } from './drawing.ts';
import { cross, type Box } from './hatch-strokes.ts';
import { hatchOf, layerCategory, type Hatch } from './hatch.ts';
import { layerMiddles, layOutSection, type SectionFrame } from './section-geometry.ts';
import { WAY_OVERHANG, waterWayShapes, type WaterWay } from './water-way.ts';

export type Construction = Pick<Case, 'layers' | 'materials'>;

/** What may be drawn over a section. */
export interface SectionMarks {
  /** How water gets in. */
  ways?: readonly WaterWay[];
  /** Layers, from 0, to set off as new or changed. */
  changedLayers?: readonly number[];
}

export interface LayerShape extends Hatch {
  box: Box;
}

/** A stud is drawn at the foot of its layer, as tall as its share of the area, and crossed as cut timber is. */
function studShape(wall: Construction, spec: LayerSpec, layer: Box, dark: boolean): LayerShape[] {
  if (!spec.studs) return [];
  const height = spec.studs.fraction * layer.height;
  const box = { ...layer, top: layer.top + layer.height - height, height };
  const category = layerCategory(wall, { ...spec, material: spec.studs.material });
  return [{ box, ...hatchOf(category, box, dark), path: cross(box) }];
}

/** In the order of drawing. */
export function layerShapes(wall: Construction, frame: SectionFrame, dark = false): LayerShape[] {
  return wall.layers.flatMap((spec, layer) => {
    const left = frame.pixels[layer];
    const box = { left, top: frame.top, width: frame.pixels[layer + 1] - left, height: frame.height };
    return [{ box, ...hatchOf(layerCategory(wall, spec), box, dark) }, ...studShape(wall, spec, box, dark)];
  });
}

/** Centres for labels of given widths, each as near its wanted place as the others and the two ends allow. */
export function spreadLabels(wanted: number[], widths: number[], low: number, high: number): number[] {
  const groups: { first: number; count: number; width: number; pull: number }[] = [];
  const leftOf = ({ count, width, pull }: (typeof groups)[number]): number =>
    Math.max(low, Math.min(high - width, pull / count));
  wanted.forEach((centre, first) => {
    let group = { first, count: 1, width: widths[first], pull: centre - widths[first] / 2 };
    for (let last = groups.at(-1); last && leftOf(last) + last.width > leftOf(group); last = groups.at(-1)) {
      groups.pop();
      group = {
        first: last.first,
        count: last.count + group.count,
        width: last.width + group.width,
        pull: last.pull + group.pull - group.count * last.width,
      };
    }
    groups.push(group);
  });
  return groups.flatMap((group) => {
    let edge = leftOf(group);
    return widths.slice(group.first, group.first + group.count).map((width) => (edge += width) - width / 2);
  });
}

export interface SectionOptions extends SectionMarks {
  width: number;
  height: number;
  units?: UnitSystem;
  dark?: boolean;
  /** Layer numbers above, thicknesses below and the two sides named. On by default. */
  annotated?: boolean;
  /** One scale for several walls; by default the wall fills the width. */
  pixelsPerMetre?: number;
  fontFamily?: string;
}

/** The room that annotations take on each side of the wall, px. */
export const ANNOTATION_MARGIN = 26;

const INKS = {
  light: { ink: '#465062', outline: '#7b8594', accent: '#0b63ce' },
  dark: { ink: '#9fa9ba', outline: '#6b7688', accent: '#6fb2ff' },
};

const labelWidth = (label: string): number => 6 * label.length + 6;

function annotations(thicknesses: number[], frame: SectionFrame, { width, units, dark }: SectionOptions): Shape[] {
  const { ink, outline } = INKS[dark ? 'dark' : 'light'];
  const middles = layerMiddles(frame);
  const right = frame.left + frame.width;
  const text = (x: number, y: number, words: string, turn = 0): Shape => ({
    kind: 'text',
    text: words,
    x,
    y,
    turn,
    size: 10,
    colour: ink,
    anchor: 'middle',
  });
  /** One label for each layer, with a line to it; one more, the unit, stands beyond the wall. */
  const labelRow = (labels: string[], edge: number, direction: 1 | -1): Shape[] => {
    const wanted = [...middles, right + ANNOTATION_MARGIN / 2].slice(0, labels.length);
    return spreadLabels(wanted, labels.map(labelWidth), 0, width).flatMap((x, layer): Shape[] => {
      const label = text(x, edge + 4 + 16 * direction, labels[layer]);
      if (layer === middles.length) return [label];
      const path = linePath(middles[layer], edge, x, edge + 8 * direction);
      return [{ kind: 'path', path, stroke: outline, lineWidth: 0.75 }, label];
    });
  };
  const numbers = thicknesses.map((_, layer) => String(layer + 1));
  const sizes = thicknesses.map((thickness) => formatNumber(thickness, 'thickness', units));
  return [
    ...labelRow(numbers, frame.top, -1),
    ...labelRow([...sizes, unitOf('thickness', units)], frame.top + frame.height, 1),
    text(frame.left - 9, frame.top + frame.height / 2, 'Outside', -90),
    text(right + 9, frame.top + frame.height / 2, 'Inside', 90),
  ];
}

/** It holds none of the user's text: layers are numbered, for a table to name. */
export function sectionDrawing(wall: Construction, options: SectionOptions): Drawing {
  const { width, height, dark = false, annotated = true } = options;
  const margin = annotated ? ANNOTATION_MARGIN : 1;
  const side = Math.max(margin, options.ways?.length ? WAY_OVERHANG : 0);
  const thicknesses = wall.layers.map((layer) => layer.thickness);
  const box = { left: side, top: margin, width: width - 2 * side, height: height - 2 * margin };
  const frame = layOutSection(thicknesses, box, options.pixelsPerMetre);
  const { outline, accent } = INKS[dark ? 'dark' : 'light'];
  const shapes = layerShapes(wall, frame, dark).flatMap(({ box, fill, stroke, path }): Shape[] => [
    { kind: 'path', path: boxPath(box), fill },
    ...(path ? [{ kind: 'path', path, stroke } as const] : []),
    { kind: 'path', path: boxPath(box), stroke: outline, lineWidth: 0.75 },
  ]);
  for (const layer of options.changedLayers ?? []) {
    const [left, right] = frame.pixels.slice(layer);
    shapes.push({ kind: 'path', path: boxPath({ ...box, left, width: right - left }), stroke: accent, lineWidth: 2 });
  }
  shapes.push(...waterWayShapes(options.ways ?? [], frame, dark));
  return { width, height, shapes: annotated ? [...shapes, ...annotations(thicknesses, frame, options)] : shapes };
}

export function sectionSvg(wall: Construction, options: SectionOptions): string {
  return drawingSvg(sectionDrawing(wall, options), options.fontFamily ?? 'DejaVu Sans, sans-serif');
}
