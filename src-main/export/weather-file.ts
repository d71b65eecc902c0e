import { WEATHER_FORMAT, type Weather } from '../../solver/climate/weather.ts';

const EXTENSION = '.weather.json';

/** The name to save weather under that came from a file of this name: "oslo.epw" gives "oslo.weather.json". */
export function weatherFileName(original: string): string {
  return original.endsWith(EXTENSION) ? original : original.replace(/\.[^./\\]*$/, '') + EXTENSION;
}

/** The text of a file that `readWeather` reads back exactly, with its repairs and warnings. */
export function weatherFileText(weather: Weather): string {
  const entries = Object.entries({ format: WEATHER_FORMAT, ...weather, kind: undefined })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value instanceof Float64Array ? Array.from(value) : value)}`);
  return `{\n${entries.join(',\n')}\n}\n`;
}
