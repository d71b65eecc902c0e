import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { REANALYSIS_NOTE } from '../../../solver/climate/reanalysis.ts';
import { weatherWarnings } from '../../../solver/climate/weather-warnings.ts';
import { mean, sum } from '../../../solver/core/statistics.ts';
import { downloadYears, planDownload } from '../../../src-main/network/power/download.ts';
import { columnOf, HOURLY, keysOf, parseReply } from '../../../src-main/network/power/reply.ts';
import { POWER, powerOrigin } from '../../../src-main/network/power/service.ts';
import { powerWeather } from '../../../src-main/network/power/weather.ts';
import { readYear } from '../../../src-main/network/power/year.ts';
import { temporaryFolder } from '../../support/cli.ts';
import { answer, BROKEN, mockPower, USUAL_RAIN, type Behaviour, type Hour } from '../../support/mock-power.ts';
import { describeShared, sharedPath } from '../../support/shared.ts';

const ENSCHEDE = { name: 'Enschede', latitude: 52.22, longitude: 6.9 };
const requestFor = (first = 2015, last = first, more = {}) => ({ site: ENSCHEDE, years: { first, last }, ...more });

async function weatherFrom(behaviour: Behaviour = {}, request = requestFor()) {
  await mockPower(behaviour);
  return powerWeather(request, await downloadYears(temporaryFolder(), request));
}

/** A download whose pauses take no time. */
function attempt(request = requestFor(), folder = temporaryFolder()) {
  const pauses: number[] = [];
  return { pauses, years: downloadYears(folder, request, { wait: async (seconds) => pauses.push(seconds) }) };
}

const at = (text: string) => (time: Date) => time.toISOString().startsWith(text);
const rainTimes = (factor: number) => (hour: Hour) => ({ PRECTOTCORR: factor * hour.PRECTOTCORR });
const noDailySums: Behaviour['instead'] = ({ step }, response) => step === 'daily' && answer(response, 404);

describe('going online', () => {
  test('a test without a mock is refused before any request', async () => {
    const fetch = vi.fn();
    await expect(downloadYears(temporaryFolder(), requestFor(), { fetch })).rejects.toThrow('DEWLINE_POWER_URL');
    expect(fetch).not.toHaveBeenCalled();
  });

  test('only an unset variable means NASA, and of an address only the scheme and host count', () => {
    expect(powerOrigin({})).toBe('https://power.larc.nasa.gov');
    expect(powerOrigin({ DEWLINE_POWER_URL: 'https://mirror.test:8443/' })).toBe('https://mirror.test:8443');
    for (const given of ['', 'mirror.test:8443', 'file:///tmp'])
      expect(() => powerOrigin({ DEWLINE_POWER_URL: given })).toThrow('must be an address');
  });

  test('the coordinates and the year are all that is sent', async () => {
    const mock = await mockPower();
    await attempt().years;
    expect(mock.asked.map(({ step }) => step)).toEqual(['daily', 'hourly']);
    expect(Object.fromEntries(mock.asked[1].query)).toEqual({
      ...{ community: 'RE', format: 'JSON', 'time-standard': 'UTC', parameters: expect.stringMatching(/^T2M,/) },
      ...{ latitude: '52.22', longitude: '6.9', start: '20150101', end: '20151231' },
    });
  });
});

describe('the weather', () => {
  test('is whole years of 365 days, labelled and credited, with no warning but that it is reanalysis', async () => {
    const leapDay = (_: Hour, time: Date) => (at('2016-02-29')(time) ? { T2M: 60, PRECTOTCORR: 9 } : {});
    const weather = await weatherFrom({ weather: leapDay }, requestFor(2015, 2016));
    expect(weather).toMatchObject({ name: 'Enschede, 2015–2016 (reanalysis)', year: 2015, startHour: 0, repairs: [] });
    expect(weather.source).toMatch(
      /POWER.*NASA Langley.*Earth Science Division.*Hourly service v2.10.5, accessed.* 41 m/,
    );
    expect(weatherWarnings(weather)).toEqual([REANALYSIS_NOTE]);
    expect(weather.temperature).toHaveLength(17_520);
    expect(Math.max(...weather.temperature)).toBeLessThan(20.1);
    expect(mean(weather.temperature)).toBeCloseTo(9, 1);
    expect(sum(weather.rain!)).toBeCloseTo(2 * USUAL_RAIN, 6);
    // It blows 4 m/s to the east and 3 m/s to the north.
    expect(weather.windDirection![100]).toBeCloseTo(233.13, 2);
    expect(weather.windSpeed![100]).toBe(5);
  });

  const marked = (_: Hour, time: Date) =>
    at('2015-01-02T10')(time) ? { T2M: 30, PRECTOTCORR: 7, ALLSKY_SFC_SW_DWN: 333 } : { T2M: 10 };

  test('has rain and sun in the row of their hour, and temperatures between two hours’ means', async () => {
    const { temperature, rain, globalRadiation } = await weatherFrom({ weather: marked });
    expect([rain!.indexOf(7), globalRadiation!.indexOf(333)]).toEqual([34, 34]);
    expect([...temperature.subarray(32, 36)]).toEqual([10, 20, 20, 10]);
  });

  test.each([
    [151.21, undefined, 10],
    [-87.65, undefined, -6],
    [6.9, 1, 1],
  ])('at %s° east is on the local clock, with its sun in place', async (longitude, timeZone, ahead) => {
    const request = requestFor(2015, 2015, { site: { ...ENSCHEDE, longitude }, timeZone });
    const weather = await weatherFrom({ weather: marked }, request);
    expect([weather.place!.timeZone, weather.rain!.indexOf(7)]).toEqual([ahead, 34 + ahead]);
    expect([weather.sunDelayHours, weather.repairs]).toEqual([undefined, []]);
    expect(sum(weather.rain!)).toBeCloseTo(USUAL_RAIN + 7, 6);
  });

  test('has its humidity over water in frost, whatever the service means by it', async () => {
    // At −20 °C, saturation is 103.2 Pa over ice and 125.5 Pa over water (Murphy and Koop 2005).
    const { rh } = await weatherFrom({ weather: () => ({ T2M: -20, RH2M: 100, QV2M: 0.64, PS: 100.26 }) });
    expect(Math.abs(mean(rh) - 103.2 / 125.5)).toBeLessThan(0.01);
  });

  test('has no more diffuse than global sun, and does without diffuse sun in an unknown unit', async () => {
    const weather = await weatherFrom({ sent: (hour) => ({ ALLSKY_SFC_SW_DIFF: hour.ALLSKY_SFC_SW_DWN + 5 }) });
    expect(weather.diffuseRadiation).toEqual(weather.globalRadiation);
    expect((await weatherFrom({ units: { ALLSKY_SFC_SW_DIFF: 'langley' } })).diffuseRadiation).toBeUndefined();
  });

  test('has a short gap filled, and says so', async () => {
    const weather = await weatherFrom({ sent: (_, time) => (at('2015-06-01')(time) ? { T2M: -999 } : {}) });
    expect(Math.min(...weather.temperature)).toBeGreaterThan(-2.1);
    expect(weather.repairs.join()).toMatch(/Filled 25 missing hours.* of temperature/);
  });
});

describe('rain', () => {
  test.each([
    ['per day', 24, 'mm/day', false],
    ['per day but labelled per hour', 24, 'mm/hour', true],
    ['per hour but labelled per day', 1, 'mm/day', true],
  ])('%s comes to the same', async (_, factor, unit, corrected) => {
    const weather = await weatherFrom({ sent: rainTimes(factor), units: { PRECTOTCORR: unit } });
    expect(sum(weather.rain!)).toBeCloseTo(USUAL_RAIN, 6);
    expect(weather.repairs).toEqual(corrected ? [expect.stringContaining('factor of 24')] : []);
  });

  test('of a desert stands, if the daily sums agree', async () => {
    expect(sum((await weatherFrom({ weather: rainTimes(0.04) })).rain!)).toBeCloseTo(0.04 * USUAL_RAIN, 6);
  });

  test('without daily sums is in doubt', async () => {
    const weather = await weatherFrom({ instead: noDailySums });
    expect(weather.rainWarnings).toEqual([expect.stringContaining('2015 could not be checked')]);
  });
});

test.each<[string, Behaviour, RegExp]>([
  ['rain in an unknown unit', { units: { PRECTOTCORR: 'in/hour' } }, /rain in the unknown unit "in\/hour"/],
  ['rain of −99,000', { sent: () => ({ PRECTOTCORR: -99_000 }) }, /rain for 2015 is impossible \(such as -99000\)/],
  ['a week without rain values', { sent: (_, t) => (at('2015-03-0')(t) ? { PRECTOTCORR: -999 } : {}) }, /216 of 8760/],
  ['rain that is twice its daily sums', { sent: rainTimes(2) }, /1464 mm by the hour, but to 732 mm by the day/],
  ['no rain in a wet year', { sent: rainTimes(0) }, /0 mm by the hour/],
  ['absurd rain in both services', { weather: rainTimes(30) }, /21960 mm.*cannot be true/],
  ['unconfirmed floods', { sent: rainTimes(8), instead: noDailySums }, /wrong unit/],
  ['unconfirmed drought in humid air', { sent: rainTimes(1 / 24), instead: noDailySums }, /wrong unit/],
  ['sun that lags', { sent: (_, t) => (t.getUTCMonth() > 8 ? { ALLSKY_SFC_SW_DWN: -999 } : {}) }, /global radiation/],
  ['sun in megajoules', { units: { ALLSKY_SFC_SW_DWN: 'MJ/hr' } }, /unknown unit "MJ\/hr"/],
  ['kelvin labelled as Celsius', { sent: (hour) => ({ T2M: hour.T2M + 273 }) }, /temperature for 2015 is impossible/],
  ['other JSON', { instead: (_, response) => answer(response, 200, { hello: 1 }) }, /unknown form/],
])('a year with %s is refused, and not kept', async (_, behaviour, message) => {
  await mockPower(behaviour);
  const folder = temporaryFolder();
  await expect(attempt(requestFor(), folder).years).rejects.toMatchObject({
    fault: 'bad-data',
    message: expect.stringMatching(message),
  });
  expect(planDownload(folder, requestFor()).kept).toEqual([]);
});

describe('trying again', () => {
  const always = (status: number, body: unknown = '<html>Oops', headers = {}): Behaviour => ({
    instead: (_, response) => answer(response, status, body, headers),
  });

  test('outlasts a busy service and a reply that is cut short, and waits as long as it is asked to', async () => {
    const troubles = [always(429, '', { 'Retry-After': '45' }), always(503), always(200, '{"type":"Fea')];
    await mockPower({ instead: (asked, response) => troubles.shift()?.instead!(asked, response) });
    const { years, pauses } = attempt();
    expect(await years).toMatchObject([{ year: 2015, rainCheck: 'confirmed' }]);
    expect(pauses).toEqual([45, 4, 8]);
  });

  const inAnHour = new Date(Date.now() + 3_600_000).toUTCString();
  const missing = { detail: [{ loc: ['query', 'community'], msg: 'Field required' }] };
  test.each<[string, Behaviour, string, RegExp, number[]]>([
    ['a service that stays down', always(500), 'busy', /status 500/, [2, 4, 8, 16]],
    ['a long wait', always(429, '', { 'Retry-After': inAnHour }), 'busy', /again in \d+ minutes/, []],
    ['no network', BROKEN, 'unreachable', /could not be reached/, [2]],
    ['a sign-in page', always(200), 'unreachable', /sign-in page/, [2]],
    ['a refusal', always(422, { header: 'Failed', messages: ['Too long.'] }), 'refused', /422\)\. Too long\./, []],
    ['a refused field', always(422, missing), 'refused', /community: Field required/, []],
  ])('ends at %s', async (_, behaviour, fault, message, expected) => {
    await mockPower(behaviour);
    const { years, pauses } = attempt();
    await expect(years).rejects.toMatchObject({ fault, message: expect.stringMatching(message) });
    expect(pauses).toEqual(expected);
  });

  test('is cancelled in a pause, without another request', async () => {
    const mock = await mockPower(always(429, '', { 'Retry-After': '100' }));
    const user = new AbortController();
    const onProgress = ({ waitSeconds }) => waitSeconds && user.abort();
    const years = downloadYears(temporaryFolder(), requestFor(), { signal: user.signal, onProgress });
    await expect(years).rejects.toMatchObject({ name: 'AbortError' });
    expect(mock.asked).toHaveLength(1);
  });
});

test('finished years outlast a failure, and only a damaged one is asked for twice', async () => {
  const mock = await mockPower({ instead: ({ year }, response) => year === 2017 && answer(response, 503) });
  const [folder, request] = [temporaryFolder(), requestFor(2015, 2017)];
  await expect(attempt(request, folder).years).rejects.toThrow('503');
  expect(planDownload(folder, request).kept).toEqual([2015, 2016]);
  expect(planDownload(folder, { ...request, site: { ...ENSCHEDE, latitude: -52.22 } }).kept).toEqual([]);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  truncateSync(
    join(
      folder,
      files.find((name) => name.endsWith('2016.gz'))!,
    ),
    500,
  );
  mock.behaviour = {};
  expect(await attempt(request, folder).years).toHaveLength(3);
  expect(mock.hourlyYears()).toEqual([2015, 2016, 2016, 2017]);
});

describeShared('real replies of NASA POWER', () => {
  const real = (name: string) => JSON.parse(readFileSync(sharedPath('services', name), 'utf8'));

  test('two days in Jakarta give their published figures, but are no year in UTC', () => {
    const reply = parseReply(real('power-jakarta.json'));
    const keys = keysOf(2023, 'hourly').slice(0, 48);
    const column = (name: keyof typeof HOURLY) => columnOf(reply, name, HOURLY[name], keys).values;
    expect(mean(column('T2M'))).toBeCloseTo(26.43, 2);
    expect(mean(column('RH2M'))).toBeCloseTo(0.8782, 4);
    expect(sum(column('PRECTOTCORR'))).toBeCloseTo(29.82, 2);
    expect(column('ALLSKY_SFC_SW_DWN')[13]).toBe(527.53);
    expect(() => readYear(2023, real('power-jakarta.json'))).toThrow('"LST" instead of UTC');
  });

  test('a refusal is quoted', () => {
    expect(POWER.complaintIn(real('power-error-422.json'))).toMatch(/^A maximum of 20 parameters/);
  });
});
