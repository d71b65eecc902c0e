import { rainCatch } from './rain.ts';
import { hemisphereDoubts } from './seasons.ts';
import { isOutdoors } from './space.ts';
import type { OutsideSpec } from './surface-schema.ts';
import { surfaceOf } from './surface.ts';
import type { Weather } from './weather.ts';

function aboutRain({ rain, windSpeed, windDirection, rainWarnings }: Weather, driven: boolean): string[] {
  if (!rain) {
    return [
      'It has no rain data, so no rain reaches the surface. Results will be too dry if the surface absorbs water.',
    ];
  }
  if (!driven || (windSpeed && windDirection)) return rainWarnings;
  return [
    ...rainWarnings,
    windSpeed
      ? 'It has no wind direction, so all wind is taken to drive rain straight at the surface, which overstates the load.'
      : 'It has no wind, so no rain is driven on to the surface. Results will be too dry if the surface absorbs water.',
  ];
}

function aboutSun({ globalRadiation, place }: Weather): string[] {
  if (!globalRadiation) return ['It has no solar radiation, so the sun neither warms nor dries the surface.'];
  if (place) return [];
  return [
    'It has no latitude and longitude, so all sunlight is taken as diffuse and orientation makes no difference to it. Give the place when importing the file.',
  ];
}

/** The doubts about weather that bear on a surface, or on any surface. Each is a sentence about "it". */
export function weatherWarnings(weather: Weather, outside: OutsideSpec = {}): string[] {
  const { solarAbsorptance, emissivity } = surfaceOf(outside);
  const { falling, driving } = rainCatch(outside);
  const warnings = [...hemisphereDoubts(weather), ...weather.warnings];
  if (!isOutdoors(outside)) return warnings;
  if (outside.rain === undefined && falling + driving > 0) warnings.push(...aboutRain(weather, driving > 0));
  if (outside.absorbedRadiation === undefined && solarAbsorptance > 0) warnings.push(...aboutSun(weather));
  if (emissivity > 0 && !weather.skyRadiation) {
    const estimate =
      weather.globalRadiation && weather.place ? 'is estimated from each day’s sun' : 'assumes a half-covered sky';
    warnings.push(`It has neither sky radiation nor cloud cover, so night-time cooling ${estimate}.`);
  }
  return warnings;
}

/** Doubts and repairs as they follow a run into its report, each naming the weather. */
export function runWarnings(role: string, weather: Weather, doubts: string[]): string[] {
  const repairs = weather.repairs.length > 0 ? [`Corrected on import. ${weather.repairs.join(' ')}`] : [];
  return [...doubts, ...repairs].map((sentence) => `${role} "${weather.name}": ${sentence}`);
}
