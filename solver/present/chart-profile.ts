import { calendarOf } from '../case/input.ts';
import { formatDate } from '../core/calendar.ts';
import { type ChartSpec, DEPTH_AXIS, type Range, type Series } from '../core/chart-spec.ts';
import { condensateAt, condensatePlanes } from '../solution/condensate.ts';
import { profileAt, spotReader } from '../solution/sample.ts';
import { type Field, FIELDS, frameRange, type Solution } from '../solution/solution.ts';
import { extent } from './chart-axis.ts';
import {
  CONDENSATE_AXIS,
  dewPoints,
  elementOf,
  FIELD_AXES,
  interfaceMarks,
  LEAST_CONDENSATE,
  nearestFrame,
  type SolvedRun,
} from './chart-run.ts';
import { extremesOf } from './extreme-frames.ts';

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

/** The state of a wall at one time, and its extremes. An interface is listed once for each side. */
export interface Profile {
  hours: number;
  x: number[];
  fields: Record<Field, Envelope & { now: number[] }>;
  dewPoint: number[];
  /** The faces and mid-layers that have any, in kg/m². */
  condensate: { x: number; amount: number }[];
}

const FIELD_NAMES = Object.keys(FIELDS) as Field[];
const SPOTS_PER_WALL = 80;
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

/**
 * The least and greatest value at each spot, of the run or a `range` of its hours. Only the frames that are extreme at some node are read, which is
 * exact at the nodes and, between them, gives values that did occur.
 */
export function envelopeAt(solution: Solution, spots: Spot[], field: Field, range?: Range): Envelope {
  const few = extremesOf(solution, field, range);
  const count = few.timesHours.length;
  const series = spotReader(few, spots, field)(0, count);
  const ranges = spots.map(
    (_, spot) => extent([series.subarray(spot * count, (spot + 1) * count)]) ?? { from: NaN, to: NaN },
  );
  return { low: ranges.map(({ from }) => from), high: ranges.map(({ to }) => to) };
}

/** Playing asks again and again about one stretch of one solution, so the last envelopes of each solution are kept. */
const keptEnvelopes = new WeakMap<Solution, { stretch: string; fields: Partial<Record<Field, Envelope>> }>();

function profileEnvelope(solution: Solution, field: Field, range?: Range): Envelope {
  const stretch = `${range?.from} ${range?.to}`;
  let kept = keptEnvelopes.get(solution);
  if (kept?.stretch !== stretch) keptEnvelopes.set(solution, (kept = { stretch, fields: {} }));
  return (kept.fields[field] ??= envelopeAt(solution, profileSpots(solution), field, range));
}

/** A profile without the extremes, which take a pass through the whole run. */
function stateAt(solution: Solution, hours: number): Omit<Profile, 'fields'> & { now: Record<Field, number[]> } {
  const spots = profileSpots(solution);
  const frame = nearestFrame(solution, hours);
  const [temperature, rh, water] = FIELD_NAMES.map((field) => valuesAt(solution, frame, spots, field));
  const instant = frameRange(solution, frame, frame + 1);
  return {
    hours: solution.timesHours[frame],
    x: spots.map(({ x }) => x),
    now: { temperature: [...temperature], rh: [...rh], water: [...water] },
    dewPoint: [...dewPoints(temperature, rh)],
    condensate: condensatePlanes(solution)
      .map((x) => ({ x, amount: condensateAt(instant, x)[0] }))
      .filter(({ amount }) => amount >= LEAST_CONDENSATE),
  };
}

/** At the frame nearest to `hours`. The extremes are those of `range`, if one is given. */
export function profileOf(solution: Solution, hours: number, range?: Range): Profile {
  const { now, ...state } = stateAt(solution, hours);
  const [temperature, rh, water] = FIELD_NAMES.map((field) => ({
    now: now[field],
    ...profileEnvelope(solution, field, range),
  }));
  return { ...state, fields: { temperature, rh, water } };
}

/** A field through the wall at one time, within the extremes of the run; or the temperature with its dew point. */
export function profileChart(run: SolvedRun, of: Field | 'dew-point', hours: number, range?: Range): ChartSpec {
  const profile = stateAt(run.solution, hours);
  const calendar = calendarOf(run.input);
  const stretch = range
    ? `from ${formatDate(calendar, range.from)} to ${formatDate(calendar, range.to)}`
    : 'of the run';
  const field = of === 'dew-point' ? 'temperature' : of;
  const { x } = profile;
  const { label } = FIELD_AXES[field];
  const second: Series =
    of === 'dew-point'
      ? { kind: 'line', label: 'Dew point', x, y: profile.dewPoint, colour: 'water', dashed: true }
      : {
          kind: 'band',
          label: `Range ${stretch}`,
          x,
          ...profileEnvelope(run.solution, field, range),
          colour: field,
        };
  const date = formatDate(calendar, profile.hours, 'time');
  const chart: ChartSpec = {
    title: `${of === 'dew-point' ? 'Dew point' : label} through the ${elementOf(run)}`,
    note: of === 'dew-point' ? `${date}. Water condenses where the curves meet` : date,
    x: DEPTH_AXIS,
    y: FIELD_AXES[field],
    series: [{ kind: 'line', label, x, y: profile.now[field], colour: field }, second],
    marks: interfaceMarks(run.solution, 'x'),
  };
  if (of !== 'water' || profile.condensate.length === 0) return chart;
  const [depths, amounts] = [profile.condensate.map(({ x }) => x), profile.condensate.map(({ amount }) => amount)];
  const drops: Series = {
    kind: 'points',
    label: 'Condensate',
    x: depths,
    y: amounts,
    colour: 1,
    radius: 5,
    right: true,
  };
  return { ...chart, y2: CONDENSATE_AXIS, series: [...chart.series, drops] };
}
