import { MONTH_DAYS } from '../core/calendar.ts';
import { EVAPORATION_HEAT, HOURS_PER_YEAR, SECONDS_PER_HOUR } from '../core/constants.ts';
import { History } from '../criteria/history.ts';
import { TOTAL_COUNT, TOTALS } from '../solution/solution.ts';
import type { Feed } from './feed.ts';
import type { MonthClimate } from './steady/monthly-climate.ts';

export interface MonthlyUValue {
  /** 0 is January. */
  month: number;
  /** W/(m² K). Null where the two airs differ too little for the ratio to mean anything. */
  value: number | null;
}

/** K. Below it, sun and stored heat swamp the loss. */
const LEAST_DIFFERENCE = 5;

/** The sensible heat that the room has lost to the wall since the start, J/m², at each hour of the last year. */
export function followLostHeat(feed: Feed): History {
  const history = new History(HOURS_PER_YEAR + 1);
  feed.onBlock(({ solution: { totals }, frames }) => {
    const lost = new Float64Array(frames.length);
    for (let row = 0; row < lost.length; row++) {
      const first = frames[row] * TOTAL_COUNT;
      // Vapour takes its latent heat into the wall without cooling the room.
      lost[row] = totals[first + TOTALS.insideHeat] - EVAPORATION_HEAT * totals[first + TOTALS.insideWater];
    }
    history.add(lost);
  });
  return history;
}

/**
 * The heat that the room loses to the wall over the difference between the two airs, month by month in the run's last
 * year. Unlike the steady U-value it holds sun, sky, wind, damp materials and stored heat, but no studs.
 */
export function transientUValues(lostHeat: History, hours: number, climate: MonthClimate[]): MonthlyUValue[] {
  const sensibleHeat = (hour: number): number => lostHeat.before(hours - hour);
  return climate
    .filter(
      ({ spans, hours: length, month }) => length === 24 * MONTH_DAYS[month] && spans.every(([, to]) => to <= hours),
    )
    .map(({ month, spans, hours: length, inside, outside }) => {
      const lost = spans.reduce((sum, [from, to]) => sum + sensibleHeat(to) - sensibleHeat(from), 0);
      const difference = inside.celsius - outside.celsius;
      return {
        month,
        value: Math.abs(difference) < LEAST_DIFFERENCE ? null : lost / (length * SECONDS_PER_HOUR * difference),
      };
    });
}
