import { middayOf, type Daily } from './daily.ts';
import { dailyExceedance, DRYING_OUT_HOURS, mostDaysInAYear, STANDINGS } from './exceedance.ts';
import { findingFor, type Finding } from './finding.ts';
import type { Limits } from './limits.ts';

const REASONS = { ...STANDINGS, 'wet-through': 'fail', 'must-resist': 'watch', harmless: 'pass' } as const;
export type InteriorInsulationFinding = Finding<keyof typeof REASONS>;

/** Above this rh the capillaries fill. Months of it loosen plaster and adhesive, and rot the joists that lie in the wall. */
export const WET_THROUGH_RH = 0.99;

export interface ColdFace {
  /** Whether mould can feed there. */
  sensitive: boolean;
  /** A limit that the user set holds for every material. */
  strict: boolean;
}

/** Judges the cold face of insulation on the room side of a solid wall. The limit guards against mould and frost. */
export function judgeInteriorInsulation(
  daily: Daily,
  { sensitive, strict }: ColdFace,
  { interiorInsulationRh: limit }: Limits,
): InteriorInsulationFinding {
  const { rh, coldest } = daily;
  const { standing, value, index } = dailyExceedance(rh, limit);
  const facts = { value, limit, atHours: middayOf(index, daily) };
  if (standing !== 'over' || sensitive) return findingFor(REASONS, standing, facts);
  if (!strict && value <= WET_THROUGH_RH && coldest > 0)
    return findingFor(REASONS, 'harmless', { ...facts, limit: WET_THROUGH_RH });
  const wetDays = mostDaysInAYear(rh.length, (day) => rh[day] > Math.max(limit, WET_THROUGH_RH));
  return findingFor(REASONS, 24 * wetDays > DRYING_OUT_HOURS ? 'wet-through' : 'must-resist', facts);
}
