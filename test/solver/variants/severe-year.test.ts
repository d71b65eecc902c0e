import { expect, test } from 'vitest';
import { singleYear } from '../../../solver/climate/reanalysis.ts';
import { findSevereYear, rankYears } from '../../../solver/variants/severe-year.ts';
import { inputWith, weatherWith } from '../climate/weathers.ts';

const YEAR = 8760;
const byYear =
  (...values: number[]) =>
  (row: number) =>
    values[Math.floor(row / YEAR)];

/** 2015 is dry. In 2016 the rain comes from the east, and in 2017 half as much from the west. */
const series = weatherWith(
  {
    temperature: 15,
    rh: 0.6,
    windSpeed: 4,
    windDirection: byYear(270, 90, 270),
    rain: (row) => ((row % YEAR) % 240 < 10 ? byYear(0, 2, 1)(row) : 0),
  },
  { year: 2015 },
  3 * YEAR,
);

function wallFacing(azimuth: number) {
  const input = inputWith(weatherWith(), { name: 'Brick', outside: { azimuth } });
  input.case.materials.brick.liquidDiffusivity = 1e-9;
  return input;
}

test('the most severe year is that of the wall, not the wettest on the ground', () => {
  const [west, east] = [270, 90].map((azimuth) => findSevereYear(wallFacing(azimuth), series)!);
  expect([west.year, east.year]).toEqual([2017, 2016]);
  expect(west.tried.map(({ rain }) => rain)).toEqual([0, 740, 370]);
  expect(west.tried[2].faceRain).toBeCloseTo(0.049 * 4 * 370, 6);
  expect(west.tried[1].peakWater).toBeCloseTo(west.tried[0].peakWater, 3);
  expect(west.reason).toMatch(/^2017 was the most severe year of 2015–2017 for the wall “Brick”, facing west/);
});

test('it can be cancelled', () => {
  expect(findSevereYear(wallFacing(270), series, () => 'cancel')).toBeUndefined();
});

test('a single year has its own hours, name and reason', () => {
  const single = singleYear(series, 'Bergen', 2016, 'It was the worst');
  expect(single).toMatchObject({ year: 2016, name: 'Bergen, 2016 (reanalysis)', source: 'A test. It was the worst' });
  expect(single.rain).toEqual(series.rain!.slice(YEAR, 2 * YEAR));
  expect(() => singleYear(series, 'Bergen', 2018, '')).toThrow('does not include 2018');
});

const verdict = (id: string, value: number, limit: number, more = {}) => ({
  ...{ id, value, limit, bound: 'at-most', status: value > limit ? 'fail' : 'pass', advisory: false },
  ...more,
});
const ranked = (...years: [peakWater: number, ...verdicts: object[]][]) =>
  rankYears(years.map(([peakWater, ...verdicts], at) => ({ year: 2015 + at, peakWater, verdicts })) as never);

test('a failure outranks a wetter wall, and neither drying nor an advisory verdict counts', () => {
  const others = (size: number) => [verdict('drying', size, 1), verdict('glaser-monthly', size, 1, { advisory: true })];
  const ranking = ranked(
    [9, verdict('mould', 2.9, 3), verdict('frost', 0, 10), ...others(50)],
    [5, verdict('mould', 1, 3), verdict('frost', 11, 10), ...others(0)],
  );
  expect(ranking).toMatchObject({ year: 2016, byWater: false, tried: [{ verdict: { id: 'frost' } }, {}] });
});

test('among years at the same ceiling of mould, the wettest wall decides', () => {
  const ranking = ranked([5, verdict('mould', 3.5, 3)], [7, verdict('mould', 3.49, 3)], [9, verdict('mould', 3.1, 3)]);
  expect(ranking).toMatchObject({ year: 2016, byWater: true });
});
