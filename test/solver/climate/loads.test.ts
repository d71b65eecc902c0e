import { describe, expect, test } from 'vitest';
import { climateLoads } from '../../../solver/case/climate-loads.ts';
import { resolveCase } from '../../../solver/case/resolve.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { builtinWeather } from '../../../solver/climate/builtin.ts';
import { clearSkyDeficit, estimateSkyRadiation, skyGain } from '../../../solver/climate/long-wave.ts';
import { sunPath } from '../../../solver/climate/sun-position.ts';
import { weatherWarnings } from '../../../solver/climate/weather-warnings.ts';
import { constantSignal, signalAt, type Series } from '../../../solver/core/signal.ts';
import { saturationPressure, saturationPressureOverWater } from '../../../solver/physics/humid-air.ts';
import { inputWith, loadsWith, weatherWith } from './weathers.ts';

const STORM = { rain: 2, windSpeed: 5, windDirection: 240 };

describe('rain', () => {
  const rainOn = (outside: Case['outside'], changes = {}) =>
    signalAt(loadsWith(weatherWith({ ...STORM, ...changes }), { outside }).outside.rain!, 3.5);

  test.each<[Case['outside'], number]>([
    [{ rainFactor: 0.07 }, 0.6062],
    [{}, 0.4244],
    [{ rainExposure: 'severe' }, 0.7 * 0.2 * 5 * Math.cos(Math.PI / 6) * 2],
    [{ rainMethod: { name: 'ashrae160', exposureFactor: 1, depositionFactor: 0.5 } }, 0.866],
    [{ rainMethod: { name: 'iso15927', terrain: 'farmland', height: 6, wallFactor: 0.5 } }, 0.5673],
    [{ inclination: 0 }, 2],
    [{ inclination: 60 }, 2 * 0.5 + 0.4244 * Math.sin(Math.PI / 3)],
  ])('on a face of %j', (outside, expected) => expect(rainOn(outside)).toBeCloseTo(expected, 3));

  test('none falls in the lee, along the wall, in frost or under cover', () => {
    const rains = [rainOn({ azimuth: 90 }), rainOn({ azimuth: 150 }), rainOn({}, { temperature: 0 })];
    expect([...rains, rainOn({ inclination: 0, rainExposure: 'none' }), rainOn({ inclination: 180 })]).toEqual([
      0, 0, 0, 0, 0,
    ]);
  });

  test('two laws at once are refused', () => {
    expect(() => rainOn({ rainFactor: 0.1, rainExposure: 'normal' })).toThrow(/only one of/);
  });

  test('missing rain warns, unless the face takes none from the weather', () => {
    const about = (outside: Case['outside']) =>
      loadsWith(weatherWith(), { outside }).warnings.filter((w) => /rain/.test(w));
    expect(about({})).toEqual([expect.stringMatching(/"Test".*too dry/)]);
    expect(about({ inclination: 0, rainFactor: 0 })).toHaveLength(1);
    expect([{ rain: 0 }, { rainFactor: 0 }, { rainExposure: 'none' as const }].flatMap(about)).toEqual([]);
  });
});

describe('sky and surface', () => {
  test('the estimated sky gives the value that EnergyPlus publishes', () => {
    const rh = saturationPressureOverWater(9.85) / saturationPressureOverWater(19.85);
    expect(estimateSkyRadiation(19.85, rh, 0)).toBeCloseTo(340.3, 1);
  });

  test('a clear sky after Berdahl and Martin gives the values worked by hand', () => {
    expect(clearSkyDeficit(20, 0.5)).toBeCloseTo(96.7, 0);
    expect(clearSkyDeficit(0, 0.8)).toBeCloseTo(96.4, 0);
  });

  test('weather without sky radiation takes its clouds from each day’s sun, where it has sun and a place', () => {
    const place = { latitude: 0, longitude: 0, timeZone: 0 };
    const { up, extraterrestrial } = sunPath(place, 6.5, 90);
    const shares = [1.2, 1, 0.25, 0];
    const globalRadiation = (row: number) =>
      shares[Math.floor((row + 6) / 24)] * 0.75 * extraterrestrial[row] * Math.max(0, up[row]);
    const weather = weatherWith({ temperature: 20, rh: 0.5, globalRadiation }, { place, startHour: 6 }, 90);
    const roof = { emissivity: 1, inclination: 0 };
    const clearness = skyGain(weather, roof).map((gain) => -gain / clearSkyDeficit(20, 0.5));
    const expected = [1, 1, 0.25, 0.25, 0.5].map((share) => expect.closeTo(share, 9));
    expect([0, 41, 42, 65, 66].map((row) => clearness[row])).toEqual(expected);
    expect(weatherWarnings(weather).join()).toMatch(/estimated from each day’s sun/);
    expect(weatherWarnings({ ...weather, place: undefined }).join()).toMatch(/half-covered sky/);
  });

  test.each([
    [{ inclination: 0 }, -59.1],
    [{}, -29.5],
    [{ emissivity: 0 }, 0],
  ])('the sky cools a face of %j', (outside, expected) => {
    const loads = loadsWith(weatherWith({ temperature: 0, skyRadiation: 250 }), { outside });
    expect(signalAt(loads.outside.skyRadiation!, 1)).toBeCloseTo(expected, 1);
  });

  test.each([
    [{ azimuth: 270 }, 12.5],
    [{ azimuth: 90 }, 6.15],
    [{ azimuth: 90, inclination: 5 }, 12.5],
  ])('wind sets the transfer at a face of %j, vapour by convection alone', (outside, convection) => {
    const loads = loadsWith(weatherWith(STORM), { outside: { ...outside, windTransfer: true } }).outside;
    expect(signalAt(loads.heatTransfer!, 1)).toBeCloseTo(convection + 6.5, 9);
    expect(signalAt(loads.vapourTransfer!, 1) / 7e-9).toBeCloseTo(convection, 9);
  });

  test("a station's rh refers to water, and never exceeds saturation over ice", () => {
    const pressure = (rh: number) =>
      signalAt(loadsWith(weatherWith({ temperature: -10, rh })).outside.humidity!.signal, 1);
    expect(pressure(0.8)).toBeCloseTo(0.8 * 285.6, 0);
    expect(pressure(1)).toBe(saturationPressure(-10));
  });
});

describe('time', () => {
  const counting = (about = {}, rows = 8760) => weatherWith({ temperature: (row) => (row + 1) / 1000 }, about, rows);
  const rowAt = (loads: ReturnType<typeof loadsWith>, hours: number) =>
    Math.round(1000 * signalAt(loads.outside.temperature!, hours));

  test('a row holds at the end of its hour, its rain during it, and a year repeats', () => {
    const loads = loadsWith(counting(), { durationHours: 20_000 });
    expect([0, 1, 2, 8760, 8761].map((hours) => rowAt(loads, hours))).toEqual([8760, 1, 2, 8760, 1]);
    const { rain } = loadsWith(weatherWith({ rain: (row) => +(row === 2) }), { outside: { inclination: 0 } }).outside;
    expect([1.9, 2.1, 2.9, 3.1].map((hours) => signalAt(rain!, hours))).toEqual([0, 1, 1, 0]);
  });

  test('a start date enters the weather on that day, and in that year', () => {
    expect(rowAt(loadsWith(counting(), { start: '10-01' }), 1)).toBe(273 * 24 + 1);
    expect(rowAt(loadsWith(counting({ year: 2020 }, 17_520), { start: '2021-01-02' }), 1)).toBe(8760 + 25);
    expect(() => loadsWith(counting(), { start: '02-30' })).toThrow(/start is "02-30"/);
  });

  test('a part year runs as far as it goes, and no further', () => {
    const nineDays = counting({ startHour: 24 }, 216);
    expect(rowAt(loadsWith(nineDays, { durationHours: 216 }), 216)).toBe(216);
    expect(() => loadsWith(nineDays, { durationHours: 217 })).toThrow(/cannot repeat. Shorten the run to 216 hours/);
    expect(() => loadsWith(nineDays, { start: '06-01' })).toThrow(/Choose a start/);
  });

  test('of a year and a half, a longer run repeats the year and says so', () => {
    expect(rowAt(loadsWith(counting({}, 13_000), { durationHours: 13_000 }), 9000)).toBe(9000);
    const loads = loadsWith(counting({}, 13_000), { durationHours: 17_520 });
    expect(rowAt(loads, 9000)).toBe(240);
    expect(loads.warnings.join()).toMatch(/first 8760 hours are used/);
  });

  test('a run of fixed length that leaves whole years of its weather unused says so', () => {
    const fourYears = counting({}, 4 * 8760);
    const about = (changes: Partial<Case>) =>
      resolveCase(inputWith(fourYears, changes)).warnings.filter((warning) => warning.includes('only part'));
    expect(about({ durationHours: 3 * 8760 })).toEqual([expect.stringMatching(/of 3 years .* the 4 years in Test/)]);
    const quiet = [{ durationHours: 8760, untilSettled: true }, { durationHours: 3.5 * 8760 }, { durationHours: 48 }];
    expect(quiet.flatMap(about)).toEqual([]);
  });

  test('all signals share one list of whole hours', () => {
    const { outside, inside } = loadsWith(builtinWeather('London'), { outside: { windTransfer: true } });
    const { humidity, ...others } = outside;
    const signals = [
      ...Object.values(others),
      humidity!.signal,
      inside.temperature,
      inside.humidity!.signal,
    ] as Series[];
    expect(new Set(signals.map(({ hours }) => hours)).size).toBe(1);
    expect(signals[0].hours.every((hour, row) => hour === row)).toBe(true);
  });
});

describe('indoor air', () => {
  function room(inside: Case['inside'], outdoors: Parameters<typeof weatherWith>[0], hours = 100) {
    const { inside: air, warnings } = loadsWith(weatherWith(outdoors), { inside });
    const celsius = signalAt(air.temperature!, hours);
    const humidity = signalAt(air.humidity!.signal, hours);
    return { celsius, rh: air.humidity!.as === 'rh' ? humidity : humidity / saturationPressure(celsius), warnings };
  }

  test.each([
    [-15, 20, 0.3],
    [0, 20, 0.4],
    [15, 22.5, 0.55],
    [25, 25, 0.6],
  ])('EN 15026 follows a daily mean of %i °C, not its hours', (mean, celsius, rh) => {
    const temperature = (row: number) => mean + 8 * Math.sin((Math.PI * row) / 12);
    expect(room({ model: 'en15026-normal' }, { temperature }).celsius).toBeCloseTo(celsius, 9);
    expect(room({ model: 'en15026-normal' }, { temperature }).rh).toBeCloseTo(rh, 9);
    expect(room({ model: 'en15026-high' }, { temperature }).rh).toBeCloseTo(rh + 0.1, 9);
  });

  test('an ISO 13788 class adds its excess, and warns where that would pass saturation', () => {
    expect(room({ model: 'iso13788-class3' }, { temperature: 5 }).rh * saturationPressure(20)).toBeCloseTo(1330, 0);
    const steamy = room({ model: 'iso13788-class5' }, { temperature: 29, rh: 0.9 });
    expect(steamy.rh).toBeCloseTo(1, 9);
    expect(steamy.warnings.join()).toMatch(/capped at 100 %/);
  });

  test('ASHRAE 160 balances moisture, and lets the room run free or cools it', () => {
    const winter = room({ model: 'ashrae160-intermediate' }, { temperature: 0 });
    expect(winter.celsius).toBe(21.1);
    expect(winter.rh * saturationPressure(21.1) - 0.8 * 610.5).toBeCloseTo(514.1, 1);
    expect(room({ model: 'ashrae160-intermediate' }, { temperature: 30 }).rh).toBeCloseTo(0.7, 9);
    expect(room({ model: 'ashrae160-simplified' }, { temperature: 30 }).celsius).toBeCloseTo(32.8, 9);
    const cooled = room(
      { model: 'ashrae160-simplified', settings: { airConditioning: true, warmRh: 0.55 } },
      { temperature: 30 },
    );
    expect([cooled.celsius, cooled.rh]).toEqual([23.9, 0.55]);
  });

  test.each([
    [-10, 21.1, 0.23],
    [0, 21.1, 0.34],
    [30, 23.9, 0.6],
  ])('a North American home at %i °C outdoors has %d °C and an rh of %d', (temperature, celsius, rh) => {
    const air = room({ model: 'north-american-home' }, { temperature });
    expect([air.celsius, air.rh]).toEqual([celsius, expect.closeTo(rh, 1.7)]);
  });

  test('a sine peaks on its warmest day', () => {
    expect(room({ model: 'sine' }, {}, 199.5 * 24)).toMatchObject({ celsius: 22, rh: 0.6 });
    expect(room({ model: 'sine' }, {}, 17 * 24)).toMatchObject({ celsius: 20, rh: 0.4 });
  });

  test('a model follows outdoor signals that the case gives itself', () => {
    const input = inputWith(weatherWith(), { outside: { weather: undefined } });
    const { inside } = climateLoads(input, {
      outside: { temperature: constantSignal(15), humidity: { as: 'rh', signal: constantSignal(0.5) } },
      inside: {},
    });
    expect(inside.temperature).toMatchObject({ values: Float64Array.of(22.5) });
  });

  test('measured air is matched to the run by date', () => {
    const input = inputWith(weatherWith(), { start: '12-31', inside: { model: 'measured', file: 'room.csv' } });
    input.attachments.set(
      'room.csv',
      weatherWith({ temperature: (row) => row / 10 }, { startHour: 8700, year: 2020 }, 200),
    );
    expect(signalAt(resolveCase(input).inside.temperature, 1)).toBeCloseTo(3.6, 9);
  });

  test("another model's setting is refused", () => {
    expect(() => room({ model: 'sine', settings: { volume: 100 } }, {})).toThrow(
      /inside.settings.volume .* coldTemperature/,
    );
  });
});

test('walls share the loads of their weather, unless anything that makes them differs', () => {
  const weather = weatherWith({ rain: 1, windSpeed: 2, temperature: (row) => 1 + (row % 20) });
  const changes: Partial<Case>[] = [
    { outside: { rainFactor: 0.01 } },
    { inside: { model: 'en15026-high' } },
    { start: '03-02' },
  ];
  for (const change of changes) {
    const plain = loadsWith(weather);
    expect(loadsWith(weather, { durationHours: 9000, initial: { rh: 0.5 } })).toBe(plain);
    // `not.toBe` would first compare all their hours.
    expect(loadsWith(weather, change) === plain).toBe(false);
  }
  const rainAtStart = () => signalAt(loadsWith(weather).outside.rain!, 0);
  const before = rainAtStart();
  weather.rain!.fill(2);
  expect(rainAtStart()).toBeCloseTo(2 * before, 12);
});
