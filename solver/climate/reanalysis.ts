// What is known of downloaded weather, for the download itself and for whoever shows it.
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { InputError } from '../core/input-error.ts';
import { inUnits } from '../core/text-units.ts';
import type { UnitSystem } from '../core/units.ts';
import { formatCoordinates, type Coordinates } from './site.ts';
import { WEATHER_COLUMNS, type Weather } from './weather.ts';

/** The first warning of all downloaded weather. The window shows it as a tag, and knows it by this text in stored runs. */
export const REANALYSIS_NOTE =
  'It is reanalysis from NASA POWER, not measured at the site. Its rain falls too often and too lightly, and its wind ignores local terrain.';

/** Calendar years, both included. */
export interface Years {
  first: number;
  last: number;
}

const FIRST_YEAR = 2001;
const USUAL_YEARS = 10;
/** Counted from 0. The service's hourly radiation lags by about three months. */
const APRIL = 3;

/** The years that the service has in full. */
export function availableYears(today = new Date()): Years {
  return { first: FIRST_YEAR, last: today.getUTCFullYear() - (today.getUTCMonth() < APRIL ? 2 : 1) };
}

/** The latest ten. */
export function usualYears(today = new Date()): Years {
  const { last } = availableYears(today);
  return { first: last - USUAL_YEARS + 1, last };
}

/** "2015–2024", or "2018". */
export function formatYears({ first, last }: Years): string {
  return first === last ? String(first) : `${first}–${last}`;
}

/** Throws an `InputError` unless the service has them all. */
export function eachYear(years: Years, today = new Date()): number[] {
  const { first, last } = availableYears(today);
  if (!(first <= years.first && years.first <= years.last && years.last <= last)) {
    throw new InputError(
      `The years are ${formatYears(years)}, but must lie within ${first}–${last}, the earlier one first. A year is complete from the April after it.`,
    );
  }
  return Array.from({ length: years.last - years.first + 1 }, (_, index) => years.first + index);
}

/** All that a download tells the service. */
export function whatIsSent(site: Coordinates, host: string): string {
  return `The coordinates ${formatCoordinates(site)} and the years are sent to NASA POWER (${host}), which also sees your IP address. Nothing about the project is sent.`;
}

/** The label is part of the name, so that it shows wherever the weather is named. */
export function reanalysisName(site: string, years: Years): string {
  return `${site}, ${formatYears(years)} (reanalysis)`;
}

function isReanalysis({ warnings }: Pick<Weather, 'warnings'>): boolean {
  return warnings.includes(REANALYSIS_NOTE);
}

/** The source in the reader's units. That of a file is left alone, since it quotes the file. */
export function sourceText(weather: Pick<Weather, 'source' | 'warnings'>, units: UnitSystem): string {
  return isReanalysis(weather) ? inUnits(weather.source, units) : weather.source;
}

/** Each calendar year of a download as weather of its own, under the same name. */
export function yearsOf(series: Weather): (Weather & { year: number })[] {
  const { year: first, startHour, temperature } = series;
  if (first === undefined || startHour !== 0 || temperature.length % HOURS_PER_YEAR !== 0)
    throw new InputError(`${series.name} does not consist of whole calendar years.`);
  return Array.from({ length: temperature.length / HOURS_PER_YEAR }, (_, index) => {
    const single = { ...series, year: first + index };
    for (const column of WEATHER_COLUMNS) {
      const values = series[column];
      if (values) single[column] = values.slice(index * HOURS_PER_YEAR, (index + 1) * HOURS_PER_YEAR);
    }
    return single;
  });
}

/** One year of a download. `reason` says why that one, and joins its source. */
export function singleYear(series: Weather, site: string, year: number, reason: string): Weather {
  const single = yearsOf(series).find((each) => each.year === year);
  if (!single) throw new InputError(`${series.name} does not include ${year}.`);
  return { ...single, name: reanalysisName(site, { first: year, last: year }), source: `${series.source}. ${reason}` };
}
