import { HOURS_PER_YEAR } from '../core/constants.ts';
import { findingFor, type Finding, type Hourly } from './finding.ts';
import { Peak, RunningSum } from './history.ts';
import type { Limits } from './limits.ts';

const REASONS = { over: 'fail', 'too-short': 'too-early', wet: 'watch', within: 'pass' } as const;
export type CorrosionFinding = Finding<keyof typeof REASONS, 'monthlyRh'>;

/** A year. Here ISO 9223's class τ4 begins, that of metal in the open. It is a class and no pass mark, so it only warns. */
const OUTDOOR_HOURS = 2500;
const MONTH_HOURS = 720;

/** Ice does not corrode, so frost does not count. */
export function isWet(celsius: number, rh: number, { corrosionRh }: Limits): boolean {
  return rh > corrosionRh && celsius > 0;
}

/** Judges the air beside a metal by its time of wetness in the worst year. */
export class CorrosionJudge {
  private readonly wetInAYear = new RunningSum(HOURS_PER_YEAR);
  private readonly rhInAMonth = new RunningSum(MONTH_HOURS);
  private readonly celsiusInAMonth = new RunningSum(MONTH_HOURS);
  private readonly wettestYear = new Peak();
  private readonly dampestMonth = new Peak();
  private lastHour = 0;

  constructor(private readonly limits: Limits) {}

  /** Returns the wet hours of the past year, at each hour after the start. */
  add({ firstHour, rh, temperature }: Hourly): Float64Array {
    const wet = rh.map((humidity, row) => Number(isWet(temperature[row], humidity, this.limits)));
    // The starting state lasts no time.
    const from = Math.max(1, firstHour);
    const wetHours = this.wetInAYear.add(wet.subarray(from - firstHour));
    this.wettestYear.add(wetHours, from);
    const warmth = this.celsiusInAMonth.add(temperature.subarray(from - firstHour));
    // Thirty days that are frozen on average do not count.
    const months = this.rhInAMonth.add(rh.subarray(from - firstHour)).map((sum, row) => (warmth[row] > 0 ? sum : 0));
    const firstWhole = Math.max(MONTH_HOURS, from);
    this.dampestMonth.add(months.subarray(firstWhole - from), firstWhole);
    this.lastHour = firstHour + rh.length - 1;
    return wetHours;
  }

  finding(): CorrosionFinding {
    const { limits, lastHour, dampestMonth } = this;
    const value = Math.max(0, this.wettestYear.value);
    const limit = limits.corrosionHours ?? OUTDOOR_HOURS;
    const reason = (): CorrosionFinding['reason'] => {
      if (value > limit) return limits.corrosionHours === undefined ? 'wet' : 'over';
      return value > 0 && lastHour < HOURS_PER_YEAR ? 'too-short' : 'within';
    };
    if (!(dampestMonth.value > 0)) return findingFor(REASONS, reason(), { value, limit });
    const figures = { monthlyRh: dampestMonth.value / MONTH_HOURS };
    return findingFor(REASONS, reason(), { value, limit, atHours: dampestMonth.at, figures });
  }
}
