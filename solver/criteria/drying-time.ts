import { findingFor, type Finding, type Hourly } from './finding.ts';

const REASONS = { 'still-damp': 'watch', dries: 'pass', 'starts-dry': 'pass' } as const;
export type DryingTimeFinding = Finding<keyof typeof REASONS, 'target' | 'lowest'>;

/** Finds the first hour in which a place is drier than the `target` rh. That is a date to plan by, so it has no limit. */
export class DryingTimeJudge {
  private dryAt: number | null = null;
  private lowest = Infinity;

  constructor(private readonly target: number) {}

  add({ firstHour, rh }: Hourly): void {
    for (let row = 0; row < rh.length && this.dryAt === null; row++) {
      this.lowest = Math.min(this.lowest, rh[row]);
      if (rh[row] < this.target) this.dryAt = firstHour + row;
    }
  }

  finding(): DryingTimeFinding {
    const { dryAt, target, lowest } = this;
    const facts = { value: dryAt, limit: Infinity, atHours: dryAt };
    if (dryAt === null) return findingFor(REASONS, 'still-damp', { ...facts, figures: { target, lowest } });
    return findingFor(REASONS, dryAt === 0 ? 'starts-dry' : 'dries', { ...facts, figures: { target } });
  }
}
