import { lowest } from '../core/statistics.ts';
import type { Hourly } from './finding.ts';
import { History } from './history.ts';

/** The means of one place on each whole day of a run, in the units of `Hourly`. A run shorter than a day counts as one. */
export interface Daily extends Record<'temperature' | 'rh' | 'water', Float64Array> {
  lastHour: number;
  /** The lowest temperature of any hour. */
  coldest: number;
}

/** The middle of a day, or of `days` days from it on, within the hours of the run. */
export function middayOf(day: number, { lastHour }: Daily, days = 1): number {
  return Math.min(lastHour, 24 * (day + days / 2));
}

export class DailyMeans {
  private readonly days = new History();
  /** Of the day that has begun. */
  private sum = 0;
  private hours = 0;

  add(hourly: Float64Array): void {
    let { sum, hours } = this;
    const means = new Float64Array(Math.floor((hours + hourly.length) / 24));
    for (let row = 0, day = 0; row < hourly.length; row++) {
      sum += hourly[row];
      if (++hours < 24) continue;
      means[day++] = sum / 24;
      sum = hours = 0;
    }
    this.days.add(means);
    [this.sum, this.hours] = [sum, hours];
  }

  soFar(): Float64Array {
    const means = this.days.last();
    return means.length > 0 ? means : Float64Array.of(this.sum / this.hours);
  }
}

/** Daily means are small enough to keep for the longest run, so a criterion that goes by them sees the whole run at once. */
export class DailyRecord {
  private readonly temperature = new DailyMeans();
  private readonly rh = new DailyMeans();
  private readonly water = new DailyMeans();
  private lastHour = 0;
  private coldest = Infinity;

  add({ firstHour, temperature, rh, water }: Hourly): void {
    this.temperature.add(temperature);
    this.rh.add(rh);
    this.water.add(water);
    this.lastHour = firstHour + rh.length - 1;
    this.coldest = Math.min(this.coldest, lowest(temperature));
  }

  soFar(): Daily {
    const { temperature, rh, water, lastHour, coldest } = this;
    return { temperature: temperature.soFar(), rh: rh.soFar(), water: water.soFar(), lastHour, coldest };
  }
}
