// Reads a reply of NASA POWER into columns, by the units that the reply itself states.
import * as z from 'zod';
import { MILLISECONDS_PER_HOUR } from '../../../solver/core/constants.ts';
import { quote } from '../../../solver/core/wording.ts';
import { QUANTITIES } from '../../import/weather/quantities.ts';
import { DownloadError } from '../download-error.ts';

export interface Parameter {
  /** As it reads inside a sentence. */
  label: string;
  /** The factor into Dewline's unit, by the reply's name for its own. */
  units: Record<string, number>;
  /** What can occur on Earth, in Dewline's unit. */
  range: [number, number];
}

const { temperature, rh, windSpeed, rain, globalRadiation, diffuseRadiation, skyRadiation } = QUANTITIES;
/** An hour's sum in Wh/m² is its mean in W/m². */
const RADIATION = { 'Wh/m^2': 1, 'W/m^2': 1 };
const WIND = { 'm/s': 1 };
const WIND_PART: Parameter = { label: 'wind direction', units: WIND, range: [-windSpeed.range[1], windSpeed.range[1]] };

/** What is asked for each hour. The service allows 15 names. */
export const HOURLY = {
  T2M: { ...temperature, units: { C: 1 } },
  RH2M: { ...rh, range: rh.slack ?? rh.range, units: { '%': 0.01 } },
  QV2M: { label: 'specific humidity', range: [0, 0.06], units: { 'g/kg': 0.001, 'kg/kg': 1 } },
  PS: { label: 'air pressure', range: [30_000, 115_000], units: { kPa: 1000, hPa: 100, Pa: 1 } },
  // The service has served both: a depth per hour, and a rate per day.
  PRECTOTCORR: { ...rain, units: { 'mm/hour': 1, 'mm/day': 1 / 24 } },
  WS10M: { ...windSpeed, units: WIND },
  U10M: WIND_PART,
  V10M: WIND_PART,
  ALLSKY_SFC_SW_DWN: { ...globalRadiation, units: RADIATION },
  ALLSKY_SFC_SW_DIFF: { ...diffuseRadiation, units: RADIATION },
  ALLSKY_SFC_LW_DWN: { ...skyRadiation, units: RADIATION },
} satisfies Record<string, Parameter>;
export type HourlyName = keyof typeof HOURLY;
export const HOURLY_NAMES = Object.keys(HOURLY) as HourlyName[];

/** mm. The most ever measured in a day is 1825 mm. */
export const DAILY_RAIN: Parameter = { label: 'daily rain', range: [0, 2000], units: { 'mm/day': 1 } };

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
const replySchema = z.object({
  geometry: z.object({ coordinates: z.array(z.number()) }).optional(),
  // Each value is checked as it is read.
  properties: z.object({ parameter: z.record(z.string(), z.custom<Record<string, unknown>>(isObject)) }),
  header: z.object({
    api: z.object({ version: z.string().max(40) }).optional(),
    fill_value: z.number(),
    time_standard: z.string().optional(),
  }),
  parameters: z.record(z.string(), z.object({ units: z.string() })),
});
export type Reply = z.infer<typeof replySchema>;

export function parseReply(json: unknown): Reply {
  const reply = replySchema.safeParse(json);
  if (reply.success) return reply.data;
  const part = reply.error.issues[0].path.join('.') || 'content';
  throw new DownloadError('bad-data', `NASA POWER sent a reply of an unknown form: its ${part} is missing or wrong.`);
}

/** The reply's keys for a calendar year, 29 February included: `YYYYMMDD`, or `YYYYMMDDHH` for the hour that begins then. */
export function keysOf(year: number, step: 'hourly' | 'daily'): string[] {
  const [milliseconds, digits] = step === 'hourly' ? [MILLISECONDS_PER_HOUR, 10] : [24 * MILLISECONDS_PER_HOUR, 8];
  const [start, end] = [Date.UTC(year, 0), Date.UTC(year + 1, 0)];
  return Array.from({ length: (end - start) / milliseconds }, (_, index) =>
    new Date(start + index * milliseconds).toISOString().replace(/\D/g, '').slice(0, digits),
  );
}

export interface Column {
  /** In Dewline's unit. NaN where a value is absent, marked as missing or impossible. */
  values: Float64Array;
  unit: string;
  /** The first value that cannot be true, as it was sent. */
  impossible?: number;
}

/** Throws a `DownloadError` if the reply lacks the parameter or has it in an unknown unit. */
export function columnOf(reply: Reply, name: string, { label, units, range }: Parameter, keys: string[]): Column {
  const [sent, unit] = [reply.properties.parameter[name], reply.parameters[name]?.units];
  if (!sent) throw new DownloadError('bad-data', `NASA POWER sent no ${label}.`);
  if (!Object.hasOwn(units, unit))
    throw new DownloadError('bad-data', `NASA POWER sent the ${label} in the unknown unit ${quote(unit ?? '')}.`);
  let impossible: number | undefined;
  const values = Float64Array.from(keys, (key) => {
    const value = sent[key];
    if (typeof value !== 'number' || value === reply.header.fill_value) return NaN;
    const converted = value * units[unit];
    if (converted >= range[0] && converted <= range[1]) return converted;
    impossible ??= value;
    return NaN;
  });
  return { values, unit, impossible };
}
