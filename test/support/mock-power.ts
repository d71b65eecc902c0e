// NASA POWER's hourly and daily services on loopback, with their refusals and their known faults. The weather is made up.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished, vi } from 'vitest';

const HOUR = 3_600_000;
const RADIANS = Math.PI / 180;
const UNITS = {
  T2M: 'C',
  RH2M: '%',
  QV2M: 'g/kg',
  PS: 'kPa',
  PRECTOTCORR: 'mm/hour',
  WS10M: 'm/s',
  U10M: 'm/s',
  V10M: 'm/s',
  ALLSKY_SFC_SW_DWN: 'Wh/m^2',
  ALLSKY_SFC_SW_DIFF: 'Wh/m^2',
  ALLSKY_SFC_LW_DWN: 'Wh/m^2',
};
type Name = keyof typeof UNITS;
export type Hour = Record<Name, number>;

export interface Asked {
  step: string;
  year: number;
  query: URLSearchParams;
}

export interface Behaviour {
  /** Changes the weather itself, in the hour that begins at `time`. The daily sums follow. */
  weather?: (hour: Hour, time: Date) => Partial<Hour>;
  /** Changes what the hourly service sends of it. */
  sent?: (hour: Hour, time: Date) => Partial<Hour>;
  units?: Partial<Record<Name, string>>;
  /** Answers in the service's place, if it returns something. */
  instead?: (asked: Asked, response: ServerResponse) => unknown;
}

/** Rain of 0.5 mm in the first 12 hours of every third day, in a wind from the south-west. The sun is in its place. */
export function usualHour(time: Date, latitude = 52.22, longitude = 6.9): Hour {
  const day = (time.getTime() - Date.UTC(time.getUTCFullYear(), 0)) / (24 * HOUR);
  const summer = -Math.cos((2 * Math.PI * (day + 10)) / 365);
  const noon = Math.cos((15 * (time.getUTCHours() + 0.5 - 12) + longitude) * RADIANS);
  const [tilt, north] = [23.44 * RADIANS * summer, latitude * RADIANS];
  const sun = 550 * Math.max(0, Math.sin(north) * Math.sin(tilt) + Math.cos(north) * Math.cos(tilt) * noon);
  const celsius = 9 + 8 * Math.sign(latitude) * summer + 3 * noon;
  const vapour = 0.8 * 611.2 * Math.exp((17.62 * celsius) / (243.12 + celsius));
  return {
    T2M: celsius,
    RH2M: 80,
    QV2M: (622 * vapour) / (100_000 - 0.378 * vapour),
    PS: 100,
    PRECTOTCORR: Math.floor(day) % 3 === 0 && time.getUTCHours() < 12 ? 0.5 : 0,
    WS10M: 5,
    U10M: 4,
    V10M: 3,
    ALLSKY_SFC_SW_DWN: sun,
    ALLSKY_SFC_SW_DIFF: sun / 2,
    ALLSKY_SFC_LW_DWN: 280 + 4 * celsius,
  };
}

/** mm in a year of 365 days of `usualHour`. */
export const USUAL_RAIN = 122 * 6;

export function answer(response: ServerResponse, status: number, body: unknown = '', headers = {}) {
  return response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
}

function refusalOf(query: URLSearchParams) {
  const lacking = ['community', 'latitude', 'longitude', 'start', 'end', 'parameters'].find((key) => !query.has(key));
  if (lacking) return { detail: [{ type: 'missing', loc: ['query', lacking], msg: 'Field required', input: null }] };
  const names = query.get('parameters')!.split(',');
  const [first, last] = ['start', 'end'].map((key) => Number(query.get(key)!.slice(0, 4)));
  const unknown = names.find((name, index) => !(name in UNITS) || names.indexOf(name) < index);
  const message =
    (unknown && `One of your parameters is incorrect: ${unknown}.`) ||
    (names.length > 15 && 'Too many parameters.') ||
    (first < 2001 && 'The data start in 2001.') ||
    (names.length * (last - first + 1) > 30 && 'Please shorten your requested time extent.');
  return message && { header: 'The request failed.', messages: [message] };
}

function replyTo({ step, query }: Asked, { weather, sent, units }: Behaviour) {
  const [latitude, longitude] = ['latitude', 'longitude'].map((key) => Number(query.get(key)));
  const [start, end] = ['start', 'end'].map((key) => Date.parse(query.get(key)!.replace(/(....)(..)(..)/, '$1-$2-$3')));
  const names = query.get('parameters')!.split(',') as Name[];
  const clock = query.get('time-standard')?.toUpperCase() ?? 'LST';
  const ahead = clock === 'UTC' ? 0 : Math.round(longitude / 15) * HOUR;
  const parameter = Object.fromEntries(names.map((name) => [name, {} as Record<string, number>]));
  for (let stamp = start; stamp < end + 24 * HOUR; stamp += HOUR) {
    const time = new Date(stamp - ahead);
    const hour = usualHour(time, latitude, longitude);
    Object.assign(hour, weather?.(hour, time));
    if (step === 'hourly') Object.assign(hour, sent?.(hour, time));
    const key = new Date(stamp)
      .toISOString()
      .replace(/\D/g, '')
      .slice(0, step === 'hourly' ? 10 : 8);
    for (const name of names) parameter[name][key] = Math.round(100 * ((parameter[name][key] ?? 0) + hour[name])) / 100;
  }
  const unitOf = (name: Name) => (step === 'daily' ? 'mm/day' : (units?.[name] ?? UNITS[name]));
  return {
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [longitude, latitude, 41.37] },
    properties: { parameter },
    header: { api: { version: 'v2.10.5', name: 'POWER API' }, fill_value: -999, time_standard: clock },
    messages: [],
    parameters: Object.fromEntries(names.map((name) => [name, { units: unitOf(name), longname: name }])),
  };
}

/** Points `DEWLINE_POWER_URL` at itself, for this process and those that it starts, until `close`. */
export async function startMockPower(behaviour: Behaviour = {}) {
  const asked: Asked[] = [];
  const server = createServer((request, response) => {
    const { pathname, searchParams: query } = new URL(request.url!, 'http://127.0.0.1');
    const step = /^\/api\/temporal\/(hourly|daily)\/point$/.exec(pathname)?.[1];
    if (!step || request.method !== 'GET') return answer(response, 404);
    const one = { step, year: Number(query.get('start')?.slice(0, 4)), query };
    asked.push(one);
    if (mock.behaviour.instead?.(one, response)) return;
    const refusal = refusalOf(query);
    answer(response, refusal ? 422 : 200, refusal || replyTo(one, mock.behaviour));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const mock = {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    behaviour,
    asked,
    hourlyYears: () => asked.filter(({ step }) => step === 'hourly').map(({ year }) => year),
    close() {
      vi.unstubAllEnvs();
      server.close().closeAllConnections();
    },
  };
  vi.stubEnv('DEWLINE_POWER_URL', mock.origin);
  return mock;
}

/** The same for the present test alone. */
export async function mockPower(behaviour?: Behaviour) {
  const mock = await startMockPower(behaviour);
  onTestFinished(mock.close);
  return mock;
}

/** As if there were no network: every connection breaks. */
export const BROKEN: Behaviour = { instead: (_, response) => response.destroy() };
