// The service's hourly rain has changed its unit by 24 times, so its label alone is not trusted.
import { mean, sum } from '../../../solver/core/statistics.ts';
import { DownloadError } from '../download-error.ts';

/** `confirmed` by the daily sums, as labelled or once `corrected`; or `unconfirmed`, where the service has none. */
export type RainCheck = 'confirmed' | 'corrected' | 'unconfirmed';

/** The two sums should agree within 1 %. Rounding each hour to 0.01 mm can lose some millimetres a year. */
const AGREEMENT = { share: 0.05, millimetres: 10 };
/** Of the year's days, which both must have. */
const LEAST_SHARE_COMPARED = 0.9;
/** mm. The wettest places on Earth average about 12,000 a year, and hourly records are about 300. */
const ABSURD = { inYear: 15_000, inHour: 300 };
/** mm a year. Without daily sums, more than this, or less in humid air, is more likely a wrong unit than true. */
const UNCONFIRMED = { most: 4000, least: 150, humidRh: 0.65 };

const known = (values: Float64Array): Float64Array => values.filter((value) => !Number.isNaN(value));

/** Over the days that are complete in both. */
function sumsOf(hourly: Float64Array, daily: Float64Array): { ofHours: number; ofDays: number } | undefined {
  const days = Array.from(daily, (ofDay, day) => [sum(hourly.subarray(24 * day, 24 * day + 24)), ofDay]).filter(
    (pair) => !pair.some(Number.isNaN),
  );
  if (days.length < LEAST_SHARE_COMPARED * daily.length) return undefined;
  return { ofHours: sum(days.map(([ofHours]) => ofHours)), ofDays: sum(days.map(([, ofDay]) => ofDay)) };
}

/** A year's rain in mm/h, once it is believable. `unit` is the label by which it was converted. */
export function checkedRain(
  year: number,
  { values, unit }: { values: Float64Array; unit: string },
  daily: Float64Array | undefined,
  rh: Float64Array,
): { rain: Float64Array; check: RainCheck } {
  const refusal = (what: string): DownloadError =>
    new DownloadError('bad-data', `NASA POWER’s rain for ${year} ${what}.`);
  const sums = daily && sumsOf(values, daily);
  let factor = 1;
  if (sums) {
    const miss = (times: number): number => Math.abs(times * sums.ofHours - sums.ofDays);
    const ofOtherUnit = unit === 'mm/day' ? 24 : 1 / 24;
    // In a desert both readings may be within the rounding, and then the label holds.
    const agrees = (times: number): boolean => miss(times) <= AGREEMENT.share * sums.ofDays + AGREEMENT.millimetres;
    if (!agrees(1)) factor = ofOtherUnit;
    if (!agrees(factor))
      throw refusal(
        `adds up to ${Math.round(sums.ofHours)} mm by the hour, but to ${Math.round(sums.ofDays)} mm by the day`,
      );
  }
  const rain = values.map((depth) => factor * depth);
  const total = sum(known(rain));
  const peak = known(rain).reduce((most, depth) => Math.max(most, depth), 0);
  if (total > ABSURD.inYear || peak > ABSURD.inHour)
    throw refusal(`is ${Math.round(total)} mm, with up to ${Math.round(peak)} mm in an hour, which cannot be true`);
  if (sums) return { rain, check: factor === 1 ? 'confirmed' : 'corrected' };
  if (total > UNCONFIRMED.most || (total < UNCONFIRMED.least && mean(known(rh)) > UNCONFIRMED.humidRh))
    throw refusal(`is ${Math.round(total)} mm, which suggests a wrong unit, and there are no daily sums to confirm it`);
  return { rain, check: 'unconfirmed' };
}
