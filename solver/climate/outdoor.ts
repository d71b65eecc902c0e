import { InputError, message } from '../core/input-error.ts';
import { constantSignal } from '../core/signal.ts';
import { saturationPressure, saturationPressureOverWater } from '../physics/humid-air.ts';
import type { Face } from './face.ts';
import { skyGain } from './long-wave.ts';
import { perWeather } from './per-weather.ts';
import { rainOnSurface } from './rain.ts';
import { sunOnSurface } from './sunshine.ts';
import type { OutsideSpec } from './surface-schema.ts';
import { shadedSurface, surfaceOf } from './surface.ts';
import { stateSignal, stepSignal, sunSignal, type Timeline } from './timeline.ts';
import type { Weather } from './weather.ts';
import { windTransfer } from './wind.ts';

/**
 * Pa. Stations refer rh to liquid water, the model to ice below 0 °C. Frosty air that is saturated over water would
 * pile hoar frost on to a surface at its own temperature for weeks, so it is held at saturation over ice.
 */
const vapourPressureOf = perWeather(({ temperature, rh }) =>
  temperature.map((celsius, row) =>
    Math.min(rh[row] * saturationPressureOverWater(celsius), saturationPressure(celsius)),
  ),
);

/** The temperature and humidity of the weather's air. */
export function airOf(weather: Weather, timeline: Timeline): Pick<Face, 'temperature' | 'humidity'> {
  return {
    temperature: stateSignal(timeline, weather.temperature),
    humidity: { as: 'vapourPressure', signal: stateSignal(timeline, vapourPressureOf(weather)) },
  };
}

function transferOf(weather: Weather, timeline: Timeline, outside: OutsideSpec): Partial<Face> {
  if (!outside.windTransfer) return {};
  const transfer = windTransfer(weather, surfaceOf(outside));
  if (!transfer) {
    throw new InputError(
      message`${['outside', 'windTransfer']} needs wind, but ${weather.name} has none. Turn it off for this weather.`,
    );
  }
  return { heatTransfer: stateSignal(timeline, transfer.heat), vapourTransfer: stateSignal(timeline, transfer.vapour) };
}

/** What weather does to the outside face. */
export function outdoorLoads(weather: Weather, timeline: Timeline, outside: OutsideSpec): Partial<Face> {
  const surface = shadedSurface(outside);
  const absorbed = sunOnSurface(weather, surface).map((sun) => surface.solarAbsorptance * sun);
  return {
    ...airOf(weather, timeline),
    ...transferOf(weather, timeline, outside),
    rain: stepSignal(timeline, rainOnSurface(weather, outside)),
    absorbedRadiation: sunSignal(timeline, absorbed),
    skyRadiation: surface.emissivity > 0 ? stateSignal(timeline, skyGain(weather, surface)) : constantSignal(0),
  };
}
