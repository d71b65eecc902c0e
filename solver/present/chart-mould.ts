import { mouldOverTime } from '../assess/mould.ts';
import type { Axis, ChartSpec, LineSeries } from '../core/chart-spec.ts';
import { limitCurves } from '../criteria/isopleths.ts';
import { seriesAt } from '../solution/sample.ts';
import { extent } from './chart-axis.ts';
import { type ChartOptions, describeDepth, FIELD_AXES, type SolvedRun, timeAxis } from './chart-run.ts';
import { decimate, indexRange, thinCloud } from './decimate.ts';

export const MOULD_AXIS: Axis = { label: 'Mould index', include: [0, 1] };

/** The isopleth chart and the mould index at a depth [m]. The solution must be hourly. */
export function mouldCharts(
  run: SolvedRun,
  x: number,
  options: ChartOptions = {},
): [isopleths: ChartSpec, index: ChartSpec] {
  const { input, solution } = run;
  const { place, index, limit } = mouldOverTime(input.case, solution, x);
  const note = describeDepth(run, x, options.units);

  const [first, last] = indexRange(solution.timesHours, options.range);
  const shown = (field: 'temperature' | 'rh'): Float64Array => seriesAt(solution, x, field).subarray(first, last + 1);
  const cloud = thinCloud(shown('temperature'), shown('rh'), options);
  const limits = limitCurves(place.mouldClass).map(({ label, points }, order): LineSeries => ({
    kind: 'line',
    label,
    x: points.map(([celsius]) => celsius),
    y: points.map(([, rh]) => rh),
    colour: ([1, 4, 3] as const)[order],
    dashed: order > 0,
  }));
  const driest = Math.min(0.6, extent([cloud.y])?.from ?? 0);
  const isopleths: ChartSpec = {
    title: 'Isopleths',
    note: `${note}. Each dot is an hour. Mould can grow above a curve`,
    x: FIELD_AXES.temperature,
    y: { ...FIELD_AXES.rh, max: 1, include: [driest] },
    series: [{ kind: 'points', label: 'Hours', ...cloud, colour: 0, radius: 1.5, unlisted: true }, ...limits],
  };

  const hours = Float64Array.from(index, (_, hour) => hour);
  return [
    isopleths,
    {
      title: 'Mould index',
      note: `${note}. Finnish model, ${place.mouldClass.replace('-', ' ')}; growth starts at 1 and is visible from 3`,
      x: timeAxis(run),
      y: { ...MOULD_AXIS, include: [0, 1.1 * limit] },
      series: [{ kind: 'line', label: 'Mould index', ...decimate(hours, index, options) }],
      marks: [{ kind: 'line', axis: 'y', value: limit, label: 'Limit' }],
    },
  ];
}
