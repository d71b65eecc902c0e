import { erbsDiffuse, perezSky } from './diffuse-sky.ts';
import { perWeather } from './per-weather.ts';
import { RADIANS_PER_DEGREE, sunPath, type SunPath } from './sun-position.ts';
import { skyView, type Surface } from './surface.ts';
import type { Weather } from './weather.ts';

/** Lower than this, dividing by the sun's height would turn small errors into a strong beam. */
const LOWEST_BEAM = Math.cos(87 * RADIANS_PER_DEGREE);

type Light = Record<'global' | 'direct' | 'diffuse' | 'dome' | 'circumsolar' | 'horizon', Float64Array>;

/** Each hour's light by where it comes from. Without a place the sun cannot be found, and all of it is diffuse. */
const lightOf = perWeather((weather): Light & { sun?: SunPath } => {
  const { place, directRadiation, diffuseRadiation } = weather;
  const count = weather.temperature.length;
  const global = weather.globalRadiation ?? new Float64Array(count);
  const [direct, circumsolar, horizon] = [0, 1, 2].map(() => new Float64Array(count));
  const light = { global, direct, diffuse: global.slice(), dome: global.slice(), circumsolar, horizon };
  if (!place) return light;
  const sun = sunPath(place, weather.startHour + 0.5 + (weather.sunDelayHours ?? 0), count);
  for (let row = 0; row < count; row++) {
    const up = sun.up[row];
    const ceiling = sun.extraterrestrial[row];
    let diffuse = global[row];
    if (directRadiation) {
      direct[row] = up > 0 ? directRadiation[row] : 0;
      diffuse = diffuseRadiation ? diffuseRadiation[row] : Math.max(0, diffuse - direct[row] * up);
    } else if (up > LOWEST_BEAM) {
      const stated = diffuseRadiation ? diffuseRadiation[row] : erbsDiffuse(diffuse, up, ceiling);
      direct[row] = Math.min(ceiling, Math.max(0, global[row] - stated) / up);
      diffuse = Math.max(0, diffuse - direct[row] * up);
    }
    light.diffuse[row] = light.dome[row] = diffuse;
    if (up <= 0 || diffuse === 0) continue;
    const sky = perezSky(diffuse, direct[row], Math.min(1, up), ceiling);
    light.dome[row] = sky.dome;
    circumsolar[row] = sky.circumsolar;
    horizon[row] = sky.horizon;
  }
  return { ...light, sun };
});

/** Direct, sky and ground-reflected sun that falls on a surface, W/m², as the mean of each of the weather's hours. */
export function sunOnSurface(
  weather: Weather,
  surface: Pick<Surface, 'azimuth' | 'inclination' | 'groundReflectance' | 'sky'>,
): Float64Array {
  const { sun, global, direct, diffuse, dome, circumsolar, horizon } = lightOf(weather);
  const sinTilt = Math.sin(surface.inclination * RADIANS_PER_DEGREE);
  const up = Math.cos(surface.inclination * RADIANS_PER_DEGREE);
  const east = sinTilt * Math.sin(surface.azimuth * RADIANS_PER_DEGREE);
  const north = sinTilt * Math.cos(surface.azimuth * RADIANS_PER_DEGREE);
  const view = skyView(surface.inclination);
  const ground = surface.groundReflectance * (1 - view);
  const perez = surface.sky === 'perez';
  const total = new Float64Array(global.length);
  for (let row = 0; row < total.length; row++) {
    const incidence = sun ? Math.max(0, east * sun.east[row] + north * sun.north[row] + up * sun.up[row]) : 0;
    const sky = perez ? dome[row] * view + circumsolar[row] * incidence + horizon[row] * sinTilt : diffuse[row] * view;
    total[row] = direct[row] * incidence + Math.max(0, sky) + global[row] * ground;
  }
  return total;
}
