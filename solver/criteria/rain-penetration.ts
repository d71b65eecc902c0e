import { indexOfHighest } from '../core/statistics.ts';
import { middayOf, type Daily } from './daily.ts';
import { mostDaysInAYear } from './exceedance.ts';
import { findingFor, type Finding } from './finding.ts';

const REASONS = { crosses: 'fail', soaked: 'watch', within: 'pass' } as const;
export type RainPenetrationFinding = Finding<keyof typeof REASONS, 'saturation' | 'spell'>;

/** Of free saturation. The back of a sprayed brick leaf is then wet all over, and lets rain run through. */
export const SOAKED = 0.95;
/** In a year. What crosses in a shorter time stays within the leak that the reserve tries. */
const MOST_DAYS = 30;
/** kg/m² in one spell: where the severest British exposure zone begins, in which full fill is mostly ruled out. */
const VERY_SEVERE = 100;
/** So many hours without rain end a spell (ISO 15927-3). */
const DRY_HOURS = 96;

/** Finds the most that an hourly series of rain brings in one spell. */
export class RainSpells {
  worst = 0;
  private spell = 0;
  private dryHours = 0;

  add(rain: Float64Array): void {
    for (const depth of rain) {
      this.dryHours = depth > 0 ? 0 : this.dryHours + 1;
      this.spell = this.dryHours < DRY_HOURS ? this.spell + depth : 0;
      this.worst = Math.max(this.worst, this.spell);
    }
  }
}

/**
 * Judges the back of an outer leaf that touches a cavity's fill, under at most `spell` kg/m² of rain in one spell. Water crosses a fill
 * on ties and mortar droppings, which no simulation of layers can follow.
 */
export function judgeRainPenetration(daily: Daily, freeSaturation: number, spell: number): RainPenetrationFinding {
  const { water } = daily;
  const value = mostDaysInAYear(water.length, (day) => water[day] > SOAKED * freeSaturation);
  const wettest = indexOfHighest(water);
  const figures = { saturation: Math.min(1, water[wettest] / freeSaturation || 0), spell };
  const reason = value <= MOST_DAYS ? 'within' : spell < VERY_SEVERE ? 'soaked' : 'crosses';
  return findingFor(REASONS, reason, { value, limit: MOST_DAYS, atHours: middayOf(wettest, daily), figures });
}
