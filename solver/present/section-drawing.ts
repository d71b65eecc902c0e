import type { LayerSpec } from '../case/layer-schema.ts';
import type { Case } from '../case/schema.ts';
import { SPACES, spaceOf } from '../climate/space.ts';
import { elementName, type ElementName } from '../climate/surface.ts';
import type { UnitSystem } from '../core/units.ts';
import { boxPath, type Drawing, drawingSvg, type Shape } from './drawing.ts';
import { cross, diagonals, stripOf, type Box } from './hatch-strokes.ts';
import { hatchOf, layerCategory, type Hatch } from './hatch.ts';
import {
  bandBetween,
  inwards,
  isLying,
  layerBox,
  layOutSection,
  roomForLayers,
  scaleToFit,
  type SectionFrame,
} from './section-geometry.ts';
import { sectionLabels } from './section-labels.ts';
import { WAY_OVERHANG, waterWayShapes, type WaterWay } from './water-way.ts';

/** Without `outside` it is a wall. */
export type Construction = Pick<Case, 'layers' | 'materials'> & {
  outside?: Pick<Case['outside'], 'inclination' | 'space' | 'ground'>;
};

export const drawnElement = ({ outside = {} }: Construction): ElementName => elementName(outside);

/** What a drawing calls the outer side. */
export function outerSideName({ outside = {} }: Construction): string {
  return outside.ground?.void ? 'Void' : SPACES[spaceOf(outside)].side;
}

/** What may be drawn over a section. */
export interface SectionMarks {
  /** How water gets in. */
  ways?: readonly WaterWay[];
  /** Layers, from 0, to set off as new or changed. */
  changedLayers?: readonly number[];
}

/** px. */
const GROUND_STRIP = 4;

export interface LayerShape extends Hatch {
  box: Box;
}

/** A stud is drawn at the end of its layer, as long as its share of the area, and crossed as cut timber is. */
function studShape(wall: Construction, spec: LayerSpec, layer: Box, dark: boolean): LayerShape[] {
  if (!spec.studs) return [];
  const { left, top, width, height } = layer;
  const { fraction, material } = spec.studs;
  const box = isLying(drawnElement(wall))
    ? { ...layer, left: left + (1 - fraction) * width, width: fraction * width }
    : { ...layer, top: top + (1 - fraction) * height, height: fraction * height };
  return [{ box, ...hatchOf(layerCategory(wall, { ...spec, material }), box, dark), path: cross(box) }];
}

/** A strip of soil along the outer face, where the construction lies against the ground. */
function groundShape({ outside = {} }: Construction, frame: SectionFrame, dark: boolean): LayerShape[] {
  if (spaceOf(outside) !== 'ground') return [];
  const box = bandBetween(frame, frame.pixels[0], frame.pixels[0] - inwards(frame.element) * GROUND_STRIP);
  return [{ box, ...hatchOf('earth', box, dark), path: diagonals(box, GROUND_STRIP) }];
}

/** In the order of drawing. */
export function layerShapes(wall: Construction, frame: SectionFrame, dark = false): LayerShape[] {
  const layers = wall.layers.flatMap((spec, layer) => {
    const box = layerBox(frame, layer);
    const hatch = hatchOf(layerCategory(wall, spec), stripOf(box, isLying(frame.element)), dark);
    return [{ box, ...hatch }, ...studShape(wall, spec, box, dark)];
  });
  return [...groundShape(wall, frame, dark), ...layers];
}

export interface SectionOptions extends SectionMarks {
  width: number;
  height: number;
  units?: UnitSystem;
  dark?: boolean;
  /** Layer numbers, thicknesses and the two sides named. On by default. */
  annotated?: boolean;
  /** One scale for several walls, from `commonScale`. By default the layers fill the drawing. */
  pixelsPerMetre?: number;
  fontFamily?: string;
}

/** The room that annotations take on each side of the wall, px. */
export const ANNOTATION_MARGIN = 26;
/** The same for a roof or a floor, px: for the names of its sides above and below, and for thicknesses at the right. */
const LYING_MARGINS = { above: 16, right: 64 };
/** px: a longer roof shows nothing more. */
const LONGEST_LYING = 520;

const INKS = {
  light: { ink: '#465062', outline: '#7b8594', accent: '#0b63ce' },
  dark: { ink: '#9fa9ba', outline: '#6b7688', accent: '#6fb2ff' },
};

const thicknessesOf = ({ layers }: Construction): number[] => layers.map(({ thickness }) => thickness);

/** The part of the drawing that is left for the layers. */
function boxForLayers(element: ElementName, { width, height, annotated = true, ways }: SectionOptions): Box {
  const margin = annotated ? ANNOTATION_MARGIN : 1;
  const overhang = ways?.length ? WAY_OVERHANG : 0;
  if (!isLying(element)) {
    const left = Math.max(margin, overhang);
    return { left, top: margin, width: width - 2 * left, height: height - 2 * margin };
  }
  const top = Math.max(annotated ? LYING_MARGINS.above : 1, overhang);
  const length = width - margin - (annotated ? LYING_MARGINS.right : 1);
  return { left: margin, top, width: Math.min(LONGEST_LYING, length), height: height - 2 * top };
}

/** The largest px per metre at which each of these fits a drawing of this size, upright or lying. */
export function commonScale(walls: readonly Construction[], options: SectionOptions): number {
  const scales = walls.map((wall) => {
    const element = drawnElement(wall);
    return scaleToFit(thicknessesOf(wall), Math.max(1, roomForLayers(boxForLayers(element, options), element)));
  });
  return Math.min(...scales);
}

/** It holds none of the user's text: layers are numbered, for a table to name. */
export function sectionDrawing(wall: Construction, options: SectionOptions): Drawing {
  const { width, height, units, dark = false, annotated = true, pixelsPerMetre = Infinity } = options;
  const element = drawnElement(wall);
  const scale = Math.min(pixelsPerMetre, commonScale([wall], options));
  const frame = layOutSection(thicknessesOf(wall), boxForLayers(element, options), element, scale);
  const { ink, outline, accent } = INKS[dark ? 'dark' : 'light'];
  const shapes = layerShapes(wall, frame, dark).flatMap(({ box, fill, stroke, path }): Shape[] => [
    { kind: 'path', path: boxPath(box), fill },
    ...(path ? [{ kind: 'path', path, stroke } as const] : []),
    { kind: 'path', path: boxPath(box), stroke: outline, lineWidth: 0.75 },
  ]);
  for (const layer of options.changedLayers ?? [])
    shapes.push({ kind: 'path', path: boxPath(layerBox(frame, layer)), stroke: accent, lineWidth: 2 });
  // The names of a wall's sides stand where its arrows would start.
  const overhang = annotated && !isLying(element) ? 0 : WAY_OVERHANG;
  shapes.push(...waterWayShapes(options.ways ?? [], frame, dark, overhang));
  if (annotated)
    shapes.push(
      ...sectionLabels(thicknessesOf(wall), frame, {
        width,
        height,
        units,
        ink,
        outline,
        outerSide: outerSideName(wall),
      }),
    );
  return { width, height, shapes };
}

export function sectionSvg(wall: Construction, options: SectionOptions): string {
  return drawingSvg(sectionDrawing(wall, options), options.fontFamily ?? 'DejaVu Sans, sans-serif');
}
