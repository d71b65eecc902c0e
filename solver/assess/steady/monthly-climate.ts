import type { Model, Side } from '../../case/model.ts';
import { seasonalAir } from '../../case/seasons.ts';
import { hourlyAir, type HourlyAir } from '../../climate/face.ts';
import { monthSpans, type Calendar } from '../../core/calendar.ts';
import { HOURS_PER_YEAR } from '../../core/constants.ts';
import type { Series, Signal } from '../../core/signal.ts';
import type { Air } from '../../physics/humid-air.ts';

/** The means of one calendar month. */
export interface MonthClimate {
  /** 0 is January. */
  month: number;
  hours: number;
  /** The stretches of the run that fall into it: two, where a year starts within a month. */
  spans: [fromHours: number, toHours: number][];
  outside: Air;
  inside: Air;
}

/** A month's two airs for the room on one side: its own as `inside`. */
export function seenFrom<Month extends Record<Side, Air>>(side: Side, month: Month): Month {
  return side === 'inside' ? month : { ...month, inside: month.outside, outside: month.inside };
}

/** Hours for which a table has values of its own; after them it only holds its last. */
function reach({ hours, repeatHours }: Series): number {
  return repeatHours ?? hours[hours.length - 1] + 1;
}

/** Whether the case gives a year of both airs, however short its run. */
function coversYear(model: Model): boolean {
  const { outside, inside } = model;
  const lasts = (signal: Signal): boolean =>
    signal.kind === 'function' ||
    signal.values.length === 1 ||
    signal.repeatHours !== undefined ||
    reach(signal) >= HOURS_PER_YEAR;
  const leading = seasonalAir(model);
  const seasonal = leading.kind !== 'function' && reach(leading) >= HOURS_PER_YEAR;
  return (
    seasonal && [outside.temperature, outside.humidity.signal, inside.temperature, inside.humidity.signal].every(lasts)
  );
}

function mean(series: Float64Array, spans: MonthClimate['spans'], first: number): number {
  let [sum, count] = [0, 0];
  for (const [from, to] of spans) {
    for (let hour = Math.ceil(from); hour < to; hour++, count++) sum += series[hour - first];
  }
  return sum / count;
}

/** From January on: the months of the run's last year, or as many as a shorter run's loads give. */
export function monthlyClimate(model: Model, calendar: Calendar, runHours: number): MonthClimate[] {
  const last = Math.max(runHours, coversYear(model) ? HOURS_PER_YEAR : 1);
  const first = Math.max(0, last - HOURS_PER_YEAR);
  const [outside, inside] = [model.outside, model.inside].map((face) => hourlyAir(face, first, last));
  const all = monthSpans(calendar, last).filter(
    ({ fromHours, toHours }) => toHours > Math.max(first, Math.ceil(fromHours)),
  );
  return [...new Set(all.map(({ month }) => month))]
    .sort((a, b) => a - b)
    .map((month) => {
      const spans = all
        .filter((span) => span.month === month)
        .map(({ fromHours, toHours }): [number, number] => [Math.ceil(Math.max(first, fromHours)), Math.ceil(toHours)]);
      const means = (air: HourlyAir): Air => ({
        celsius: mean(air.celsius, spans, first),
        pressure: mean(air.pressure, spans, first),
      });
      const hours = spans.reduce((sum, [from, to]) => sum + to - from, 0);
      return { month: month - 1, hours, spans, outside: means(outside), inside: means(inside) };
    });
}
