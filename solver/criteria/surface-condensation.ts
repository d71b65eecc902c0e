import { dewPoint } from '../physics/humid-air.ts';
import { findingFor, type Finding, type Hourly } from './finding.ts';

const REASONS = { dew: 'fail', close: 'watch', dry: 'pass' } as const;
export type SurfaceCondensationFinding = Finding<keyof typeof REASONS, 'wetHours'>;

/** Pa. Air without any vapour has no dew point. */
const DRIEST = 1;
/** K. */
export const CLOSE = 1;
/** The surface starts at a temperature that was typed in, and needs this long to follow the room. */
const WARMING_HOURS = 48;

/** K by which a surface is warmer than the dew point of a room with this vapour pressure [Pa]. */
export function dewMargin(celsius: number, roomPressure: number): number {
  return celsius - dewPoint(Math.max(DRIEST, roomPressure));
}

/** Judges a surface in a room. The value is its margin to the dew point, in K. */
export class SurfaceCondensationJudge {
  private warming = true;
  private least = { margin: -Infinity, atHours: 0 };
  private wetHours = 0;

  /** `roomPressure` is that of the room's vapour in the same hours, Pa. Returns the margin at each hour. */
  add({ firstHour, temperature }: Hourly, roomPressure: Float64Array): Float64Array {
    const margins = new Float64Array(temperature.length);
    for (let row = 0; row < temperature.length; row++) {
      const margin = (margins[row] = dewMargin(temperature[row], roomPressure[row]));
      this.warming &&= firstHour + row <= WARMING_HOURS && margin > this.least.margin;
      // While the surface warms, each hour takes the place of those before it.
      if (this.warming) this.wetHours = 0;
      if (this.warming || margin < this.least.margin) this.least = { margin, atHours: firstHour + row };
      if (margin < 0) this.wetHours++;
    }
    return margins;
  }

  finding(): SurfaceCondensationFinding {
    const { wetHours, least } = this;
    const reason = wetHours > 0 ? 'dew' : least.margin < CLOSE ? 'close' : 'dry';
    return findingFor(REASONS, reason, {
      value: least.margin,
      limit: 0,
      atHours: least.atHours,
      figures: { wetHours },
    });
  }
}
