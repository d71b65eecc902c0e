import { Peak } from './history.ts';

/** WTA 6-8 gives built-in moisture three months to leave wood. Every criterion with a threshold grants the same. */
export const DRYING_OUT_HOURS = 90 * 24;

/** How a series may stand to its limit. */
export const STANDINGS = { over: 'fail', 'still-drying': 'too-early', 'dried-out': 'watch', within: 'pass' } as const;
export type Standing = keyof typeof STANDINGS;

export interface Exceedance {
  standing: Standing;
  /** The highest value once built-in moisture has dried out, and where it stands in the series. */
  value: number;
  index: number;
}

/** Tells a wall that starts wet and dries in time from one that gets or stays wet. The series may come in blocks. */
export class ExceedanceWatch {
  /** Of the whole series, and of its part after built-in moisture has dried out. */
  readonly peak = new Peak();
  readonly laterPeak = new Peak();
  private first = NaN;
  private last = NaN;
  private length = 0;
  /** Where the series first keeps to the limit, and whether it has been falling ever since. */
  private dry = -1;
  private falling = true;

  constructor(
    private readonly limit: number,
    private readonly stepHours: number,
  ) {}

  add(series: Float64Array): void {
    if (this.length === 0) this.first = series[0];
    this.peak.add(series, this.length);
    let row = 0;
    // The rest of the fall is left out too, or the value would always sit just under the limit.
    for (; this.falling && row < series.length; row++) {
      const value = series[row];
      if (this.dry >= 0 && value >= this.laterPeak.value) break;
      if (value > this.limit) continue;
      if (this.dry < 0) this.dry = this.length + row;
      [this.laterPeak.value, this.laterPeak.at] = [value, this.length + row];
    }
    if (row < series.length) {
      this.falling = false;
      this.laterPeak.add(series.subarray(row), this.length + row);
    }
    this.last = series[series.length - 1];
    this.length += series.length;
  }

  soFar(): Exceedance {
    const { limit, first, last, dry } = this;
    const judged = (standing: Standing, { value, at }: Peak): Exceedance => ({
      standing: standing !== 'still-drying' && value > limit ? 'over' : standing,
      value,
      index: at,
    });
    if (first <= limit) return judged('within', this.peak);
    const grace = DRYING_OUT_HOURS / this.stepHours;
    if (dry >= 0 && dry <= grace) return judged('dried-out', this.laterPeak);
    const isDrying = dry < 0 && this.length <= grace && last < first - 0.01 * Math.abs(first);
    return judged(isDrying ? 'still-drying' : 'over', this.peak);
  }
}

/** The same for a whole series with an entry for each day. */
export function dailyExceedance(series: Float64Array, limit: number): Exceedance {
  const watch = new ExceedanceWatch(limit, 24);
  watch.add(series);
  return watch.soFar();
}

/** On how many of any 365 days in a row something holds, at the most; or of all the days of a shorter run. */
export function mostDaysInAYear(days: number, holds: (day: number) => boolean): number {
  let [count, most] = [0, 0];
  for (let day = 0; day < days; day++) {
    if (holds(day)) count++;
    if (day >= 365 && holds(day - 365)) count--;
    most = Math.max(most, count);
  }
  return most;
}
