import { mean, sum } from '../columns.ts';
import type { MonthlyClimate, MonthlyRain } from '../places.ts';
import { RADIANS_PER_DEGREE } from '../sun-position.ts';
import { findRoot, inMonth, MONTHS } from './series.ts';

/** Wind speed [m/s] with each month's mean, and with its mean while it rains. */
export function generateWindSpeed(
  climate: MonthlyClimate,
  windiness: Float64Array,
  rain: Float64Array,
  wetness: Float64Array,
): Float64Array {
  // Skewed like measured wind, and strongest in the afternoon.
  const speed = windiness.map(
    (level, hour) => Math.max(0.1, 1 + 0.36 * level) ** 1.4 * (1 + 0.15 * Math.cos((Math.PI * (hour - 13)) / 12)),
  );
  for (const month of MONTHS) {
    const [speeds, depths, wet] = [inMonth(speed, month), inMonth(rain, month), inMonth(wetness, month)];
    const boosted = (boost: number): Float64Array => {
      const raw = speeds.map((value, hour) => value * Math.exp(boost * wet[hour]));
      const scale = climate.windSpeed[month] / mean(raw);
      return raw.map((value) => value * scale);
    };
    const wanted = (climate.rain?.windSpeed[month] ?? 0) * sum(depths);
    const miss = (boost: number): number => sum(boosted(boost).map((value, hour) => value * depths[hour])) / wanted - 1;
    speeds.set(boosted(wanted > 0 ? findRoot(miss, -4, 4, 2e-3) : 0));
  }
  return speed;
}

/** Wind direction [degrees] that wanders about each month's rain-bearing direction, as widely as its steadiness says. */
export function generateWindDirection(
  figures: MonthlyRain,
  veering: Float64Array,
  rain: Float64Array,
  speed: Float64Array,
): Float64Array {
  const direction = new Float64Array(rain.length);
  for (const month of MONTHS) {
    const [veer, speeds] = [inMonth(veering, month), inMonth(speed, month)];
    const weights = inMonth(rain, month).map((depth, hour) => depth * speeds[hour]);
    const wet = [...weights.keys()].filter((hour) => weights[hour] > 0);
    const meanVector = (spread: number): [number, number] => [
      sum(wet.map((hour) => weights[hour] * Math.sin(spread * veer[hour]))),
      sum(wet.map((hour) => weights[hour] * Math.cos(spread * veer[hour]))),
    ];
    const driven = sum(weights);
    const miss = (spread: number): number => Math.hypot(...meanVector(spread)) / driven - figures.steadiness[month];
    // A month without rain says nothing about direction, and gets a wide scatter. Spreads are in radians.
    let spread = 2;
    if (wet.length > 1) {
      // Steadiness does not fall evenly with the spread, so look for the first that is wide enough.
      const spreads = Array.from({ length: 40 }, (_, step) => 0.25 * (step + 1));
      const enough = spreads.find((candidate) => miss(candidate) <= 0);
      spread = enough
        ? findRoot(miss, enough - 0.25, enough, 2e-3)
        : spreads.reduce((best, candidate) => (miss(candidate) < miss(best) ? candidate : best));
    }
    const turn = figures.windDirection[month] * RADIANS_PER_DEGREE - Math.atan2(...meanVector(spread));
    const degrees = veer.map((value) => (turn + spread * value) / RADIANS_PER_DEGREE);
    inMonth(direction, month).set(degrees.map((value) => value - 360 * Math.floor(value / 360)));
  }
  return direction;
}
