import { indexOfHighest } from '../core/statistics.ts';
import type { MouldClass } from '../materials/schema.ts';
import { findingFor, type Finding, type Hourly } from './finding.ts';
import { History, Peak } from './history.ts';
import type { Limits } from './limits.ts';
import { MouldGrowth, type MouldModel, type MouldSettings } from './mould-index.ts';
import { cyclesAhead, straightOutlook } from './outlook.ts';

const REASONS = {
  visible: 'fail',
  grows: 'fail',
  rising: 'too-early',
  close: 'watch',
  microscopic: 'pass',
  'short-spells': 'pass',
  none: 'pass',
} as const;
export type MouldFinding = Finding<keyof typeof REASONS> & { value: number };

/** Share of the limit from which an index is watched: half a step below 3, as the index is observed in whole steps. */
export const CLOSE = 5 / 6;
const VISIBLE = 3;
const TRACE = 0.05;

/** A model with the decline that the limits set. */
export function mouldSettings(mouldClass: MouldClass, model: MouldModel, limits: Limits): MouldSettings {
  return { model, mouldClass, decline: model === 'finnish' ? limits.mouldDecline : limits.ashraeMouldDecline };
}

export class MouldJudge {
  /** Of the index. */
  readonly peak = new Peak();
  private readonly growth: MouldGrowth;
  private readonly recent: Record<'index' | 'temperature' | 'rh', History>;
  private lastHour = 0;

  /** `longestCycle` [h] is the longest that a finding before the horizon will be asked for. */
  constructor(
    private readonly settings: MouldSettings,
    longestCycle: number,
  ) {
    this.growth = new MouldGrowth(settings);
    const span = longestCycle + 1;
    this.recent = { index: new History(span), temperature: new History(span), rh: new History(span) };
  }

  /** Returns the index at each hour. */
  add(hourly: Hourly): Float32Array {
    const index = this.growth.through(hourly);
    this.peak.add(index, hourly.firstHour);
    this.recent.index.add(index);
    this.recent.temperature.add(hourly.temperature);
    this.recent.rh.add(hourly.rh);
    this.lastHour = hourly.firstHour + index.length - 1;
    return index;
  }

  /** `cycleHours` is the stretch at the end of the run that stands for the years to come. */
  finding(limit: number, cycleHours: number): MouldFinding {
    const { value, at } = this.peak;
    const reason = (): MouldFinding['reason'] => {
      if (value > limit) return value >= VISIBLE ? 'visible' : 'grows';
      if (this.willPass(limit, cycleHours)) return 'rising';
      if (value >= CLOSE * limit) return 'close';
      return value >= 1 ? 'microscopic' : value > TRACE ? 'short-spells' : 'none';
    };
    return { ...findingFor(REASONS, reason(), { value, limit, atHours: value > 0 ? at : null }), value };
  }

  /** Whether the index would pass `limit` by the horizon, if the last cycle came again and again. */
  private willPass(limit: number, cycleHours: number): boolean {
    const { recent, lastHour } = this;
    // Growth slows as the index rises, so the straight line is an upper bound, which mostly spares the replay.
    if (straightOutlook(recent.index, this.peak.value, lastHour, cycleHours) <= limit) return false;
    if (lastHour < cycleHours) return true;
    const [temperature, rh] = [recent.temperature, recent.rh].map((history) => history.last(cycleHours + 1));
    let start = recent.index.before(0);
    for (let left = cyclesAhead(lastHour, cycleHours); left > 0; left--) {
      const next = new MouldGrowth(this.settings, start).through({ firstHour: 0, temperature, rh });
      const peak = next[indexOfHighest(next)];
      if (peak > limit) return true;
      if (peak + (next[cycleHours] - start) * (left - 1) <= limit) break;
      start = next[cycleHours];
    }
    return false;
  }
}
