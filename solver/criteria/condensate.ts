import { ExceedanceWatch, STANDINGS } from './exceedance.ts';
import { findingFor, type Finding } from './finding.ts';
import type { Limits } from './limits.ts';

const REASONS = { ...STANDINGS, 'runs-down': 'watch', none: 'pass' } as const;
export type CondensateFinding = Finding<keyof typeof REASONS, 'runOff'>;

/** The end of the hygroscopic range. Wool and foam hold what comes beyond it as drops, whatever their isotherm says. */
export const HYGROSCOPIC_RH = 0.95;
/** kg/m². */
export const TRACE = 0.005;

/** Judges the liquid water held at each hour, kg/m². */
export class CondensateJudge {
  private readonly watch: ExceedanceWatch;

  constructor(private readonly limits: Limits) {
    this.watch = new ExceedanceWatch(limits.condensate, 1);
  }

  add(liquid: Float64Array): void {
    this.watch.add(liquid);
  }

  /** Of the hours so far, the only ones that a finding can name, now or later. */
  worstHours(): number[] {
    return [this.watch.peak.at, this.watch.laterPeak.at];
  }

  finding(): CondensateFinding {
    const { condensate: limit, runOff } = this.limits;
    const { standing, value, index } = this.watch.soFar();
    const worst = standing === 'dried-out' && value < TRACE ? this.watch.peak : { value, at: index };
    if (worst.value < TRACE) return findingFor(REASONS, 'none', { value, limit });
    const reason = standing === 'within' && value > runOff ? 'runs-down' : standing;
    return findingFor(REASONS, reason, { value, limit, atHours: worst.at, figures: { runOff } });
  }
}
