import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { mean, sum } from '../../../../solver/core/statistics.ts';
import { importWeather, readWeather } from '../../../../src-main/import/weather/read.ts';
import { fromRunningTotal } from '../../../../src-main/import/weather/running-totals.ts';
import { c6b, epwRows, epwText, hourly, PLACE, read, readAll } from './files.ts';
import { fahrenheit, HOURS, SERVICES, table, type Hour } from './services.ts';

const total = (key: 'temperature' | 'rh' | 'rain' | 'sun') => sum(HOURS.map((at) => at[key]));
const doubts = ({ warnings }: { warnings: string[] }) => warnings.filter((text) => !text.startsWith('It covers only'));
const readWith = (heading: string, cell: (at: Hour, row: number) => unknown) =>
  read(
    table(`time;T (°C);RH (%);${heading}`, (at, row) => [at.iso, at.temperature, at.rh, cell(at, row)], ';'),
    'a.csv',
  );

test.each(Object.entries(SERVICES))(
  '%s gives the weather that it was made from, without a doubt',
  async (name, service) => {
    const { text, timeZone, lacks = [] } = service;
    const { weather, problem, readings } = await readAll({ [name]: text });
    if (!weather) throw problem;
    expect(readings[0].figures.meanTemperature_C).toBeCloseTo(total('temperature') / 72, 2);
    expect(mean(weather.rh)).toBeCloseTo(total('rh') / 7200, 2);
    expect(mean(weather.windSpeed!)).toBeCloseTo(5, 3);
    expect(mean(weather.windDirection!)).toBeCloseTo(270, 3);
    expect(sum(weather.rain ?? [])).toBeCloseTo(lacks.includes('rain') ? 0 : total('rain'), 2);
    expect(sum(weather.globalRadiation ?? [])).toBeCloseTo(lacks.includes('globalRadiation') ? 0 : total('sun'), 1);
    expect([weather.year, weather.startHour]).toEqual([2021, 0]);
    expect(weather.place).toEqual(timeZone === undefined ? undefined : { ...PLACE, timeZone });
    expect([...doubts(weather), ...weather.rainWarnings]).toEqual([]);
  },
);

test('NASA POWER stamps the start of the hour in which it rains', async () => {
  expect((await read(SERVICES['power.csv'].text, 'a.csv')).rain!.indexOf(1.5)).toBe(7);
});

describe('units', () => {
  test.each([
    ['Wind (km/h)', 18],
    ['Wind speed km h-1', 18],
    ['wind_speed_10m (mp/h)', 11.185],
    ['windspeedmph', 11.185],
    ['Wind speed [knots, 10 m]', 9.719],
    ['wind speed (0.1 m/s)', 50],
    ['Wind in 1/10 m/s', 50],
    ['Windgeschwindigkeit/km/h', 18],
  ])('%s of %f is 5 m/s', async (heading, value) => {
    expect((await readWith(heading, () => value)).windSpeed![0]).toBeCloseTo(5, 3);
  });

  test.each([
    ['Rain in last hour', 1],
    ['rain_in', 1 / 25.4],
    ['Precipitation (tenths of mm)', 10],
    ['Rain (0.01 in)', 100 / 25.4],
    ['Rain (kg m-2 s-1)', 1 / 3600],
  ])('%s keeps its total', async (heading, perMillimetre) => {
    expect(sum((await readWith(heading, (at) => at.rain * perMillimetre)).rain!)).toBeCloseTo(total('rain'), 6);
  });

  test('an unknown one is asked for, and the answer is taken', async () => {
    const bytes = Buffer.from(table('time,T,RH,Wind (Bft)', (at) => [at.iso, at.temperature, at.rh, 18]));
    const { problem, mappings } = await importWeather([{ name: 'a.csv', bytes }]);
    expect(problem?.message).toMatch(/Wind \(Bft\) is in "Bft", which is no known unit of wind speed/);
    expect(mappings[0]![3]).toMatchObject({ role: 'windSpeed', unknownUnit: 'Bft' });
    const columns = [{ heading: 'Wind (Bft)', role: 'windSpeed' as const, unit: 'km/h' }];
    expect((await importWeather([{ name: 'a.csv', bytes, columns }])).weather!.windSpeed![0]).toBe(5);
  });

  test.each<[string, (celsius: number) => number]>([
    ['°C', (celsius) => celsius],
    ['°F', fahrenheit],
    ['K', (celsius) => celsius + 273.15],
    ['0.1 °C', (celsius) => 10 * celsius],
  ])('the dew point shows an unlabelled temperature to be in %s', async (_, from) => {
    const weather = await read(
      table('time,Temp,Dew,RH', (at) => [at.iso, from(at.temperature), from(at.dew), at.rh]),
      'a.csv',
    );
    expect(weather.temperature[0]).toBeCloseTo(HOURS[1].temperature, 6);
    expect(doubts(weather)).toEqual([]);
  });

  test('without it, air too humid for °C is read in °F, and its wind in mph, with warnings', async () => {
    const weather = await read(
      table('time,Temp,RH,Wind', (at) => [at.iso, fahrenheit(at.temperature), at.rh, 10]),
      'a.csv',
    );
    expect([weather.temperature[0], weather.windSpeed![0]]).toEqual([
      expect.closeTo(HOURS[1].temperature),
      expect.closeTo(4.47),
    ]);
    expect(doubts(weather)).toEqual([
      expect.stringMatching(/"Temp" states no unit.*°F/),
      expect.stringMatching(/"Wind" .*mph/),
    ]);
  });

  test.each<[string, (at: Hour) => number, RegExp]>([
    ['Wind', () => 17, /so strong a wind is rare, and it may be km\/h/],
    ['Wind', () => 6, /"Wind" states no unit. It is read in m\/s, but it may be km\/h/],
    ['Global radiation', (at) => 3600 * at.sun, /impossible values in the column "Global radiation" \(line 10/],
    ['Global radiation', (at) => at.sun / 1000, /never reaches 10 W/],
    ['Dew point (°C)', (at) => at.dew - 8, /humidity and dew point disagree in 72 of 72 rows/],
  ])('values of %s that do not fit are warned of (%#)', async (heading, cell, warning) => {
    expect(doubts(await readWith(heading, cell))).toContainEqual(expect.stringMatching(warning));
  });
});

test.each([
  'windgust',
  'WindGust (m/s)',
  'Windböen',
  'Wind (gust)',
  'precipprob',
  'Rain (%)',
  'Humidity (g/m³)',
  'Window',
  'Soil temperature',
  'Temp source',
])('%s is no part of the weather', async (heading) => {
  const { mappings } = await readAll({
    'a.csv': table(`time,${heading},T,RH`, (at) => [at.iso, 3, at.temperature, at.rh]),
  });
  expect(mappings[0]!.map(({ role }) => role)).toEqual(['date', undefined, 'temperature', 'rh']);
});

test('the temperature of a humidity sensor is no humidity', async () => {
  const { mappings } = await readAll({
    'a.csv': table('time,Humidity probe (°C),Humidity probe (%)', (at) => [at.iso, at.temperature, at.rh]),
  });
  expect(mappings[0]!.map(({ role }) => role)).toEqual(['date', 'temperature', 'rh']);
});

test('a day’s sun keeps its sum and its date, and shines by day', async () => {
  const rows = [1, 2, 3, 4].map((day) => `2021-06-0${day},15,70,${day === 2 ? 28.8 : 7.2}`);
  const text = ['Latitude: 50° N, Longitude: 10° E', 'date,T,RH,Global radiation (MJ/m²)', ...rows].join('\n');
  const second = (await read(text, 'a.csv')).globalRadiation!.subarray(24, 48);
  expect([sum(second), second[0]]).toEqual([expect.closeTo(8000, 6), 0]);
});

test('a total that is reset daily gives its amounts, and a day’s rain spread over its hours is no such total', () => {
  const hours = Float64Array.from(HOURS.keys());
  const totals = hours.map((hour) => sum(HOURS.slice(hour - (hour % 24), hour + 1).map(({ sun }) => sun)));
  expect([...fromRunningTotal(hours, totals)!]).toEqual(HOURS.map(({ sun }) => sun));
  expect(
    fromRunningTotal(
      hours,
      hours.map((hour) => [2, 1, 3][Math.floor(hour / 24)]),
    ),
  ).toBeUndefined();
});

test.each([
  ["Lat: 33°54'S Lon: 70.5 W", -33.9, -70.5],
  ['Latitude;-33,9\nLongitude;289,5', -33.9, -70.5],
  ['Latitude;(33,9)\nLongitude;70,5-', -33.9, -70.5],
])('the place is read from %j', async (head, latitude, longitude) => {
  const { place } = await read(
    table(`${head}\ntime;T;RH`, (at) => [at.iso, 5, 80], ';'),
    'a.csv',
  );
  expect(place).toMatchObject({ latitude, longitude });
});

test.each(['(1.2),(1)', '1.2-,1-'])('a longitude and a zone written as %s are negative', async (cells) => {
  const text = epwText(epwRows(48)).replace(/^.*/, `LOCATION,Town,-,GBR,Test,0,50,${cells},200`);
  const [longitude, zone] = cells.split(',');
  const head = `Latitude;50\nLongitude;${longitude}\nTime zone;${zone}\ntime;T;RH`;
  for (const weather of [
    await read(text),
    await read(
      table(head, (at) => [at.iso, 5, 80], ';'),
      'a.csv',
    ),
  ])
    expect(weather.place).toEqual({ latitude: 50, longitude: -1.2, timeZone: -1 });
});

test.each([
  'Town,-,DEU,Test,0,50,10,1,200,Cfb',
  'Town,-,DEU,Test,0,50,10,1,200,5,A',
  'Town, Old,-,DEU,Test,0,50,10,1,200',
])('an EPW file at %s keeps its place', async (location) => {
  expect((await read(epwText(epwRows(48)).replace(/^.*/, `LOCATION,${location}`))).place).toEqual(PLACE);
});

test('an EPW file’s humidity of zero comes from the dew point, and a wrong sign of its longitude is warned of', async () => {
  const rows = epwRows(72).map((row, index) => (index === 30 ? row.with(7, HOURS[30].dew).with(8, 0) : row));
  const weather = await read(epwText(rows).replace('10.00', '-40.00'));
  expect(weather.rh[30]).toBeCloseTo(HOURS[30].rh / 100, 2);
  expect(weather.repairs.join()).toMatch(/0 % as missing in 1 row, the first on 2 Jan 2021, 07:00/);
  expect(weather.warnings).toContainEqual(expect.stringMatching(/daylight is 3 hours off/));
});

test('rain in steps of 2.54 mm is warned of', async () => {
  const { rainWarnings } = await readWith('Rain (mm)', (_, row) => [0, 3, 5, 0, 8, 13][row] ?? 0);
  expect(rainWarnings).toEqual([expect.stringMatching(/ten times too high/)]);
});

test('a test reference year of 2010 has its sun and its place', async () => {
  const head = "Lage: 50°00'N <- B.  10°00'O <- L.\nRG IS MM DD HH N WR WG t p x RF W B D IK A E IL\n***";
  const weather = await read(
    table(head, (at) => [4, 1, 1, at.day, at.hour + 1, 7, 230, 5, 3, 1000, 2, 90, -1, at.sun, 0, 1, 300, -300, 9], ' '),
    'a.dat',
  );
  expect([weather.place, sum(weather.skyRadiation!)]).toEqual([PLACE, 72 * 300]);
});

test('a C6B file gives its place and series, and says when it is cut short', async () => {
  const weather = await readWeather(c6b(48), 'a.c6b');
  expect(weather).toMatchObject({ name: 'Town', place: PLACE, startHour: 0 });
  expect([...weather.temperature]).toEqual(hourly(48).map(({ temperature }) => temperature));
  expect([weather.rh[0], weather.windSpeed![0], sum(weather.rain!)]).toEqual([expect.closeTo(0.7, 9), 4, 4.5]);
  await expect(readWeather(c6b(48).subarray(0, 900), 'a.c6b')).rejects.toThrow(/cut short/);
});

test('a workbook’s readings are found behind a longer sheet of notes', async () => {
  const notes = Array.from({ length: 200 }, (_, row) => ['Note', row, row]);
  const data = [['Time', 'T', 'RH'], ...HOURS.map((at) => [at.iso, at.temperature, at.rh])];
  const bytes = await writeXlsx([
    { sheet: 'Notes', data: notes },
    { sheet: 'Data', data },
  ]).toBuffer();
  expect((await readWeather(bytes, 'a.xlsx')).temperature).toHaveLength(71);
});

test.each([
  [
    'a.csv',
    table('STN,date,T,RH', (at, row) => [row % 2, HOURS[row >> 1].iso, at.temperature, at.rh]),
    /several stations.*0 and 1/,
  ],
  ['a.csv', 'PARAMETER,YEAR,JAN,FEB\nT2M,2020,1,2', /NASA POWER monthly.*Export the hourly/],
  ['a.nc', 'CDF\x01\0\0', /NetCDF.*CSV/],
  ['a.hobo', 'HOBO\0\0', /logger’s own file.*CSV/],
  ['a.json', '{"layers": 3}', /neither weather saved by Dewline nor/],
])('%s is refused with what to do (%#)', (name, text, message) => expect(read(text, name)).rejects.toThrow(message));
