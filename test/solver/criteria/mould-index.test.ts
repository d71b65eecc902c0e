import { expect, test } from 'vitest';
import { limitCurves } from '../../../solver/criteria/isopleths.ts';
import { criticalRh, MouldGrowth } from '../../../solver/criteria/mould-index.ts';

const HISTORIES = {
  humid: [2016, 22, () => 0.97],
  cool: [8760, 10, () => 0.9],
  drying: [2016, 22, (hour) => (hour <= 1344 ? 0.97 : 0.5)],
  cycling: [4320, 20, (hour) => ((hour - 1) % 24 < 12 ? 0.95 : 0.6)],
};

function run(model, mouldClass, [hours, celsius, rh]) {
  const humidity = Float64Array.from({ length: hours + 1 }, (_, hour) => rh(hour));
  const temperature = humidity.map(() => celsius);
  return new MouldGrowth({ model, mouldClass, decline: 0.25 }).through({ firstHour: 0, temperature, rh: humidity });
}

// From runs of two public programs: anssilaukkarinen/trh-1 (Finnish) and btus/regcap (ASHRAE 160).
test.each([
  ['finnish', 'very-sensitive', 'humid', 234, 468, 5.5009, 5.5009],
  ['finnish', 'sensitive', 'humid', 405, 1620, 3.6235, 3.6235],
  ['finnish', 'medium-resistant', 'humid', -1, -1, 0.6201, 0.6201],
  ['finnish', 'resistant', 'humid', -1, -1, 0.2778, 0.2778],
  ['ashrae', 'very-sensitive', 'humid', 234, 468, 5.505, 5.505],
  ['ashrae', 'sensitive', 'humid', 465, 1864, 3.2132, 3.2132],
  ['finnish', 'very-sensitive', 'cool', 1132, 2316, 3.7112, 3.7112],
  ['finnish', 'sensitive', 'cool', 1971, -1, 2.6587, 2.6587],
  ['finnish', 'medium-resistant', 'cool', -1, -1, 0.5231, 0.5231],
  ['finnish', 'resistant', 'cool', -1, -1, 0.2127, 0.2127],
  ['ashrae', 'very-sensitive', 'cool', 1132, 2316, 3.7112, 3.7112],
  ['ashrae', 'sensitive', 'cool', 2267, -1, 2.5399, 2.5399],
  ['finnish', 'very-sensitive', 'drying', 234, 468, 5.5009, 5.3909],
  ['finnish', 'sensitive', 'drying', 405, -1, 2.5505, 2.4405],
  ['finnish', 'medium-resistant', 'drying', -1, -1, 0.4136, 0.3036],
  ['finnish', 'resistant', 'drying', -1, -1, 0.1857, 0.0757],
  ['ashrae', 'very-sensitive', 'drying', 234, 468, 5.505, 5.3949],
  ['ashrae', 'sensitive', 'drying', 465, -1, 2.2614, 2.1513],
  ['finnish', 'very-sensitive', 'cycling', 701, 1380, 5.1118, 5.1098],
  ['finnish', 'sensitive', 'cycling', 1274, -1, 2.5046, 2.5026],
  ['finnish', 'medium-resistant', 'cycling', -1, -1, 0.108, 0.106],
  ['finnish', 'resistant', 'cycling', -1, -1, 0.0012, 0],
  ['ashrae', 'very-sensitive', 'cycling', 701, 1380, 5.1118, 5.1099],
  ['ashrae', 'sensitive', 'cycling', 1476, -1, 2.1888, 2.1868],
])('%s, %s, %s', (model, mouldClass, history, reachesOne, reachesThree, highest, last) => {
  const index = run(model, mouldClass, HISTORIES[history]);
  expect(Math.abs(index.findIndex((value) => value >= 1) - reachesOne)).toBeLessThanOrEqual(1);
  expect(Math.abs(index.findIndex((value) => value >= 3) - reachesThree)).toBeLessThanOrEqual(1);
  expect(Math.max(...index)).toBeCloseTo(highest, 2);
  expect(index.at(-1)).toBeCloseTo(last, 2);
});

test('nothing grows in frost, and above 50 °C only by ASHRAE 160', () => {
  const last = (model, celsius) => run(model, 'very-sensitive', [500, celsius, () => 1]).at(-1);
  expect([last('finnish', -2), last('finnish', 0), last('ashrae', -2), last('finnish', 55)]).toEqual([0, 0, 0, 0]);
  expect(last('ashrae', 55)).toBeGreaterThan(1);
});

test('resistant classes never grow below 85 %', () => {
  expect(criticalRh(15, 'resistant')).toBe(0.85);
  expect(criticalRh(7, 'resistant')).toBeCloseTo(0.8501, 4);
  for (const model of ['finnish', 'ashrae'])
    expect(run(model, 'medium-resistant', [2000, 15, () => 0.84]).at(-1)).toBe(0);
});

test('the isopleths are labelled approximate, and the mineral one follows the Passive House fit within 1 %', () => {
  const [, ...isopleths] = limitCurves('sensitive');
  expect(isopleths.map(({ label }) => label.endsWith('(approximate)'))).toEqual([true, true]);
  const mineral = new Map(isopleths[1].points);
  for (const [celsius, rh] of [
    [5, 0.909],
    [10, 0.848],
    [20, 0.797],
  ])
    expect(Math.abs(mineral.get(celsius) - rh)).toBeLessThan(0.01);
});
