// Gets one calendar year, and refuses it unless it is fit to simulate with.
import type { Coordinates } from '../../../solver/climate/site.ts';
import { quote } from '../../../solver/core/wording.ts';
import { countMissing } from '../../import/weather/resample.ts';
import { DownloadError } from '../download-error.ts';
import { getJson, type Connection } from '../get-json.ts';
import { checkedRain, type RainCheck } from './rain-check.ts';
import {
  columnOf,
  DAILY_RAIN,
  HOURLY,
  HOURLY_NAMES,
  keysOf,
  parseReply,
  type Column,
  type HourlyName,
  type Reply,
} from './reply.ts';
import { POWER, yearUrl } from './service.ts';

/** Dewline estimates these where the service has none. */
const OPTIONAL = ['ALLSKY_SFC_SW_DIFF', 'ALLSKY_SFC_LW_DWN'] as const;
export type OptionalName = (typeof OPTIONAL)[number];

/** A checked year, as it is kept. */
export interface PowerYear {
  year: number;
  /** Of the service. */
  version?: string;
  /** `YYYY-MM-DD`. */
  accessed: string;
  /** m: the mean of the grid cell. */
  cellHeight?: number;
  rainCheck: RainCheck;
  /** Means over the hours of the year in UTC, 29 February included, in Dewline's units. NaN where one is missing. */
  columns: Omit<Record<HourlyName, Float64Array>, OptionalName> & Partial<Record<OptionalName, Float64Array>>;
}

/** Of a year's hours. Other gaps are filled from the days around them, but missing rain counts as none. */
const MOST_MISSING = { rain: 0.01, other: 0.05 };
const RAIN = 'PRECTOTCORR';

function nearlyComplete(reply: Reply, name: HourlyName, year: number, keys: string[]): Column {
  const column = columnOf(reply, name, HOURLY[name], keys);
  const missing = countMissing(column.values);
  if (missing <= MOST_MISSING[name === RAIN ? 'rain' : 'other'] * keys.length) return column;
  const fault =
    column.impossible === undefined ? 'missing' : `impossible (such as ${quote(column.impossible)}) or missing`;
  throw new DownloadError(
    'bad-data',
    `NASA POWER’s ${HOURLY[name].label} for ${year} is ${fault} in ${missing} of ${keys.length} hours.`,
  );
}

/** `daily` is the reply with the daily rain, if the service gave one. */
export function readYear(year: number, hourly: unknown, daily?: unknown): PowerYear {
  const reply = parseReply(hourly);
  const { api, time_standard: clock = 'UTC' } = reply.header;
  if (clock.toUpperCase() !== 'UTC')
    throw new DownloadError('bad-data', `NASA POWER sent its hours in the time ${quote(clock)} instead of UTC.`);
  const keys = keysOf(year, 'hourly');
  const labelled = nearlyComplete(reply, RAIN, year, keys);
  const others = HOURLY_NAMES.filter((name) => name !== RAIN).flatMap((name) => {
    try {
      return [[name, nearlyComplete(reply, name, year, keys).values]];
    } catch (error) {
      if (error instanceof DownloadError && OPTIONAL.some((optional) => optional === name)) return [];
      throw error;
    }
  });
  const columns = Object.fromEntries(others) as PowerYear['columns'];
  const { rain, check } = checkedRain(year, labelled, dailyRainIn(daily, year), columns.RH2M);
  return {
    year,
    version: api?.version,
    accessed: new Date().toISOString().slice(0, 10),
    cellHeight: reply.geometry?.coordinates[2],
    rainCheck: check,
    columns: { ...columns, [RAIN]: rain },
  };
}

/** A reply that cannot be read is as good as none. */
function dailyRainIn(json: unknown, year: number): Float64Array | undefined {
  try {
    return columnOf(parseReply(json), RAIN, DAILY_RAIN, keysOf(year, 'daily')).values;
  } catch (error) {
    if (error instanceof DownloadError) return undefined;
    throw error;
  }
}

/** Throws a `DownloadError`, or the signal's reason. */
export async function fetchYear(
  origin: string,
  site: Coordinates,
  year: number,
  connection: Connection,
): Promise<PowerYear> {
  // The small request goes first, so that its failure wastes no large one.
  const daily = await getJson(yearUrl(origin, 'daily', [RAIN], site, year), POWER, connection).catch((error) => {
    if (!(error instanceof DownloadError && error.fault === 'refused')) throw error;
  });
  return readYear(year, await getJson(yearUrl(origin, 'hourly', HOURLY_NAMES, site, year), POWER, connection), daily);
}
