import { SAME_POSITION } from '../case/faces.ts';
import { lobatto } from '../core/basis.ts';
import { lastAtOrBelow } from '../core/signal.ts';
import { SAME_TIME } from './output-times.ts';
import { Probe } from './probe.ts';
import {
  FIELD_COUNT,
  FIELDS,
  TOTAL_COUNT,
  TOTALS,
  type Element,
  type Field,
  type Segment,
  type Solution,
} from './solution.ts';

/** On an interface, the element on its inner side, unless a layer is named. */
export function elementAt({ elements }: Pick<Segment, 'elements'>, x: number, layer?: number): Element {
  const candidates = layer === undefined ? elements : elements.filter((element) => element.layer === layer);
  return candidates.findLast(({ left }) => left <= x + SAME_POSITION) ?? candidates[0];
}

/** A stretch of one layer (from 0), in metres from the outside face. With `from` equal to `to` it is a point. */
export interface Stretch {
  layer?: number;
  from: number;
  to: number;
}

/** One probe for each element that a stretch reaches into. */
function probesFor(segment: Segment, { layer, from, to }: Stretch, field: Field): Probe[] {
  if (from === to) return [new Probe(elementAt(segment, from, layer), [{ x: from, share: 1 }], field)];
  return segment.elements.flatMap((element) => {
    const start = Math.max(from, element.left);
    const half = (Math.min(to, element.right) - start) / 2;
    if (half <= 0 || (layer !== undefined && element.layer !== layer)) return [];
    const { nodes, weights } = lobatto(element.degree);
    const samples = Array.from(nodes, (xi, node) => ({
      x: start + half * (xi + 1),
      share: (half * weights[node]) / (to - from),
    }));
    return [new Probe(element, samples, field)];
  });
}

/** For a value that is shown or written. Water beyond saturation is left out: `condensateAt` reports it. */
function pointProbe({ saturation }: Solution, segment: Segment, x: number, field: Field, layer?: number): Probe {
  const element = elementAt(segment, x, layer);
  return new Probe(element, [{ x, share: 1 }], field, field === 'water' ? saturation?.[element.layer] : undefined);
}

/** Calls `visit` with each segment and the rows of the rising `frames` that fall into it. */
function eachSegment(
  { segments }: Solution,
  frames: ArrayLike<number>,
  visit: (segment: Segment, start: number, end: number) => void,
): void {
  let end = 0;
  for (const segment of segments) {
    const start = end;
    const last = segment.firstFrame + segment.frameCount - 1;
    if (frames[start] <= last) end = lastAtOrBelow(frames, last) + 1;
    if (end > start) visit(segment, start, end);
  }
}

/** The sum of each mesh's probes, at each of the rising `frames`. */
function probed(solution: Solution, frames: ArrayLike<number>, probesOf: (segment: Segment) => Probe[]): Float64Array {
  const series = new Float64Array(frames.length);
  let mesh: Element[] | undefined;
  let probes: Probe[] = [];
  eachSegment(solution, frames, (segment, start, end) => {
    if (segment.elements !== mesh) [mesh, probes] = [segment.elements, probesOf(segment)];
    for (const probe of probes) probe.addTo(series, segment, frames, start, end);
  });
  return series;
}

/**
 * The mean of a field over a stretch, at each of the rising `frames`, for the criteria. Its water includes condensate,
 * which wets a material no less than the water in its pores.
 */
export function meanOver(solution: Solution, frames: ArrayLike<number>, stretch: Stretch, field: Field): Float64Array {
  return probed(solution, frames, (segment) => probesFor(segment, stretch, field));
}

/**
 * A field at depth `x` [m] in every frame. Water is at most the material's saturation. On an interface it is that of the
 * inner layer, or of `layer` (from 0).
 */
export function seriesAt(
  solution: Solution,
  x: number,
  field: Field,
  { layer }: { layer?: number } = {},
): Float64Array {
  const frames = new Int32Array(solution.timesHours.length);
  for (let frame = 0; frame < frames.length; frame++) frames[frame] = frame;
  return probed(solution, frames, (segment) => [pointProbe(solution, segment, x, field, layer)]);
}

/**
 * For many depths in many frames: the reader gives `count` frames from `first` on, as `[spot][frame]` in one list that
 * its next call overwrites. The values are those of `seriesAt`. Spots in order of depth are read fastest.
 */
export function spotReader(
  solution: Solution,
  spots: { x: number; layer?: number }[],
  field: Field,
): (first: number, count: number) => Float64Array {
  // An adaptive run returns to the same elements again and again.
  const known = new Map<string, Probe[]>();
  const probesByElement = (segment: Segment): Probe[][] => {
    const elements = spots.map(({ x, layer }) => elementAt(segment, x, layer));
    const starts = [...spots.keys()].filter((spot) => elements[spot] !== elements[spot - 1]);
    return starts.map((start, index) => {
      const { left, right, degree, firstPoint } = elements[start];
      const key = `${start} ${left} ${right} ${degree} ${firstPoint}`;
      const within = spots.slice(start, starts[index + 1]);
      const probes = known.get(key) ?? within.map(({ x, layer }) => pointProbe(solution, segment, x, field, layer));
      known.set(key, probes);
      return probes;
    });
  };
  const openings = solution.segments.map(({ firstFrame }) => firstFrame);
  let series = new Float64Array();
  let mesh: Element[] | undefined;
  let groups: Probe[][] = [];
  return (first, count) => {
    if (series.length < spots.length * count) series = new Float64Array(spots.length * count);
    for (let frame = first; frame < first + count;) {
      const segment = solution.segments[lastAtOrBelow(openings, frame)];
      const end = Math.min(first + count, segment.firstFrame + segment.frameCount);
      if (segment.elements !== mesh) [mesh, groups] = [segment.elements, probesByElement(segment)];
      let at = frame - first;
      for (const probes of groups) {
        Probe.readTogether(probes, segment, frame, end, series.subarray(at), count);
        at += probes.length * count;
      }
      frame = end;
    }
    return series;
  };
}

/** A field at the depths `xs` [m] in one frame, read as `seriesAt` reads it. */
export function profileAt(
  solution: Solution,
  frame: number,
  xs: ArrayLike<number>,
  field: Field,
  { layer }: { layer?: number } = {},
): Float64Array {
  const segment = solution.segments.findLast(({ firstFrame }) => firstFrame <= frame) ?? solution.segments[0];
  return Float64Array.from(xs, (x) => pointProbe(solution, segment, x, field, layer).at(segment, frame));
}

/** How long the run lasted. */
export function hoursOf({ timesHours }: Pick<Solution, 'timesHours'>): number {
  return timesHours[timesHours.length - 1];
}

/** The frames that fall on t = 0 and every multiple of `hours`. */
export function framesEvery({ timesHours }: Pick<Solution, 'timesHours'>, hours: number): number[] {
  const frames: number[] = [];
  for (let frame = 0; frame < timesHours.length; frame++) {
    if (Math.abs(timesHours[frame] - Math.round(timesHours[frame] / hours) * hours) < SAME_TIME) frames.push(frame);
  }
  return frames;
}

/** The frame of each whole hour, from the first on. The criteria count hours, so no other frame may enter them. */
export function wholeHourFrames({ timesHours }: Pick<Solution, 'timesHours'>): Int32Array {
  const first = Math.ceil(timesHours[0] - SAME_TIME);
  const frames = new Int32Array(Math.floor(timesHours[timesHours.length - 1] + SAME_TIME) + 1 - first);
  let frame = 0;
  for (let hour = first; hour < first + frames.length; hour++) {
    while (timesHours[frame] < hour - SAME_TIME) frame++;
    if (timesHours[frame] > hour + SAME_TIME) throw new Error('The criteria need a run recorded with `hourly`.');
    frames[hour - first] = frame;
  }
  return frames;
}

export function column(table: ArrayLike<number>, width: number, index: number): Float64Array {
  const values = new Float64Array(table.length / width);
  for (let row = 0; row < values.length; row++) values[row] = table[row * width + index];
  return values;
}

/** The water, or just the condensate, of one layer (from 0) in every frame, kg/m². */
export function layerSeries(solution: Solution, layer: number, part: 'water' | 'condensate' = 'water'): Float64Array {
  return column(part === 'water' ? solution.layerWater : solution.layerCondensate, solution.faces.length - 1, layer);
}

/** One of the sums since t = 0 in every frame. */
export function totalSeries(solution: Solution, total: keyof typeof TOTALS): Float64Array {
  return column(solution.totals, TOTAL_COUNT, TOTALS[total]);
}

/** A layer's water beyond a content of `threshold` kg/m³, in kg/m², at each of `frames`. */
export function waterBeyond(solution: Solution, frames: Int32Array, layer: number, threshold: number): Float64Array {
  const series = new Float64Array(frames.length);
  eachSegment(solution, frames, ({ values, firstFrame, pointCount, elements }, start, end) => {
    const stride = pointCount * FIELD_COUNT;
    for (const { left, right, degree, firstPoint } of elements.filter((each) => each.layer === layer)) {
      const { weights } = lobatto(degree);
      for (let node = 0; node <= degree; node++) {
        const offset = (firstPoint + node) * FIELD_COUNT + FIELDS.water - firstFrame * stride;
        for (let row = start; row < end; row++) {
          const excess = values[offset + frames[row] * stride] - threshold;
          if (excess > 0) series[row] += (excess * weights[node] * (right - left)) / 2;
        }
      }
    }
  });
  return series;
}

/** kg/m² in each layer. */
export function layerWaterIn({ layerWater, faces }: Solution, frame: number): number[] {
  const count = faces.length - 1;
  return [...layerWater.subarray(frame * count, (frame + 1) * count)];
}
