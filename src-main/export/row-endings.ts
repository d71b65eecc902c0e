import { formatStart, type Calendar } from '../../solver/core/calendar.ts';
import { SECONDS_PER_HOUR } from '../../solver/core/constants.ts';
import { TOTAL_COUNT, TOTALS, type Solution } from '../../solver/solution/solution.ts';
import { LONGEST_NUMBER, writeAscii, writeDigits, writeRounded } from './number-bytes.ts';

/** `per` turns a sum per hour into the column's unit. */
export const MOISTURE_FLUXES = [
  { name: 'outside_moisture_flux_g_m2h', total: TOTALS.outsideWater, per: 1e-3 },
  { name: 'inside_moisture_flux_g_m2h', total: TOTALS.insideWater, per: 1e-3 },
];
export const SURFACE_FLUXES = [
  { name: 'outside_heat_flux_W_m2', total: TOTALS.outsideHeat, per: SECONDS_PER_HOUR },
  { name: 'inside_heat_flux_W_m2', total: TOTALS.insideHeat, per: SECONDS_PER_HOUR },
  ...MOISTURE_FLUXES,
];
const FLUX_DIGITS = 6;
const SECONDS_PER_DAY = 24 * SECONDS_PER_HOUR;
const [LINE_FEED, COMMA, COLON] = [10, 44, 58];

export const LONGEST_ENDING = (SURFACE_FLUXES.length + 1) * (LONGEST_NUMBER + 1) + 1;

/** The columns that all rows of one time share: the mean fluxes into the faces since the rows before, and the date. */
export class RowEndings {
  private readonly bytes = new Uint8Array(LONGEST_ENDING);
  private readonly sums = new Float64Array(SURFACE_FLUXES.length);
  private readonly withSeconds: boolean;
  private hours = 0;
  private day = { number: NaN, text: '' };

  constructor(
    private readonly calendar: Calendar,
    intervalHours: number,
    private readonly fluxes: typeof SURFACE_FLUXES,
  ) {
    this.withSeconds = Math.round(intervalHours * SECONDS_PER_HOUR) % 60 !== 0 || intervalHours < 1 / 120;
  }

  /** The date comes last, since scripts read the first six columns of both files as numbers. */
  get header(): string {
    return [...this.fluxes.map(({ name }) => name), 'date'].join(',');
  }

  /** Call it for each time in turn. The next call overwrites what it returns. */
  next({ timesHours, totals }: Solution, frame: number): Uint8Array {
    const { bytes, sums, fluxes } = this;
    const elapsed = timesHours[frame] - this.hours;
    this.hours = timesHours[frame];
    let at = 0;
    for (let flux = 0; flux < fluxes.length; flux++) {
      const sum = totals[frame * TOTAL_COUNT + fluxes[flux].total];
      bytes[at] = COMMA;
      at = writeRounded(bytes, at + 1, elapsed > 0 ? (sum - sums[flux]) / elapsed / fluxes[flux].per : 0, FLUX_DIGITS);
      sums[flux] = sum;
    }
    at = this.writeDate(at);
    bytes[at] = LINE_FEED;
    return bytes.subarray(0, at + 1);
  }

  /** "2021-03-14 06:00". A calendar without a year begins in 0001. */
  private writeDate(start: number): number {
    const { bytes, calendar } = this;
    const step = this.withSeconds ? 1 : 60;
    const seconds = step * Math.round(((calendar.startHour + this.hours) * SECONDS_PER_HOUR) / step);
    const number = Math.floor(seconds / SECONDS_PER_DAY);
    if (number !== this.day.number) {
      const day = formatStart({ startHour: 0, year: calendar.year ?? 1 }, 24 * number);
      this.day = { number, text: `,${day.padStart('YYYY-MM-DD'.length, '0')} ` };
    }
    const ofDay = seconds - number * SECONDS_PER_DAY;
    let at = writeDigits(bytes, writeAscii(bytes, start, this.day.text), ofDay / SECONDS_PER_HOUR, 2);
    bytes[at] = COLON;
    at = writeDigits(bytes, at + 1, (ofDay / 60) % 60, 2);
    if (!this.withSeconds) return at;
    bytes[at] = COLON;
    return writeDigits(bytes, at + 1, ofDay % 60, 2);
  }
}
