import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { builtinPlace, otherPlaceWarnings, builtinWeather } from '../../../solver/climate/builtin.ts';
import { generateWeather } from '../../../solver/climate/generator/generate.ts';
import { deviation, inMonth, MONTHS } from '../../../solver/climate/generator/series.ts';
import { skyGain } from '../../../solver/climate/long-wave.ts';
import { PLACES } from '../../../solver/climate/places.ts';
import type { Weather } from '../../../solver/climate/weather.ts';
import { mean, sum } from '../../../solver/core/statistics.ts';
import { saturationPressureOverWater } from '../../../solver/physics/humid-air.ts';
import { weatherFileText } from '../../../src-main/export/weather-file.ts';
import { readSavedWeather } from '../../../src-main/import/weather/saved.ts';
import { loadsWith } from './weathers.ts';

const near = (value: number, wanted: number, within: number, what: string) =>
  expect.soft(Math.abs(value - wanted), what).toBeLessThanOrEqual(within);

test.each(PLACES)('$name has its monthly figures, and only values that can occur', (place) => {
  const weather = builtinWeather(place.name);
  expect(() => readSavedWeather(weatherFileText(weather), 'ranges')).not.toThrow();
  for (const month of MONTHS) {
    const [celsius, rh, wind] = [weather.temperature, weather.rh, weather.windSpeed!].map((year) =>
      inMonth(year, month),
    );
    const days = Array.from({ length: celsius.length / 24 }, (_, day) => celsius.subarray(24 * day, 24 * day + 24));
    const pressure = mean(rh.map((share, hour) => share * saturationPressureOverWater(celsius[hour])));
    const range = mean(days.map((day) => Math.max(...day) - Math.min(...day)));
    near(mean(celsius), place.temperature[month], 0.02, `temperature ${month}`);
    near(deviation(Float64Array.from(days, mean)) / place.dailyDeviation[month], 1, 0.05, `deviation ${month}`);
    near(range / place.dailyRange[month], 1, 0.05, `range ${month}`);
    near(pressure / place.vapourPressure[month], 1, 0.005, `vapour ${month}`);
    near(24 * mean(inMonth(weather.globalRadiation!, month)), place.dailySun[month], 1e-6, `sun ${month}`);
    near(mean(wind), place.windSpeed[month], 1e-6, `wind ${month}`);
    if (!place.rain) continue;
    const [rain, direction] = [inMonth(weather.rain!, month), inMonth(weather.windDirection!, month)];
    near(sum(rain), place.rain.total[month], 1e-6, `rain ${month}`);
    near(rain.filter((depth) => depth > 0).length, place.rain.hours[month], 0, `wet hours ${month}`);
    near(rain.filter((depth) => depth >= 0.5).length, place.rain.heavyHours[month], 0, `heavy hours ${month}`);
    if (sum(rain) < 5) continue;
    const driven = rain.map((depth, hour) => depth * wind[hour]);
    near(sum(driven) / sum(rain) / place.rain.windSpeed[month], 1, 0.02, `wind in rain ${month}`);
    const turn = (hour: number) => ((direction[hour] - place.rain!.windDirection[month]) * Math.PI) / 180;
    const along = sum(driven.map((weight, hour) => weight * Math.cos(turn(hour)))) / sum(driven);
    near(along, place.rain.steadiness[month], 0.05, `steadiness ${month}`);
  }
});

test('the same place always gives the same year', () => {
  expect(weatherFileText(generateWeather(builtinPlace('London')))).toBe(weatherFileText(builtinWeather('London')));
});

test('rain comes in spells, with damp air', () => {
  const { rain, rh } = builtinWeather('Hamburg');
  const wet = [...rain!.keys()].filter((hour) => rain![hour] > 0);
  expect(wet.filter((hour) => rain![hour + 1] > 0).length / wet.length).toBeGreaterThan(0.7);
  expect(mean(wet.map((hour) => rh[hour]))).toBeGreaterThan(mean(rh) + 0.05);
});

test('names are matched forgivingly, and an unknown one gets the nearest', () => {
  for (const name of ['builtin:São Luís', 'sao-luis', 'Builtin:SAOLUIS', 'Sao Luis, Brazil']) {
    expect(builtinPlace(name).name).toBe('Sao Luis');
  }
  expect(builtinPlace('Helsinki (offshore lighthouse)').name).toBe('Helsinki');
  expect(otherPlaceWarnings('builtin:London (Ontario)')).toEqual([expect.stringContaining('London, United Kingdom')]);
  for (const name of ['London', 'London (generated)', 'London (United Kingdom)', 'Rochester (Minnesota)'])
    expect(otherPlaceWarnings(`builtin:${name}`), name).toEqual([]);
  expect(() => builtinPlace('builtin:Berln')).toThrow(/Did you mean "Berlin"/);
  expect(() => builtinPlace('constructor')).toThrow(/no built-in weather/);
});

test('a run is told that its weather is generated, and where its rain is borrowed', () => {
  expect(loadsWith(builtinWeather('London')).warnings).toEqual([expect.stringContaining('generated')]);
  expect(loadsWith(builtinWeather('Denver')).warnings.join()).toMatch(/wind direction are borrowed from Rapid City/);
  expect(PLACES.flatMap(({ name }) => builtinWeather(name).rainWarnings)).toEqual([]);
});

const withNormals = PLACES.filter(({ rainNormals }) => rainNormals);

test('every place has rain, from its own year or from normals', () => {
  expect(PLACES).toHaveLength(73);
  expect(PLACES.filter(({ rain, rainNormals }) => !rain === !rainNormals)).toEqual([]);
  const yearly = withNormals.map(({ name }) => [name, Math.round(sum(builtinWeather(name).rain!))]);
  expect(Object.fromEntries(yearly)).toEqual({
    ...{ Lyon: 822, Barcelona: 623, Bologna: 778, Montreal: 1012, Denver: 391, Tampa: 1177 },
    ...{ 'International Falls': 619, Fairbanks: 267, Honolulu: 441 },
  });
});

test.each(withNormals)('$name has its normals, in spells of damp and windy hours', ({ name, rainNormals }) => {
  const { rain, rh, windSpeed, windDirection } = builtinWeather(name) as Required<Weather>;
  for (const month of MONTHS) near(sum(inMonth(rain, month)), rainNormals!.total[month], 1e-6, `rain ${month}`);
  const wet = [...rain.keys()].filter((hour) => rain[hour] > 0);
  near(sum(rain) / wet.length, 0.6, 0.3, 'mm in a wet hour');
  near(sum(rain.map((depth, hour) => depth * windSpeed[hour])) / sum(rain) / mean(windSpeed), 1.3, 0.02, 'wind');
  expect(wet.filter((hour) => rain[hour + 1] > 0).length / wet.length).toBeGreaterThan(0.7);
  expect(mean(wet.map((hour) => rh[hour]))).toBeGreaterThan(mean(rh) + 0.05);
  expect(windDirection).toHaveLength(8760);
});

test('the 52 places of release 1.0.0 keep their air, wind, sun and own rain, hour by hour', () => {
  const hash = createHash('sha256');
  for (const place of PLACES.slice(0, 52)) {
    const { temperature, rh, windSpeed, globalRadiation, rain, windDirection } = builtinWeather(place.name);
    for (const column of [temperature, rh, windSpeed, globalRadiation, ...(place.rain ? [rain, windDirection] : [])])
      hash.update(column!.map((value) => Math.round(value * 1e3) + 0).join());
  }
  expect(hash.digest('hex').slice(0, 12)).toBe('cffa9f09a705');
});

const skyCooling = (name: string) => skyGain(builtinWeather(name), { emissivity: 1, inclination: 0 });

test.each([
  ['Zurich', -58, -50],
  ['Helsinki', -51, -36],
  ['Bordeaux', -59, -60],
  ['Chicago', -65, -51],
  ['Dallas', -62, -63],
  ['Phoenix', -109, -100],
  ['Singapore', -35, -40],
])('the sky over %s cools by %i W/m² over the year, near the %i of a like site', (name, computed, site) => {
  near(mean(skyCooling(name)), computed, 1.5, 'computed independently');
  near(mean(skyCooling(name)), site, 16, 'like site');
});

test('a desert’s winter sky is cold', () => {
  near(mean(inMonth(skyCooling('Phoenix'), 0)), -97, 1.5, 'January');
});
