import { lowest } from '../core/statistics.ts';
import { middayOf, type Daily } from './daily.ts';
import { dailyExceedance, mostDaysInAYear, STANDINGS } from './exceedance.ts';
import { findingFor, type Finding } from './finding.ts';
import type { Limits } from './limits.ts';

const REASONS = { ...STANDINGS, spells: 'watch' } as const;
export type WoodDecayFinding = Finding<keyof typeof REASONS, 'days'>;

const WARM = 30;
/** Stands for frozen days, on which nothing decays: further below the line than any humidity can be. */
const FROZEN = -1;
/** Even on soaked, warm wood the fungus needs longer than this to start (220 hours in the VTT model). */
const SPELL_DAYS = 7;
/** In a year. Just above the line, rot takes months to start. */
export const MOST_DAYS = 90;

/** The daily mean rh (0 to 1) above which solid wood may decay, from 0 °C up. */
export function decayRh(celsius: number, { decayRhCold, decayRhWarm }: Limits): number {
  return decayRhCold + ((decayRhWarm - decayRhCold) * Math.min(celsius, WARM)) / WARM;
}

/** The value is how far the humidity stays above the line for a week on end. */
export function judgeWoodDecay(daily: Daily, limits: Limits): WoodDecayFinding {
  const { temperature: celsius, rh } = daily;
  const excess = rh.map((mean, day) => (celsius[day] < 0 ? FROZEN : mean - decayRh(celsius[day], limits)));
  const spell = Math.min(SPELL_DAYS, excess.length);
  const lasting = excess.subarray(spell - 1).map((_, first) => lowest(excess, first, first + spell));
  const { standing, value, index } = dailyExceedance(lasting, 0);
  const days = mostDaysInAYear(excess.length, (day) => excess[day] > 0);
  const reason = standing === 'over' && days <= MOST_DAYS ? 'spells' : standing;
  return findingFor(REASONS, reason, { value, limit: 0, atHours: middayOf(index, daily, spell), figures: { days } });
}
