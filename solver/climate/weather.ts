export const WEATHER_FORMAT = 'dewline-weather/1';

/** The first warning of all generated weather. The window shows it as a tag, and knows it by this text in stored runs. */
export const GENERATED_NOTE =
  'It is generated from monthly figures, not measured. Confirm a close verdict with a real weather file.';

export interface Place {
  /** Degrees, north positive. */
  latitude: number;
  /** Degrees, east positive. */
  longitude: number;
  /** Hours by which the weather's clock is ahead of UTC; there is no daylight saving. */
  timeZone: number;
}

/**
 * One row per hour, without gaps and without 29 February. Temperature, humidity and wind hold at the end of the row's
 * hour; rain and radiation are means over it. A quantity that the source lacks is absent.
 */
export interface WeatherColumns {
  /** °C. */
  temperature: Float64Array;
  /** 0 to 1, over liquid water even in frost, as stations report it. */
  rh: Float64Array;
  /** m/s, 10 m above the ground. */
  windSpeed?: Float64Array;
  /** Where the wind comes from, in degrees clockwise from north. */
  windDirection?: Float64Array;
  /** On the ground, snow included, mm/h. */
  rain?: Float64Array;
  /** Sun on the ground, W/m². */
  globalRadiation?: Float64Array;
  /** The part of `globalRadiation` that comes from the sky, W/m². */
  diffuseRadiation?: Float64Array;
  /** On a plane that faces the sun, W/m². */
  directRadiation?: Float64Array;
  /** Long-wave radiation from the sky on the ground, W/m². */
  skyRadiation?: Float64Array;
}

export const WEATHER_COLUMNS = [
  'temperature',
  'rh',
  'windSpeed',
  'windDirection',
  'rain',
  'globalRadiation',
  'diffuseRadiation',
  'directRadiation',
  'skyRadiation',
] as const satisfies (keyof WeatherColumns)[];

/** Hourly weather at one place: JSON values, and columns of equal length. It is never changed once made. */
export interface Weather extends WeatherColumns {
  kind: 'weather';
  name: string;
  /** Where the hours come from, in words fit for a report. */
  source: string;
  /** Whether the hours were made from monthly figures rather than read from a file. */
  generated: boolean;
  place?: Place;
  /** The hour of the year, from 0, at which the first row's hour begins. */
  startHour: number;
  /** The year in which it does; a typical year has none. */
  year?: number;
  /** Hours after the middle of a row's hour at which the sun stood as its radiation shows. */
  sunDelayHours?: number;
  /** What was mended while reading. */
  repairs: string[];
  /** Doubts that concern every run with this weather. */
  warnings: string[];
  /** Doubts that concern a run only if it takes its rain from here. */
  rainWarnings: string[];
}

/** The weather's name as it is to be shown anywhere: generated weather says so. */
export function weatherLabel({ name, generated }: Pick<Weather, 'name' | 'generated'>): string {
  return generated ? `${name} (generated)` : name;
}
