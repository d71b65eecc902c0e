import { HOURS_PER_YEAR } from '../core/constants.ts';
import type { History } from './history.ts';

/** How far ahead a construction is judged, and so the longest run that waits for it to settle. */
export const HORIZON_YEARS = 30;

/** How many more cycles of the loads fit between the end of a run and the horizon. */
export function cyclesAhead(runHours: number, cycleHours: number): number {
  return Math.max(0, Math.ceil((HORIZON_YEARS * HOURS_PER_YEAR - runHours) / cycleHours));
}

/** The highest value of an hourly index by the horizon, if each cycle adds as much as the last, or as all of a shorter run. */
export function straightOutlook(index: History, highest: number, runHours: number, cycleHours: number): number {
  const rise = index.before(0) - index.before(cycleHours);
  return highest + Math.max(0, rise) * cyclesAhead(runHours, cycleHours);
}
