import { WEATHER_FORMAT, type Weather } from '../../solver/climate/weather.ts';

/** The text of a file that `readWeather` reads back exactly, with its repairs and warnings. */
export function weatherFileText(weather: Weather): string {
  const entries = Object.entries({ format: WEATHER_FORMAT, ...weather, kind: undefined })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value instanceof Float64Array ? Array.from(value) : value)}`);
  return `{\n${entries.join(',\n')}\n}\n`;
}
