import { expect, test } from 'vitest';
import { sum } from '../../../../solver/core/statistics.ts';
import { weatherFileText } from '../../../../src-main/export/weather-file.ts';
import { readWeather } from '../../../../src-main/import/weather/read.ts';
import { epwRows, epwText, hourly, PLACE, read } from './files.ts';

const [TEMPERATURE, DEW_POINT, RH, WIND_DIRECTION, RAIN] = [6, 7, 8, 20, 33];
const changed = (change: (row: (string | number)[], index: number) => unknown, rows = epwRows()) => {
  rows.forEach(change);
  return read(epwText(rows));
};
const clean = await read(epwText());

test('a clean year is read as it stands, with nothing to report', () => {
  expect(clean).toMatchObject({ name: 'Bad Müsterstadt', place: PLACE, year: 2021, startHour: 0 });
  expect([...clean.temperature]).toEqual(hourly(8760).map(({ temperature }) => temperature));
  expect([sum(clean.rain!), clean.windDirection![0], clean.rh[1]]).toEqual([657, 250, 0.71]);
  expect([...clean.repairs, ...clean.warnings, ...clean.rainWarnings]).toEqual([]);
});

test.each<[string, (text: string) => Buffer]>([
  ['as UTF-16', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['in a legacy code page', (text) => Buffer.from(text, 'latin1')],
  [
    'with semicolons and decimal commas',
    (text) => Buffer.from(text.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2')),
  ],
  [
    'with padded and empty rows',
    (text) => Buffer.from(`,,,\n${text.replace(/^(LOC|COM|DATA).*$/gm, '$&,,,,,')}\n,,,\n`),
  ],
  ['with each row in one cell', (text) => Buffer.from(text.replaceAll('"', '""').replace(/^.*$/gm, '"$&";;'))],
])('saved again %s, it reads the same', async (_, save) => {
  expect(weatherFileText(await readWeather(save(epwText()), 'test.epw')) === weatherFileText(clean)).toBe(true);
});

test('saved weather reads back exactly', async () => {
  const weather = await read(epwText(epwRows(100, 1)));
  expect(await read(weatherFileText(weather), 'any.weather.json')).toEqual(weather);
  await expect(read(weatherFileText(weather).replace('"rh": [', '"rh": [70,'))).rejects.toThrow(/one number for every/);
});

test('a typical year ignores the years that its months come from', async () => {
  const weather = await changed((row) => (row[0] = 1980 + ((7 * Number(row[1])) % 12)));
  expect([weather.year, weather.temperature.length, weather.repairs]).toEqual([undefined, 8760, []]);
});

test('a leap day is left out', async () => {
  const rows = epwRows();
  rows.splice(59 * 24, 0, ...rows.slice(0, 24).map((row) => row.with(1, 2).with(2, 29)));
  const weather = await read(epwText(rows));
  expect([...weather.temperature]).toEqual([...clean.temperature]);
  expect(weather.repairs).toEqual([expect.stringContaining('29 February (24 rows)')]);
});

test('half-hour rows keep the rain and do not double the sun', async () => {
  const halves = epwRows(240).flatMap((row) =>
    [30, 60].map((minute) => row.with(4, minute).with(RAIN, Number(row[RAIN]) / 2)),
  );
  const weather = await read(epwText(halves));
  expect([...weather.rain!]).toEqual([...clean.rain!.subarray(0, 240)]);
  expect([...weather.globalRadiation!]).toEqual([...clean.globalRadiation!.subarray(0, 240)]);
  expect(weather.repairs.join()).toMatch(/30 minutes apart/);
});

test('a long gap keeps the daily cycle, and is reported', async () => {
  const weather = await read(epwText(epwRows().toSpliced(4000, 100)));
  const misses = weather.temperature.map((value, row) => Math.abs(value - clean.temperature[row]));
  expect(Math.max(...misses)).toBeLessThan(0.15);
  expect(weather.repairs.join()).toMatch(/Filled 100 missing hours .* of temperature.*100 hours without a rain value/);
  expect(weather.warnings.join()).toMatch(/filled in rather than measured/);
});

test('missing-value codes, short rows, repeated rows and humidity above 100 % are each mended and reported', async () => {
  const rows = epwRows(240);
  rows[10][TEMPERATURE] = 99.9;
  rows[20][RH] = 105;
  rows[30].length = 9;
  rows[40] = rows[40].with(RH, 999).with(DEW_POINT, rows[40][TEMPERATURE]);
  [350, 999, 10].forEach((degrees, step) => (rows[50 + step][WIND_DIRECTION] = degrees));
  const weather = await read(epwText([...rows, rows[5], ['end']]));
  expect(weather.temperature[10]).toBeCloseTo((clean.temperature[9] + clean.temperature[11]) / 2, 9);
  expect([weather.rh[20], weather.rh[40], weather.windDirection![51]]).toEqual([1, 1, 0]);
  for (const repair of [
    /1 short row.*line 34/,
    /above 100 %/,
    /from the dew point/,
    /duplicate time/,
    /"end"/,
    /hour .* of temperature/,
  ]) {
    expect(weather.repairs).toContainEqual(expect.stringMatching(repair));
  }
});

test.each<[string, (depth: number, row: number) => number, RegExp]>([
  ['all zero', () => 0, /zero throughout.*too dry/],
  ['mostly missing', (depth, row) => (row < 800 ? depth : 999), /missing in 7960 of 8760 hours/],
  ['absurd', (depth) => 10 * depth, /6570 mm a year.*implausibly high/],
  ['in the wrong unit', (depth) => depth / 1000, /Check the unit/],
])('rain that is %s warns', async (_, change, warning) => {
  const weather = await changed((row, index) => (row[RAIN] = change(Number(row[RAIN]), index)));
  expect(weather.rainWarnings).toEqual([expect.stringMatching(warning)]);
});

test.each([1, -0.5, 6])('radiation that is stamped %f h off moves the sun', async (delay) => {
  expect((await read(epwText(epwRows(2000, delay)))).sunDelayHours).toBe(delay);
});

test('direct radiation that was written for the ground, not for the sun, warns', async () => {
  const weather = await changed((row) => row.fill(Number(row[13]) / 2, 14, 16), epwRows(240));
  expect(weather.warnings).toContainEqual(expect.stringMatching(/add up to \d\d % of its global/));
});

test('a file without temperatures is refused', async () => {
  await expect(changed((row) => (row[TEMPERATURE] = 99.9), epwRows(48))).rejects.toThrow(/no temperature/);
});
