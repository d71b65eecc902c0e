// The parts from which the chart of a verdict is made.
import type { Assessment } from '../assess/assess.ts';
import { hourlyAt, wholeRun, type Where } from '../assess/feed.ts';
import type { JudgedRun } from '../assess/judged-run.ts';
import { formatMeasure } from '../assess/verdict-text.ts';
import type { Place, Verdict } from '../assess/verdict.ts';
import type { Model } from '../case/model.ts';
import type { Axis, ChartSpec, LineSeries, Mark, Series } from '../core/chart-spec.ts';
import { percent, upperFirst } from '../core/prose.ts';
import { inUnits } from '../core/text-units.ts';
import type { UnitSystem } from '../core/units.ts';
import { DailyMeans, DailyRecord, type Daily } from '../criteria/daily.ts';
import type { Hourly } from '../criteria/finding.ts';
import { type ChartOptions, FIELD_AXES, type SolvedRun } from './chart-run.ts';
import { decimate } from './decimate.ts';

export type AssessedRun = SolvedRun & { assessment: Assessment };

/** All that it takes to draw series that are at hand, for a wall or a detail. */
export interface Plotted {
  run: { solution: { timesHours: Float64Array } };
  verdict: Verdict;
  limit: number;
  options: ChartOptions;
}

export interface Subject extends Plotted {
  run: AssessedRun;
  model: Model;
  wall: JudgedRun;
  place: Place;
}

type Plot = Pick<ChartSpec, 'y' | 'series' | 'marks' | 'note'>;

export interface Drawn extends Plot {
  x?: Axis;
  /** In place of the name of the verdict's place. The note follows it. */
  where?: string;
  /** What drives an index or a count. On the same chart it would seem to cross the limit. */
  cause?: Plot;
}

const HEADROOM = 1.1;
export const JUDGED = { colour: 'water', weight: 'bold' } as const;
export const BACKGROUND = { colour: 'neutral', weight: 'faint' } as const;

/** The chart and that of its cause, if it has one. `where` is the place, unless the plot names its own. */
export function chartsOf(
  drawn: Drawn,
  frame: { title: string; where: string; x: Axis },
  units: UnitSystem = 'si',
): ChartSpec[] {
  const { title, where, note, cause, ...plot } = { ...frame, ...drawn };
  const opening = upperFirst(inUnits(where, units));
  const chart = { title, note: note ? `${opening}. ${note}` : opening, ...plot };
  return cause ? [chart, { title: cause.y.label, note: `${opening}. Daily means`, x: frame.x, ...cause }] : [chart];
}

export function hourly({ run, place }: Subject, where: Where = place): Hourly {
  return hourlyAt(wholeRun(run.solution), where);
}

export function daily(subject: Subject, where?: Where): Daily {
  const record = new DailyRecord();
  record.add(hourly(subject, where));
  return record.soFar();
}

export function dailyMeans(values: Float64Array): Float64Array {
  const means = new DailyMeans();
  means.add(values);
  return means.soFar();
}

export function hourlyLine({ options }: Subject, label: string, values: ArrayLike<number>): LineSeries {
  const hours = Float64Array.from(values, (_, hour) => hour);
  return { kind: 'line', label, ...decimate(hours, values, options) };
}

/** Each value stands at the middle of the `days` that it covers. */
export function dailyLine({ run, options }: Plotted, label: string, values: Float64Array, days = 1): LineSeries {
  const end = run.solution.timesHours.at(-1) ?? 0;
  const hours = values.map((_, day) => Math.min(end, 24 * (day + days / 2)));
  return { kind: 'line', label, ...decimate(hours, values, options) };
}

export function limitLine({ verdict, limit, options }: Plotted, value = limit, name = 'Limit'): Mark {
  return { kind: 'line', axis: 'y', value, label: `${name} ${formatMeasure(value, verdict.measure, options.units)}` };
}

/** An axis that reaches a little beyond the limit, and the limit's line. */
export function against(subject: Plotted, y: Axis, series: Series[]): Drawn {
  const include = [...(y.include ?? []), subject.limit, HEADROOM * subject.limit];
  return { y: { ...y, include }, series, marks: [limitLine(subject)] };
}

/** For a criterion that judges the worst hour. */
export function hoursAndDays(subject: Subject, values: Float64Array): Series[] {
  return [
    { ...hourlyLine(subject, 'Hourly', values), ...BACKGROUND },
    { ...dailyLine(subject, 'Daily mean', dailyMeans(values)), ...JUDGED },
  ];
}

export function dailyHumidity(subject: Plotted, rh: Float64Array): Plot {
  return { y: FIELD_AXES.rh, series: [{ ...dailyLine(subject, 'Daily mean', rh), colour: 'rh' }] };
}

export function humidity(subject: Subject, rh: Float64Array): Plot {
  return dailyHumidity(subject, dailyMeans(rh));
}

/** `label` names the `threshold` from which the criterion counts. */
export function dailySaturation(subject: Plotted, shares: Float64Array, threshold: number, label: string): Plot {
  return {
    y: { label: 'Saturation', quantity: 'percent', min: 0, max: 1 },
    series: [{ ...dailyLine(subject, 'Daily mean', shares), colour: 'rh' }],
    marks: [{ kind: 'line', axis: 'y', value: threshold, label: `${label} ${percent(threshold)}`, colour: 'neutral' }],
  };
}

/** Of free saturation, on each day at the subject's place. */
export function saturations(subject: Subject): Float64Array {
  return daily(subject).water.map((content) => Math.min(1, content / freeSaturation(subject) || 0));
}

export function freeSaturation({ wall, place }: Subject): number {
  return wall.layers[place.layer].curves.waterContent(1);
}
