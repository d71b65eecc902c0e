import { HOURS_PER_YEAR } from '../../core/constants.ts';
import { skyRadiationFromSun } from '../long-wave.ts';
import type { MonthlyClimate } from '../places.ts';
import { GENERATED_NOTE, type Weather } from '../weather.ts';
import { generateHumidity, generateTemperature, spellsWith } from './air.ts';
import { borrowedRainWarning, borrowRain } from './borrowed-rain.ts';
import { generateRain, wetnessOf } from './rain.ts';
import { following, seededNoise } from './series.ts';
import { generateCloudCover, generateSun } from './sky.ts';
import { generateWindDirection, generateWindSpeed } from './wind.ts';

/**
 * An hourly year with a place's monthly figures. One random series of unsettled weather brings the rain, and with it
 * cloud, wind and damp air; each quantity is then fitted month by month. The memories (in hours, or days for
 * temperature) and correlations are plausible choices, not fitted to data.
 */
export function generateWeather(climate: MonthlyClimate): Weather {
  const { name, latitude, longitude, timeZone, elevation, rain: rainFigures, rainNormals } = climate;
  const noise = seededNoise(name);
  const hourly = (memory: number): Float64Array => noise(HOURS_PER_YEAR, memory);
  const unsettled = hourly(rainFigures?.origin === 'station' ? 4 : 12);
  const rain = rainFigures ? generateRain(rainFigures, unsettled, hourly(2)) : new Float64Array(HOURS_PER_YEAR);
  const wetness = wetnessOf(rain);
  const gloom = following(unsettled, hourly(24), 0.5).map((level, hour) => level + 1.5 * wetness[hour]);
  const cloudCover = generateCloudCover(climate, gloom);
  const warmth = generateTemperature(climate, spellsWith(climate, noise(365, 3), wetness), cloudCover);
  const { temperature } = warmth;
  const rh = generateHumidity(climate, warmth, following(gloom, hourly(24), -0.4), wetness);
  const windSpeed = generateWindSpeed(climate, following(unsettled, hourly(14), 0.25), rain, wetness);
  const place = { latitude, longitude, timeZone };
  const hours = { temperature, rh, windSpeed, globalRadiation: generateSun(climate, gloom) };
  const rainOrigin = rainFigures ? `, ${rainFigures.origin} rain` : '';
  const normals = rainNormals ? `, with the rain normals of ${rainNormals.station}` : '';
  return {
    kind: 'weather',
    name,
    source: `Generated from the monthly figures of one typical year (${climate.dataset}${rainOrigin})${normals}`,
    generated: true,
    place,
    startHour: 0,
    repairs: [],
    warnings: [
      GENERATED_NOTE,
      ...(climate.caution ? [climate.caution] : []),
      ...(rainNormals ? [borrowedRainWarning(rainNormals)] : []),
    ],
    rainWarnings: [],
    ...hours,
    ...(rainFigures && { rain, windDirection: generateWindDirection(rainFigures, noise, rain, windSpeed) }),
    ...(rainNormals && borrowRain(rainNormals, { ...hours, gloom }, noise)),
    skyRadiation: skyRadiationFromSun({ ...hours, place, startHour: 0 }, elevation),
  };
}
