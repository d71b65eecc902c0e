import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { sum } from '../../../../solver/core/statistics.ts';
import { importWeather, readWeather } from '../../../../src-main/import/weather/read.ts';
import { hourly, PLACE, read, readAll } from './files.ts';

const HOURS = hourly(72);
const TEMPERATURES = HOURS.map(({ temperature }) => temperature);
const two = (value: number) => String(value).padStart(2, '0');

test('WAC: direct and diffuse make global, and a wrong count of rows is reported', async () => {
  const header = [
    'WUFI®_WAC_02',
    '10\tLine Offset',
    'Town',
    '',
    '10\tLongitude',
    '50\tLatitude',
    '0\tHeight',
    '1\tTime Zone',
  ];
  const counts = ['1\tTime Step', '99\tNumber of DataLines', '5\tNumber of DataColumns', 'TA\tHREL\tISDH\tISD\tRN'];
  const rows = HOURS.map(({ temperature, rh, sun, rain }) =>
    [temperature, rh / 100, sun / 2, sun / 2, rain].join('\t'),
  );
  const weather = await read([...header, ...counts, ...rows].join('\n'), 'town.WAC');
  expect(weather).toMatchObject({ name: 'Town', place: PLACE, repairs: [expect.stringContaining('states 99')] });
  expect([...weather.temperature]).toEqual(TEMPERATURES);
  expect([...weather.globalRadiation!]).toEqual(HOURS.map(({ sun }) => sun));
});

test('TRY: the grid point at the origin of the projection lies at 52° N, 10° E', async () => {
  const rows = HOURS.map(
    (at) =>
      `4000000 2800000 ${at.month} ${at.day} ${at.hour + 1} ${at.temperature}  999 999 2.0 9 3.0 ${at.rh} 0 ${at.sun} 300 -320 1`,
  );
  const weather = await read(
    ['Art des TRY : Test', '  RW HW MM DD HH t p WR WG N x RF B D A E IL', '***', ...rows].join('\n'),
    'try.dat',
  );
  expect(weather.place).toEqual({ latitude: 52, longitude: 10, timeZone: 1 });
  expect([...weather.temperature]).toEqual(TEMPERATURES);
  expect([weather.rain, weather.windDirection]).toEqual([undefined, undefined]);
});

describe('CCD', () => {
  const ccd = (keyword: string, value: (at: (typeof HOURS)[number]) => number) =>
    ['# A comment', keyword, ...HOURS.map((at) => `${at.day - 1}\t${at.hour}:00:00  ${value(at)}`)].join('\n');
  const files = {
    'town-temperature.ccd': ccd('TEMPER K', ({ temperature }) => temperature + 273.15),
    'town-humidity.ccd': ccd('RelativeHumidity %', ({ rh }) => rh),
    'town-rain.ccd': ccd('HORRAIN l/m2h', ({ rain }) => rain),
  };

  test('several files make one climate', async () => {
    const { weather } = await readAll(files, { place: PLACE });
    expect(weather).toMatchObject({ name: 'town', place: PLACE, startHour: 0 });
    expect(weather!.temperature[0]).toBeCloseTo(TEMPERATURES[1], 9);
    expect([weather!.rh[0], sum(weather!.rain!)]).toEqual([0.71, 6]);
  });

  test.each(['VAPPRES', 'VAPPRESS', 'VaporPressure'])('%s gives the humidity', async (keyword) => {
    const { weather } = await readAll({
      't.ccd': ccd('TEMPER C', () => 0),
      'p.ccd': ccd(`${keyword} Pa`, () => 305.25),
    });
    expect(weather!.rh[0]).toBeCloseTo(0.5, 6);
  });

  test('one alone says what it lacks, and an unknown unit is refused', async () => {
    await expect(read(files['town-temperature.ccd'], 't.ccd')).rejects.toThrow(/no humidity/);
    await expect(
      read(
        ccd('TEMPER R', () => 500),
        't.ccd',
      ),
    ).rejects.toThrow(/line 2: the unit is "R"/);
  });
});

describe('tables', () => {
  type Hour = (typeof HOURS)[number];
  const iso = (at: Hour) => `2021-01-${two(at.day)} ${two(at.hour)}:00`;
  const table = (heading: string, time: (at: Hour) => string | number, rows = HOURS) =>
    [`${heading};Temp (°C);RH %`, ...rows.map((at) => `${time(at)};${at.temperature};${at.rh}`)].join('\n');

  test.each<[string, (at: Hour) => string | number]>([
    ['Time', iso],
    ['Datum', (at) => `${at.day}.1.21 ${at.hour}:00:00`],
    ['Date', (at) => `${two(at.day)}/01/2021 ${two(at.hour)}:00`],
    ['Date Time', (at) => `1/${at.day}/2021 ${at.hour % 12 || 12}:00 ${at.hour < 12 ? 'AM' : 'PM'}`],
    ['When', (at) => `${at.day} Jan 2021, ${at.hour}:00`],
    ['MESS_DATUM', (at) => `202101${two(at.day)}${two(at.hour)}`],
    ['Date', (at) => 44_196 + at.day + at.hour / 24],
    ['timestamp', (at) => Date.UTC(2021, 0, at.day, at.hour) / 1000],
    ['Date;Time', (at) => iso(at).replace(' ', ';')],
    ['Year;MM;DD;HH', (at) => `2021;1;${at.day};${at.hour}`],
    ['Logger 7\n\nExported today\nTime', iso],
  ])('times under %j', async (heading, time) => {
    const weather = await read(table(heading, time), 'log.csv');
    expect([weather.year, weather.startHour, weather.repairs]).toEqual([2021, 0, []]);
    expect([...weather.temperature]).toEqual(TEMPERATURES.slice(1));
  });

  test('stamps that follow daylight saving come to one clock', async () => {
    const stamp = (at: Hour) =>
      at.hour < 12 || at.hour > 22 ? `${iso(at)}+01:00` : `${iso({ ...at, hour: at.hour + 1 })}+02:00`;
    expect([...(await read(table('Time', stamp), 'log.csv')).temperature]).toEqual(TEMPERATURES.slice(1));
  });

  test('a date that reads both ways is refused until its order is given', async () => {
    const files = { 'log.csv': table('Time', (at) => `02/03/2021 ${at.hour}:00`, HOURS.slice(0, 24)) };
    expect((await readAll(files)).problem?.message).toMatch(/"02\/03\/2021 0:00" may have its day or its month first/);
    expect((await readAll(files, { dateOrder: 'month-first' })).weather?.startHour).toBe(33 * 24);
  });

  test('units come from headings, and a choice takes the place of a guess', async () => {
    const rows = HOURS.map((at) => `${iso(at)},68,50,50,36,0.01`);
    const bytes = Buffer.from(['time,Temp in (F),Temp out (F),Humidity,Wind (km/h),Rain (in)', ...rows].join('\n'));
    const guessed = await importWeather([{ name: 'station.csv', bytes }]);
    expect(guessed.mappings[0]!.map(({ unit }) => unit)).toEqual([
      undefined,
      '°F',
      undefined,
      '%',
      'km/h',
      'in per row',
    ]);
    expect([guessed.weather!.temperature[0], guessed.weather!.windSpeed![0], guessed.weather!.rain![0]]).toEqual([
      20, 10, 0.254,
    ]);
    expect(guessed.weather!.warnings[0]).toMatch(/from Temp in \(F\), not from Temp out/);
    const chosen = await importWeather([
      { name: 'station.csv', bytes, columns: [{ heading: 'Temp out (F)', role: 'temperature' }] },
    ]);
    expect(chosen.weather!.temperature[0]).toBe(10);
  });

  test('a workbook with real dates reads like its CSV', async () => {
    const rows = HOURS.map((at) => [
      { value: new Date(Date.UTC(2021, 0, at.day, at.hour)), format: 'dd/mm/yyyy hh:mm' },
      at.temperature,
      at.rh,
    ]);
    const weather = await readWeather(await writeXlsx([['Time', 'T', 'RH'], ...rows]).toBuffer(), 'log.xlsx');
    expect([weather.year, ...weather.temperature]).toEqual([2021, ...TEMPERATURES.slice(1)]);
  });

  test('a whole year stamped 0 to 23 repeats, and keeps its rain', async () => {
    const rows = hourly(8760).map((at) => [at.month, at.day, at.hour, at.temperature, at.rh, 0.125].join(';'));
    const weather = await read(['MOIS;JOUR;HEURE;T2m;Hur;RR', ...rows].join('\n'), 'year.csv');
    expect([weather.rh.length, weather.temperature[8759], sum(weather.rain!), weather.repairs]).toEqual([
      8760,
      TEMPERATURES[0],
      1095,
      [],
    ]);
  });

  test('a notation that cannot be read is refused rather than taken for gaps', async () => {
    const text = table('Time', iso).replace(/;-([\d.]+)/g, ';($1)');
    await expect(read(text, 'log.csv')).rejects.toThrow(/line 2: "\(2.5\)" must be a plain number/);
  });

  test('one wrong year is refused rather than filled', async () => {
    await expect(read(table('Time', iso).replace('2021-01-03 23', '2031-07-03 23'), 'log.csv')).rejects.toThrow(
      /wrong date/,
    );
  });
});
