// A field over a detail, in bands of colour between round values, with isotherms and a legend.
import type { Range } from '../../core/chart-spec.ts';
import { scaleColour, type ColourScale } from '../../core/palette.ts';
import { formatSignificant, fromDisplay, toDisplay, unitOf, type UnitSystem } from '../../core/units.ts';
import { frameSize, type DetailFields } from '../../solution/detail/solution.ts';
import { FIELD_COUNT, FIELDS, type Field } from '../../solution/solution.ts';
import { roundTicks } from '../chart-axis.ts';
import { FIELD_AXES } from '../chart-run.ts';
import { boxPath, linePath, type Shape } from '../drawing.ts';
import type { Box } from '../hatch-strokes.ts';
import {
  clearPixel,
  inkOf,
  jointsPath,
  MARGINS,
  markShapes,
  scaleShapes,
  tagShapes,
  TYPE_SIZE,
  viewRoom,
  withinView,
  type DetailPicture,
  type PictureOptions,
} from './annotations.ts';
import { contourAt, patchesOf, type Patch } from './contours.ts';
import { extentOf, frameFor, type DetailFrame, type Pixel } from './frame.ts';

export interface MapOptions extends PictureOptions {
  /** What the colours span, in SI: by default the frame's own values. For a slider, pass `fieldRange` of all frames. */
  range?: Range;
  /** By default only on the map of temperature. */
  isotherms?: boolean;
}

const SCALES: Record<Field, ColourScale> = { temperature: 'diverging', rh: 'wetness', water: 'wetness' };
const MOST_BANDS = 12;
const MOST_TAGS = 6;
/** px. */
const LEGEND = { bar: 11, least: 120, most: 240 };
/** Lines are drawn on colours that are the same in both themes. */
const LINE = 'rgba(20,26,36,0.62)';

/** Of one frame, or of all. Water stops at the highest saturation. */
export function fieldRange(fields: DetailFields, field: Field, index?: number): Range {
  const size = frameSize(fields);
  const values = index === undefined ? fields.values : fields.values.subarray(index * size, (index + 1) * size);
  let [from, to] = [Infinity, -Infinity];
  for (let at = FIELDS[field]; at < values.length; at += FIELD_COUNT) {
    if (values[at] < from) from = values[at];
    if (values[at] > to) to = values[at];
  }
  if (from > to) return { from: 0, to: 1 };
  if (field === 'temperature') return { from, to };
  const ceiling = field === 'rh' ? 1 : Math.max(...fields.saturation);
  return { from: Math.min(Math.max(0, from), ceiling), to: Math.min(to, ceiling) };
}

/** The bounds of the bands, as they are shown. Wool and brick differ a hundredfold in water, so its steps grow. */
export function levelsOf(field: Field, range: Range, units: UnitSystem = 'si'): number[] {
  const [from, to] = [range.from, range.to].map((value) => toDisplay(value, FIELD_AXES[field].quantity, units));
  if (field !== 'water' || to <= 10 * from) {
    // A surface that is held at a round temperature passes it by a trace.
    const slack = 1e-3 * (to - from);
    return roundTicks(from + slack, to - slack, MOST_BANDS - 1);
  }
  const power = 10 ** Math.floor(Math.log10(to));
  const steps = [1e-3, 0.01, 0.1, 1, 10].flatMap((decade) => [1, 2, 5].map((step) => step * decade * power));
  const rising = steps.slice(0, steps.findIndex((step) => step >= to) + 1);
  return [0, ...rising.filter((step) => step > from).slice(2 - MOST_BANDS)];
}

function legendShapes(
  levels: number[],
  colours: string[],
  unit: string,
  frame: DetailFrame,
  options: MapOptions,
): Shape[] {
  const { box } = frame;
  const { muted } = inkOf(options);
  const height = Math.min(LEGEND.most, options.height - 40, Math.max(LEGEND.least, box.height));
  const [left, step] = [box.left + box.width + MARGINS.right, height / colours.length];
  const top = Math.max(MARGINS.top, box.top + (box.height - height) / 2);
  const type = { kind: 'text', size: TYPE_SIZE, colour: muted } as const;
  const stride = Math.ceil((TYPE_SIZE + 1) / step);
  return [
    ...colours.map((fill, band): Shape => {
      const cell = { left, top: top + height - (band + 1) * step, width: LEGEND.bar, height: step };
      return { kind: 'path', path: boxPath(cell), fill, stroke: muted, lineWidth: 0.4 };
    }),
    ...levels.flatMap((level, index): Shape[] => {
      const at = { x: left + LEGEND.bar + 4, y: top + height - index * step + 3.5 };
      return index % stride === 0 ? [{ ...type, text: formatSignificant(level, 5), ...at }] : [];
    }),
    { ...type, text: unit, x: left, y: top - 10 },
  ];
}

/** With room for a tag. */
function isWellWithin({ left, top, width, height }: Box, [x, y]: Pixel): boolean {
  return Math.min(x - left, left + width - x) >= 12 && Math.min(y - top, top + height - y) >= 7;
}

function isothermShapes(
  patches: Patch[],
  levels: number[],
  { box }: DetailFrame,
  options: MapOptions,
  taken: Pixel[],
): Shape[] {
  const lines = levels.slice(1, -1).map((level) => ({
    level,
    ...contourAt(patches, fromDisplay(level, 'temperature', options.units)),
  }));
  const path = lines.flatMap(({ segments }) => segments.map(([from, to]) => linePath(...from, ...to))).join('');
  // Of many lines, every other one is labelled: those at the rounder values.
  const step = (levels[1] - levels[0]) * (lines.length > MOST_TAGS ? 2 : 1);
  const tags = lines.flatMap(({ level, segments }) => {
    if (Math.abs(level / step - Math.round(level / step)) > 1e-6) return [];
    const points = segments.map(([from]) => from).filter((point) => isWellWithin(box, point));
    const middle = points[Math.floor(points.length / 2)];
    const away = ([x, y]: Pixel): number => Math.hypot(x - middle[0], y - middle[1]);
    const at = clearPixel(
      points.sort((a, b) => away(a) - away(b)),
      taken,
      24,
      40,
    );
    if (at) taken.push(at);
    return at ? tagShapes(at, `${formatSignificant(level, 5)}°`, options) : [];
  });
  return path ? [{ kind: 'path', path, stroke: LINE, lineWidth: 0.6 }, ...tags] : [];
}

/** `index` is that of a frame of the fields: see `frameNear`. A steady detail has only the temperature, in frame 0. */
export function detailMap(fields: DetailFields, index: number, field: Field, options: MapOptions): DetailPicture {
  const {
    width,
    height,
    units = 'si',
    range = fieldRange(fields, field, index),
    isotherms = field === 'temperature',
  } = options;
  const frame = frameFor(options.view ?? extentOf(fields.mesh), viewRoom(options));
  const { quantity } = FIELD_AXES[field];
  const [levels, patches] = [levelsOf(field, range, units), patchesOf(fields, index, field, frame)];
  const colours = levels.slice(1).map((_, band) => scaleColour(SCALES[field], (band + 0.5) / (levels.length - 1)));
  // Each band is painted over all those below it, so no seam opens between them.
  const bands = colours.flatMap((fill, band): Shape[] => {
    const { area } = contourAt(patches, band === 0 ? -Infinity : fromDisplay(levels[band], quantity, units));
    return area ? [{ kind: 'path', path: area, fill }] : [];
  });
  const taken: Pixel[] = [];
  const marks = markShapes(frame, options, taken);
  const overlay = (): Shape[] => {
    if (field === 'temperature') return isothermShapes(patches, levels, frame, options, taken);
    const warmth = levelsOf('temperature', fieldRange(fields, 'temperature', index), units);
    return isothermShapes(patchesOf(fields, index, 'temperature', frame), warmth, frame, options, taken);
  };
  const painted: Shape[] = [
    ...bands,
    { kind: 'path', path: jointsPath(fields.mesh, frame), stroke: LINE, lineWidth: 0.9 },
    ...(isotherms ? overlay() : []),
  ];
  const shapes: Shape[] = [
    ...withinView(painted, frame, options),
    ...scaleShapes(frame, options),
    ...legendShapes(levels, colours, unitOf(quantity, units), frame, options),
    ...withinView(marks, frame, options),
  ];
  return { width, height, shapes, frame };
}
