import { calendarFor, monthSpans, type Calendar } from '../core/calendar.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { mean, sum } from '../core/statistics.ts';
import { perWeather } from './per-weather.ts';
import { rainOnSurface } from './rain.ts';
import { sunOnSurface } from './sunshine.ts';
import type { OutsideSpec } from './surface-schema.ts';
import { SHADES, surfaceOf } from './surface.ts';
import { weatherWarnings } from './weather-warnings.ts';
import type { Weather } from './weather.ts';

/** Means and sums over a stretch of weather; null for what the weather lacks. */
export interface WeatherFigures {
  /** °C. */
  temperature: number;
  rh: number;
  /** m/s. */
  windSpeed: number | null;
  /** mm. */
  rain: number | null;
  /** Global radiation, kWh/m². */
  sun: number | null;
}

/** What reaches a surface in an average year, or in all of a part year; null for what the weather lacks. */
export interface Exposure {
  /** kWh/m². */
  sun: number | null;
  /** kg/m². */
  rain: number | null;
}

export interface WeatherDay extends WeatherFigures {
  /** Its middle, counted from the weather's first hour. */
  hours: number;
  temperatureRange: [number, number];
  rhRange: [number, number];
}

/** Weather as plain JSON, small enough to show. */
export interface WeatherSummary extends Pick<Weather, 'name' | 'source' | 'generated' | 'place' | 'repairs'> {
  calendar: Calendar;
  hours: number;
  warnings: string[];
  whole: WeatherFigures;
  months: (WeatherFigures & { year: number; month: number })[];
  days: WeatherDay[];
  /** On walls of normal exposure that face north and on round the compass, in equal steps. */
  rose: Exposure[];
}

const ROSE_DIRECTIONS = 16;

export function figuresOf(weather: Weather, from = 0, to = weather.temperature.length): WeatherFigures {
  const { temperature, rh, windSpeed, rain, globalRadiation } = weather;
  return {
    temperature: mean(temperature.subarray(from, to)),
    rh: mean(rh.subarray(from, to)),
    windSpeed: windSpeed ? mean(windSpeed.subarray(from, to)) : null,
    rain: rain ? sum(rain.subarray(from, to)) : null,
    sun: globalRadiation ? sum(globalRadiation.subarray(from, to)) / 1000 : null,
  };
}

export function exposureOf(weather: Weather, outside: OutsideSpec): Exposure {
  const years = Math.max(1, weather.temperature.length / HOURS_PER_YEAR);
  const unshaded = outside.shade ? SHADES[outside.shade].sun : 1;
  return {
    sun: weather.globalRadiation ? (unshaded * sum(sunOnSurface(weather, surfaceOf(outside)))) / 1000 / years : null,
    rain: weather.rain ? sum(rainOnSurface(weather, outside)) / years : null,
  };
}

function daysOf(weather: Weather): WeatherDay[] {
  const days: WeatherDay[] = [];
  const count = weather.temperature.length;
  for (let midnight = -(weather.startHour % 24); midnight < count; midnight += 24) {
    const [from, to] = [Math.max(0, midnight), Math.min(count, midnight + 24)];
    const range = (column: Float64Array): [number, number] => {
      const values = column.subarray(from, to);
      return [Math.min(...values), Math.max(...values)];
    };
    const ranges = { temperatureRange: range(weather.temperature), rhRange: range(weather.rh) };
    days.push({ hours: (from + to) / 2, ...figuresOf(weather, from, to), ...ranges });
  }
  return days;
}

export const summariseWeather = perWeather((weather): WeatherSummary => {
  const { name, source, generated, place, repairs } = weather;
  const calendar = calendarFor(undefined, weather);
  const hours = weather.temperature.length;
  return {
    name,
    source,
    generated,
    place,
    repairs,
    calendar,
    hours,
    warnings: weatherWarnings(weather),
    whole: figuresOf(weather),
    months: monthSpans(calendar, hours).map(({ year, month, fromHours, toHours }) => ({
      year,
      month,
      ...figuresOf(weather, fromHours, toHours),
    })),
    days: daysOf(weather),
    rose: Array.from({ length: ROSE_DIRECTIONS }, (_, step) =>
      exposureOf(weather, { azimuth: (360 * step) / ROSE_DIRECTIONS }),
    ),
  };
});
