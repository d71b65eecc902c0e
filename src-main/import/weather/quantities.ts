import * as z from 'zod';

export const placeSchema = z.strictObject({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
  timeZone: z.number().min(-12).max(14),
});

interface QuantityInfo {
  /** As it reads inside a sentence. */
  label: string;
  /** What can occur on Earth, in the unit of `Weather`. Anything else is a fault, or a code for a missing value. */
  range: [number, number];
  /** How far beyond its range a sensor may stray and still be believed, as a pyranometer does at night. */
  slack?: [number, number];
}

const sun = (label: string): QuantityInfo => ({ label, range: [0, 1600], slack: [-30, 1600] });

const quantities = {
  temperature: { label: 'temperature', range: [-90, 70] },
  rh: { label: 'relative humidity', range: [0, 1], slack: [0, 1.1] },
  dewPoint: { label: 'dew point', range: [-95, 50] },
  vapourPressure: { label: 'vapour pressure', range: [0, 9000] },
  windSpeed: { label: 'wind speed', range: [0, 75] },
  windEast: { label: 'wind towards the east', range: [-75, 75] },
  windNorth: { label: 'wind towards the north', range: [-75, 75] },
  windDirection: { label: 'wind direction', range: [0, 360] },
  // A trace is written as one step below zero.
  rain: { label: 'rain', range: [0, 900], slack: [-0.1001, 900] },
  globalRadiation: sun('global radiation'),
  diffuseRadiation: sun('diffuse radiation'),
  directRadiation: sun('direct normal radiation'),
  directHorizontal: sun('direct horizontal radiation'),
  skyRadiation: { label: 'long-wave sky radiation', range: [40, 700] },
  cloudCover: { label: 'cloud cover', range: [0, 1] },
} satisfies Record<string, QuantityInfo>;

/** What a weather file may hold: the columns of `Weather`, and others from which those can be worked out. */
export type WeatherQuantity = keyof typeof quantities;
export const QUANTITIES: Record<WeatherQuantity, QuantityInfo> = quantities;
export const QUANTITY_NAMES = Object.keys(QUANTITIES) as WeatherQuantity[];

/** A quantity's range and slack. Those of radiation that is summed over a row grow with the row's `hours`. */
export function limitsOf(quantity: WeatherQuantity, hours = 1): Record<'range' | 'slack', [number, number]> {
  const { range, slack = range } = QUANTITIES[quantity];
  const scale = quantity === 'rain' ? 1 : hours;
  return { range: [range[0] * scale, range[1] * scale], slack: [slack[0] * scale, slack[1] * scale] };
}
