import { sampled, type Signal } from '../core/signal.ts';
import { saturationPressure, type Air } from '../physics/humid-air.ts';

/** What acts on one face. */
export interface Face {
  /** Of the air, °C. */
  temperature: Signal;
  /** Of the air: 0 to 1, or Pa. */
  humidity: { as: 'rh' | 'vapourPressure'; signal: Signal };
  /** W/(m² K). */
  heatTransfer: Signal;
  /** s/m, with any coating. Zero throughout seals the face. */
  vapourTransfer: Signal;
  /** Water offered to the wall, kg/(m² h). Rain leaks take their share from it. */
  rain: Signal;
  /** All rain runs off, but for the leaks' share: a sealed face under weather. */
  shedsRain?: boolean;
  /** Absorbed sun, or the case's `absorbedRadiation`, W/m². */
  absorbedRadiation: Signal;
  /** Long-wave gain because the sky is not at the air's temperature, W/m²; mostly negative. */
  skyRadiation: Signal;
}

/** °C and Pa at each whole hour. */
export type HourlyAir = Record<keyof Air, Float64Array>;

export function hourlyAir(
  { temperature, humidity }: Pick<Face, 'temperature' | 'humidity'>,
  first: number,
  last: number,
): HourlyAir {
  const celsius = sampled(temperature, first, last);
  const pressure = sampled(humidity.signal, first, last);
  if (humidity.as === 'rh') {
    for (let hour = 0; hour < pressure.length; hour++) pressure[hour] *= saturationPressure(celsius[hour]);
  }
  return { celsius, pressure };
}
