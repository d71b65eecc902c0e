import { expect, test } from 'vitest';
import { searchPlaces, stateOf } from '../../../solver/climate/place-search.ts';
import { PLACES } from '../../../solver/climate/places.ts';

const places = PLACES.map(({ name, country, region }) => ({
  name,
  state: stateOf(name),
  detail: country,
  group: region,
}));
const found = (query: string) => searchPlaces(places, query).map(({ name }) => name);
const townsOf = (...countries: string[]) =>
  PLACES.filter(({ country }) => countries.includes(country)).map(({ name }) => name);

test('a country is found in full and by its short names', () => {
  for (const query of ['united kingdom', 'UK', 'Britain']) expect(found(query)).toEqual(townsOf('United Kingdom'));
  for (const query of ['United States', 'USA', 'U.S.']) expect(found(query)).toEqual(townsOf('United States'));
});

test('a state or a local name finds its towns, and a town comes before a state of its name', () => {
  expect(found('texas')).toEqual(['Dallas', 'Houston']);
  expect(found('Chicago, IL')).toEqual(['Chicago']);
  expect(found('München')).toEqual(['Munich']);
  expect(found('washington')).toEqual(['Washington', 'Seattle']);
  expect(found('Atlantis')).toEqual([]);
});

test('every town of the countries that go by states has one', () => {
  const towns = townsOf('United States', 'Canada', 'Australia', 'Brazil', 'United Kingdom');
  expect(towns.filter((town) => !stateOf(town))).toEqual([]);
});
