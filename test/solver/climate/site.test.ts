import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { townsText } from '../../../.config/towns.js';
import { PLACES } from '../../../solver/climate/places.ts';
import { availableYears, eachYear, usualYears } from '../../../solver/climate/reanalysis.ts';
import { distanceBetween, formatCoordinates, nearestTo, parseCoordinates } from '../../../solver/climate/site.ts';
import { Towns } from '../../../solver/climate/towns.ts';

describe('coordinates', () => {
  test.each([
    ['52.22,6.9', 52.22, 6.9],
    [' 52.22  6.9 ', 52.22, 6.9],
    ['52,22 6,9', 52.22, 6.9],
    ['52,22; 6,9', 52.22, 6.9],
    ['52,22, 6,9', 52.22, 6.9],
    ['52,7', 52, 7],
    ['−33.9, +151.2', -33.9, 151.2],
    ['33.9 s 70.6 w', -33.9, -70.6],
    ['N 52.22 W 6.9', 52.22, -6.9],
    ['6.9°E 52.22°N', 52.22, 6.9],
    [`52°13'12"N 6°54′E`, 52.22, 6.9],
    [`-0°30', 6°`, -0.5, 6],
  ])('%s are read', (text, latitude, longitude) => {
    expect(parseCoordinates(text)).toEqual({ latitude, longitude });
  });

  test.each(['151.2, -33.9', '52, 181', '52,22,6', '52 N 6 N', `52°70' 6°`])('%s are refused', (text) => {
    expect(() => parseCoordinates(text)).toThrow(/latitude from -90|two ways/);
  });

  test('read back as they are shown', () => {
    const degrees = (most: number) => fc.integer({ min: -100 * most, max: 100 * most }).map((value) => value / 100);
    const property = fc.property(degrees(90), degrees(180), (latitude, longitude) => {
      expect(parseCoordinates(formatCoordinates({ latitude, longitude }))).toEqual({ latitude, longitude });
    });
    fc.assert(property, { seed: 1 });
  });

  test('lie a great circle apart, also across the date line', () => {
    const at = (latitude: number, longitude: number) => ({ latitude, longitude });
    expect(distanceBetween(at(0, 0), at(90, 40)) / 1000).toBeCloseTo((Math.PI / 2) * 6371, 6);
    expect(distanceBetween(at(0, 179.5), at(0, -179.5)) / 1000).toBeCloseTo((Math.PI / 180) * 6371, 6);
    expect(nearestTo(at(51.75, -1.26), PLACES).place.name).toBe('London');
  });
});

describe('towns', () => {
  let towns: Towns;
  beforeAll(() => void (towns = new Towns(townsText())));

  test.each([
    ['enschede', 'Enschede, Overijssel, Netherlands'],
    ['London', 'London, England, United Kingdom'],
    ['lond', 'London, England, United Kingdom'],
    ['London, Ontario', 'London, Ontario, Canada'],
    ['Paris TX', 'Paris, Texas, United States'],
    ['Portland, Maine, USA', 'Portland, Maine, United States'],
    ['Victoria BC', 'Victoria, British Columbia, Canada'],
    ['York', 'York, England, United Kingdom'],
    ['New York', 'New York City, New York, United States'],
    ['Frankfurt', 'Frankfurt am Main, Hesse, Germany'],
    ['München', 'Munich, Bavaria, Germany'],
    ['Cologne', 'Köln, North Rhine-Westphalia, Germany'],
    ['Duesseldorf', 'Düsseldorf, North Rhine-Westphalia, Germany'],
    ['Tromso', 'Tromsø'],
    ['Lodz', 'Łódź'],
    ['St. Gallen', 'Sankt Gallen'],
    ['Ushuaia', 'Ushuaia'],
  ])('%s finds %s first', (query, expected) => {
    const [{ name, whereabouts }] = towns.find(query);
    expect(`${name}, ${whereabouts}`.slice(0, expected.length)).toBe(expected);
  });

  test('nothing, a country alone or an unknown name finds none', () => {
    for (const query of ['', ' ,', 'Qqqq', 'Enschede, Peru', '(.*']) expect(towns.find(query)).toEqual([]);
  });

  test('typed coordinates stay as they are, beside the nearest town', () => {
    expect(towns.find('52.2215, 6.8937')).toMatchObject([
      { name: '52.22° N, 6.89° E', latitude: 52.2215, whereabouts: expect.stringMatching(/^Enschede/) },
    ]);
  });

  test('lie near the weather stations of the built-in places', () => {
    for (const place of PLACES) {
      const [found] = towns.find(`${place.name} ${place.country}`);
      expect(found && distanceBetween(found, place), place.name).toBeLessThan(60_000);
    }
  });
});

test('a year can be downloaded from the April after it', () => {
  expect(availableYears(new Date('2026-03-31'))).toEqual({ first: 2001, last: 2024 });
  expect(usualYears(new Date('2026-04-01'))).toEqual({ first: 2016, last: 2025 });
  for (const [first, last] of [
    [2000, 2005],
    [2020, 2026],
    [2020, 2019],
  ])
    expect(() => eachYear({ first, last }, new Date('2026-06-01'))).toThrow('within 2001–2025');
});
