import { type ChartSpec, DEPTH_AXIS, type LineSeries } from '../core/chart-spec.ts';
import { indexOfHighest, mean } from '../core/statistics.ts';
import { formatQuantity, formatSignificant, type UnitSystem } from '../core/units.ts';
import { condensateAt, condensatePlanes } from '../solution/condensate.ts';
import { spotReader } from '../solution/sample.ts';
import { type Field, type Solution } from '../solution/solution.ts';
import { profileSpots, type Spot } from './chart-profile.ts';
import {
  type ChartOptions,
  FIELD_AXES,
  interfaceMarks,
  LEAST_CONDENSATE,
  type SolvedRun,
  timeAxis,
} from './chart-run.ts';
import { indexRange } from './decimate.ts';

export const STATISTICS = ['highest', 'mean', 'lowest'] as const;
export type Statistic = (typeof STATISTICS)[number];

const COLUMNS = 365;
const MOST_COLUMNS = 8761;
const ROWS = 40;
const COLOURS = { temperature: 'warmth', rh: 'wetness', water: 'wetness' } as const;
const KEPT_DIGITS = 1e4;

/** One value for those from `start` up to `end`. */
type Reducer = (values: Float64Array, start: number, end: number) => number;

const REDUCERS: Record<Statistic, Reducer> = {
  highest: (values, start, end) => {
    let held = -Infinity;
    for (let at = start; at < end; at++) if (values[at] > held) held = values[at];
    return held;
  },
  mean: (values, start, end) => mean(values.subarray(start, end)),
  lowest: (values, start, end) => values.subarray(start, end).reduce((held, value) => Math.min(held, value)),
};

/** `[row][column]` in one list. `starts` are the columns' first frames, and the end of the last. */
function cellValues(solution: Solution, field: Field, rows: Spot[], starts: number[], reduce: Reducer): number[] {
  const columns = starts.length - 1;
  const values = new Float64Array(rows.length * columns);
  const read = spotReader(solution, rows, field);
  for (let column = 0; column < columns; column++) {
    const count = starts[column + 1] - starts[column];
    const series = read(starts[column], count);
    for (let row = 0; row < rows.length; row++) {
      const value = reduce(series, row * count, (row + 1) * count);
      values[row * columns + column] = Math.round(value * KEPT_DIGITS) / KEPT_DIGITS;
    }
  }
  return Array.from(values);
}

/** A line along each plane through the columns in which it has condensate. `starts` are their first frames, `edges` hours. */
function condensateLines(solution: Solution, starts: number[], edges: number[], units?: UnitSystem): LineSeries[] {
  return condensatePlanes(solution).flatMap((depth): LineSeries[] => {
    const series = condensateAt(solution, depth);
    const amounts = starts.slice(1).map((next, column) => REDUCERS.highest(series, starts[column], next));
    const most = amounts[indexOfHighest(amounts)];
    if (most < LEAST_CONDENSATE) return [];
    const label = `Condensate at ${formatQuantity(depth, 'thickness', units)}, up to ${formatQuantity(most, 'massPerArea', units)}`;
    const x = amounts.flatMap((_, column) => [edges[column], edges[column + 1]]);
    const y = amounts.flatMap((amount) => (amount < LEAST_CONDENSATE ? [null, null] : [depth, depth]));
    return [{ kind: 'line', label, x, y, colour: 1 }];
  });
}

/** A field over depth and time. Where a column spans several frames it shows their highest value, unless told otherwise. */
export function depthTimeChart(
  run: SolvedRun,
  field: Field,
  options: ChartOptions & { statistic?: Statistic } = {},
): ChartSpec {
  const { solution } = run;
  const { statistic = 'highest', points } = options;
  const times = solution.timesHours;
  const [first, last] = indexRange(times, options.range);
  const count = last - first + 1;
  const columns = Math.min(count, points ?? COLUMNS, MOST_COLUMNS);
  const starts = Array.from({ length: columns + 1 }, (_, column) => first + Math.floor((column * count) / columns));

  const spots = profileSpots(solution, ROWS);
  const rows = spots
    .slice(1)
    .flatMap(({ x, layer }, above) => (spots[above].layer === layer ? [{ layer, from: spots[above].x, to: x }] : []));
  const middles = rows.map(({ layer, from, to }) => ({ layer, x: (from + to) / 2 }));
  const values = cellValues(solution, field, middles, starts, REDUCERS[statistic]);

  const edges = starts.map((frame) => (times[Math.max(frame - 1, 0)] + times[Math.min(frame, times.length - 1)]) / 2);
  const span = formatSignificant((times[last] - times[first]) / columns, 2);
  return {
    title: `${FIELD_AXES[field].label} over depth and time`,
    note: columns < count ? `Each column is the ${statistic} of about ${span} hours` : undefined,
    x: timeAxis(run),
    y: { ...DEPTH_AXIS, reverse: true },
    series: field === 'water' ? condensateLines(solution, starts, edges, options.units) : [],
    marks: interfaceMarks(solution, 'y'),
    heatMap: {
      x: edges,
      y: [0, ...rows.map(({ to }) => to)],
      values,
      value: FIELD_AXES[field],
      colours: COLOURS[field],
    },
  };
}
