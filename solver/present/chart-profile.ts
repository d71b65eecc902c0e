import { calendarOf, formatDate } from '../climate/calendar.ts';
import { profileAt, seriesAt } from '../solution/sample.ts';
import { type Field, FIELD_COUNT, FIELDS, type Segment, type Solution } from '../solution/solution.ts';
import { extent } from './chart-axis.ts';
import { DEPTH_AXIS, dewPoints, FIELD_AXES, interfaceMarks, nearestFrame, type SolvedRun } from './chart-run.ts';
import type { ChartSpec, Series } from './chart-spec.ts';

export interface Spot {
  /** m from the outside face. */
  x: number;
  /** From 0. It tells the two sides of an interface apart. */
  layer: number;
}

export interface Envelope {
  low: number[];
  high: number[];
}

/** The state of a wall at one time, and the extremes of the whole run. An interface is listed once for each side. */
export interface Profile {
  hours: number;
  x: number[];
  fields: Record<Field, Envelope & { now: number[] }>;
  dewPoint: number[];
}

const SPOTS_PER_WALL = 120;
const LEAST_SPOTS_PER_LAYER = 4;

/** Shares of a layer from 0 to 1, crowded towards its faces, where profiles are steep. */
export function crowdedShares(intervals: number): number[] {
  return Array.from({ length: intervals + 1 }, (_, index) => (1 - Math.cos((Math.PI * index) / intervals)) / 2);
}

export function profileSpots({ faces }: Solution, count = SPOTS_PER_WALL): Spot[] {
  return faces.slice(1).flatMap((right, layer) => {
    const thickness = right - faces[layer];
    const intervals = LEAST_SPOTS_PER_LAYER + Math.round((count * thickness) / faces[faces.length - 1]);
    return crowdedShares(intervals).map((share) => ({
      layer,
      x: share === 1 ? right : faces[layer] + share * thickness,
    }));
  });
}

export function valuesAt(solution: Solution, frame: number, spots: Spot[], field: Field): Float64Array {
  return Float64Array.from(spots, ({ x, layer }) => profileAt(solution, frame, [x], field, { layer })[0]);
}

/** A solution of just these segments, to read fields from. Its frames stand for no times. */
export function withSegments(solution: Solution, parts: Omit<Segment, 'firstFrame'>[]): Solution {
  let frames = 0;
  const segments = parts.map((part) => ({ ...part, firstFrame: (frames += part.frameCount) - part.frameCount }));
  return { ...solution, segments, timesHours: new Float64Array(frames) };
}

/** The frames in which some node has its lowest or highest value of some field. */
function extremeFrames(segment: Segment): Omit<Segment, 'firstFrame'> {
  const { values, frameCount } = segment;
  const stride = segment.pointCount * FIELD_COUNT;
  const [low, high] = [values.slice(0, stride), values.slice(0, stride)];
  const when = new Int32Array(2 * stride);
  for (let frame = 1; frame < frameCount; frame++) {
    for (let slot = 0; slot < stride; slot++) {
      const value = values[frame * stride + slot];
      if (value < low[slot]) {
        low[slot] = value;
        when[slot] = frame;
      } else if (value > high[slot]) {
        high[slot] = value;
        when[stride + slot] = frame;
      }
    }
  }
  const frames = [...new Set(when)];
  const kept = new Float32Array(frames.length * stride);
  frames.forEach((frame, row) => kept.set(values.subarray(frame * stride, (frame + 1) * stride), row * stride));
  return { ...segment, frameCount: frames.length, values: kept };
}

const extremes = new WeakMap<Solution, Solution>();

/**
 * The least and greatest value of the run at each spot. Only the frames that are extreme at some node are read, which is
 * exact at the nodes and, between them, gives values that did occur.
 */
export function envelopeAt(solution: Solution, spots: Spot[], field: Field): Envelope {
  const few = extremes.get(solution) ?? withSegments(solution, solution.segments.map(extremeFrames));
  extremes.set(solution, few);
  const ranges = spots.map(({ x, layer }) => extent([seriesAt(few, x, field, { layer })]) ?? { from: NaN, to: NaN });
  return { low: ranges.map(({ from }) => from), high: ranges.map(({ to }) => to) };
}

/** Playing asks for many profiles of one solution. */
const envelopes = new WeakMap<Solution, Envelope[]>();

/** At the frame nearest to `hours`. */
export function profileOf(solution: Solution, hours: number): Profile {
  const spots = profileSpots(solution);
  const frame = nearestFrame(solution, hours);
  const names = Object.keys(FIELDS) as Field[];
  const bands = envelopes.get(solution) ?? names.map((field) => envelopeAt(solution, spots, field));
  envelopes.set(solution, bands);
  const now = names.map((field) => valuesAt(solution, frame, spots, field));
  const [temperature, rh, water] = now.map((values, field) => ({ now: [...values], ...bands[field] }));
  return {
    hours: solution.timesHours[frame],
    x: spots.map(({ x }) => x),
    fields: { temperature, rh, water },
    dewPoint: [...dewPoints(now[FIELDS.temperature], now[FIELDS.rh])],
  };
}

/** A field through the wall at one time, within the extremes of the run; or the temperature with its dew point. */
export function profileChart(run: SolvedRun, of: Field | 'dew-point', hours: number): ChartSpec {
  const profile = profileOf(run.solution, hours);
  const field = of === 'dew-point' ? 'temperature' : of;
  const { now, low, high } = profile.fields[field];
  const { x } = profile;
  const { label } = FIELD_AXES[field];
  const second: Series =
    of === 'dew-point'
      ? { kind: 'line', label: 'Dew point', x, y: profile.dewPoint, colour: 'water', dashed: true }
      : { kind: 'band', label: 'Lowest to highest of the run', x, low, high, colour: field };
  const date = formatDate(calendarOf(run.input), profile.hours, 'time');
  return {
    title: `${of === 'dew-point' ? 'Dew point' : label} through the wall`,
    note: of === 'dew-point' ? `${date}. Water condenses where the curves meet` : date,
    x: DEPTH_AXIS,
    y: FIELD_AXES[field],
    series: [{ kind: 'line', label, x, y: now, colour: field }, second],
    marks: interfaceMarks(run.solution, 'x'),
  };
}
