import type { Place } from './weather.ts';

export const RADIANS_PER_DEGREE = Math.PI / 180;
/** W/m². */
const SOLAR_CONSTANT = 1366.1;

/** The sun for a run of hours: a unit vector towards it, whose `up` is the cosine of the zenith angle. */
export interface SunPath {
  east: Float64Array;
  north: Float64Array;
  up: Float64Array;
  /** On a plane that faces the sun above the atmosphere, W/m². */
  extraterrestrial: Float64Array;
}

/** Spencer's (1971) series for a day of the year, from 0. */
function orbitOn(day: number): { declination: number; minutesFast: number; extraterrestrial: number } {
  const angle = (2 * Math.PI * day) / 365;
  const [cos1, cos2, cos3] = [Math.cos(angle), Math.cos(2 * angle), Math.cos(3 * angle)];
  const [sin1, sin2, sin3] = [Math.sin(angle), Math.sin(2 * angle), Math.sin(3 * angle)];
  return {
    declination:
      0.006918 -
      0.399912 * cos1 +
      0.070257 * sin1 -
      0.006758 * cos2 +
      0.000907 * sin2 -
      0.002697 * cos3 +
      0.00148 * sin3,
    minutesFast: 229.18 * (0.0000075 + 0.001868 * cos1 - 0.032077 * sin1 - 0.014615 * cos2 - 0.040849 * sin2),
    extraterrestrial: SOLAR_CONSTANT * (1.00011 + 0.034221 * cos1 + 0.00128 * sin1 + 0.000719 * cos2 + 0.000077 * sin2),
  };
}

/** The sun at `count` times an hour apart, the first of them `firstHour` after 1 January, 00:00 on the place's clock. */
export function sunPath(place: Place, firstHour: number, count: number): SunPath {
  const [east, north, up, extraterrestrial] = [0, 1, 2, 3].map(() => new Float64Array(count));
  const sinLatitude = Math.sin(place.latitude * RADIANS_PER_DEGREE);
  const cosLatitude = Math.cos(place.latitude * RADIANS_PER_DEGREE);
  for (let row = 0; row < count;) {
    const day = Math.floor((firstHour + row) / 24);
    const orbit = orbitOn(day);
    const sinDeclination = Math.sin(orbit.declination);
    const cosDeclination = Math.cos(orbit.declination);
    const degreesAtMidnight = place.longitude + orbit.minutesFast / 4 - 15 * (place.timeZone + 12);
    do {
      const hourAngle = (degreesAtMidnight + 15 * (firstHour + row - 24 * day)) * RADIANS_PER_DEGREE;
      const towardsMeridian = cosDeclination * Math.cos(hourAngle);
      east[row] = -cosDeclination * Math.sin(hourAngle);
      north[row] = cosLatitude * sinDeclination - sinLatitude * towardsMeridian;
      up[row] = sinLatitude * sinDeclination + cosLatitude * towardsMeridian;
      extraterrestrial[row] = orbit.extraterrestrial;
      row++;
    } while (row < count && firstHour + row < 24 * (day + 1));
  }
  return { east, north, up, extraterrestrial };
}

/** The path of sunlight through the air, relative to that from the zenith (Kasten and Young 1989). */
export function airMass(cosZenith: number): number {
  return 1 / (cosZenith + 0.50572 * (96.07995 - Math.acos(cosZenith) / RADIANS_PER_DEGREE) ** -1.6364);
}
