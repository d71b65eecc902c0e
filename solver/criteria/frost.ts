import { HOURS_PER_YEAR } from '../core/constants.ts';
import { lowest } from '../core/statistics.ts';
import { freezingRh } from '../physics/freezing.ts';
import { findingFor, type Finding, type Hourly } from './finding.ts';
import type { Limits } from './limits.ts';

const REASONS = { over: 'fail', wet: 'watch', allowed: 'pass', few: 'pass', dry: 'pass', 'no-frost': 'pass' } as const;
export type FrostFinding = Finding<keyof typeof REASONS, 'cycles' | 'icyCycles' | 'saturation' | 'years'>;

interface Freeze {
  /** The highest water content while there was ice; 0 if the pore water stayed liquid. */
  water: number;
  /** When that was, or else when the freeze began. */
  atHours: number;
}

/**
 * Wet freezes a year that pass while the user sets no limit. Facing materials are made to bear 100 saturated cycles in
 * a test far harsher than any winter; the others have no such test.
 */
const USUAL_CYCLES = { facing: 25, other: 1 };

export interface PorousMineral {
  /** kg/m³. */
  freeSaturation: number;
  /** Whether it is made to stand in the weather. */
  facing: boolean;
}

/** Counts every freeze that a thaw followed. */
export class FrostJudge {
  private current: Freeze | undefined;
  private wettest: Freeze | undefined;
  private readonly cycles = { all: 0, icy: 0, wet: 0 };
  private lastHour = 0;

  constructor(
    private readonly material: PorousMineral,
    private readonly limits: Limits,
  ) {}

  add(hourly: Hourly): void {
    const { firstHour, temperature: celsius } = hourly;
    this.lastHour = firstHour + celsius.length - 1;
    // Without frost the other fields need not be read.
    if (lowest(celsius) >= 0) return this.thaw();
    const { rh, water } = hourly;
    for (let row = 0; row < celsius.length; row++) {
      if (celsius[row] < 0) {
        this.current ??= { water: 0, atHours: firstHour + row };
        // The straight line lies below `freezingRh`, and spares the logarithm in most hours.
        const mayFreeze = water[row] > this.current.water && rh[row] > 1 + 0.01 * celsius[row];
        if (mayFreeze && rh[row] > freezingRh(celsius[row]))
          this.current = { water: water[row], atHours: firstHour + row };
      } else this.thaw();
    }
  }

  /** The freezes so far that came while the material was nearly saturated. */
  get wetCycles(): number {
    return this.cycles.wet;
  }

  private thaw(): void {
    const { current, cycles } = this;
    if (!current) return;
    cycles.all++;
    if (current.water > 0) {
      cycles.icy++;
      if (current.water >= this.limits.frostSaturation * this.material.freeSaturation) cycles.wet++;
    }
    if (!this.wettest || current.water > this.wettest.water) this.wettest = current;
    this.current = undefined;
  }

  finding(): FrostFinding {
    const { wettest, cycles, limits, material } = this;
    const limit = limits.frostCycles ?? USUAL_CYCLES[material.facing ? 'facing' : 'other'];
    if (!wettest) return findingFor(REASONS, 'no-frost', { value: 0, limit });

    const years = Math.max(1, this.lastHour / HOURS_PER_YEAR);
    const value = cycles.wet / years;
    const saturation = wettest.water > 0 ? Math.min(1, wettest.water / material.freeSaturation) : 0;
    const [within, beyond] =
      limits.frostCycles === undefined ? (['few', 'wet'] as const) : (['allowed', 'over'] as const);
    const reason = value === 0 ? 'dry' : value > limit ? beyond : within;
    const figures = { cycles: cycles.all / years, icyCycles: cycles.icy / years, saturation, years };
    return findingFor(REASONS, reason, { value, limit, atHours: wettest.atHours, figures });
  }
}
