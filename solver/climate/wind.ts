import { perWeather } from './per-weather.ts';
import { RADIANS_PER_DEGREE } from './sun-position.ts';
import { FLAT_ROOF, type Surface } from './surface.ts';
import type { Weather } from './weather.ts';

/** Long-wave exchange with surroundings at the air's temperature, W/(m² K). */
const RADIATIVE_TRANSFER = 6.5;
/** Vapour transfer [s/m] per W/(m² K) of convection (the Lewis relation). */
const VAPOUR_PER_CONVECTION = 7e-9;

const windVectors = perWeather(({ windSpeed, windDirection }) => {
  if (!windSpeed || !windDirection) return undefined;
  return {
    east: windSpeed.map((speed, row) => speed * Math.sin(windDirection[row] * RADIANS_PER_DEGREE)),
    north: windSpeed.map((speed, row) => speed * Math.cos(windDirection[row] * RADIANS_PER_DEGREE)),
  };
});

/**
 * The wind's component into a wall, m/s; zero in its lee. Wind of unknown direction is taken to blow straight at the
 * wall, which errs on the wet side.
 */
export function windIntoWall(weather: Weather, azimuth: number): Float64Array | undefined {
  const wind = windVectors(weather);
  if (!wind) return weather.windSpeed;
  const east = Math.sin(azimuth * RADIANS_PER_DEGREE);
  const north = Math.cos(azimuth * RADIANS_PER_DEGREE);
  return wind.east.map((fromEast, row) => {
    const into = east * fromEast + north * wind.north[row];
    // Wind along the wall must give none, not a rounding error.
    return into > 1e-9 ? into : 0;
  });
}

/** Transfer coefficients that follow the wind: heat in W/(m² K), long-wave exchange included, and vapour in s/m. */
export function windTransfer(
  weather: Weather,
  surface: Pick<Surface, 'azimuth' | 'inclination'>,
): { heat: Float64Array; vapour: Float64Array } | undefined {
  const into = windIntoWall(weather, surface.azimuth);
  if (!weather.windSpeed || !into) return undefined;
  // A flat roof has no lee.
  const flat = surface.inclination <= FLAT_ROOF;
  const convection = weather.windSpeed.map((speed, row) => 4.5 + (flat || into[row] > 0 ? 1.6 : 0.33) * speed);
  return {
    heat: convection.map((value) => value + RADIATIVE_TRANSFER),
    vapour: convection.map((value) => value * VAPOUR_PER_CONVECTION),
  };
}
