// Finds a climate by its town, state, country or part of the world, under their usual names.
import { descending } from '../core/statistics.ts';

/** By town: its state, then the state's short name. */
const STATES: Record<string, [name: string, short?: string]> = {
  Atlanta: ['Georgia', 'GA'],
  Boston: ['Massachusetts', 'MA'],
  Buffalo: ['New York', 'NY'],
  Chicago: ['Illinois', 'IL'],
  Dallas: ['Texas', 'TX'],
  Denver: ['Colorado', 'CO'],
  'Des Moines': ['Iowa', 'IA'],
  Fairbanks: ['Alaska', 'AK'],
  Honolulu: ['Hawaii', 'HI'],
  Houston: ['Texas', 'TX'],
  'International Falls': ['Minnesota', 'MN'],
  'New York': ['New York', 'NY'],
  Phoenix: ['Arizona', 'AZ'],
  'Rapid City': ['South Dakota', 'SD'],
  'Rochester (Minnesota)': ['Minnesota', 'MN'],
  'San Francisco': ['California', 'CA'],
  Seattle: ['Washington', 'WA'],
  Tampa: ['Florida', 'FL'],
  Washington: ['District of Columbia', 'DC'],
  Montreal: ['Quebec', 'QC'],
  Toronto: ['Ontario', 'ON'],
  Vancouver: ['British Columbia', 'BC'],
  Winnipeg: ['Manitoba', 'MB'],
  Melbourne: ['Victoria', 'VIC'],
  Perth: ['Western Australia', 'WA'],
  Sydney: ['New South Wales', 'NSW'],
  Campinas: ['São Paulo', 'SP'],
  Curitiba: ['Paraná', 'PR'],
  Florianopolis: ['Santa Catarina', 'SC'],
  Palmas: ['Tocantins', 'TO'],
  'Sao Luis': ['Maranhão', 'MA'],
  Cardiff: ['Wales'],
  Doncaster: ['England'],
  Edinburgh: ['Scotland'],
  Glasgow: ['Scotland'],
  Inverness: ['Scotland'],
  London: ['England'],
};

/** Short and local names of countries and towns. */
export const OTHER_NAMES = new Map(
  Object.entries({
    'United Kingdom': 'UK GB Great Britain',
    'United States': 'US USA United States of America',
    Austria: 'Österreich',
    Belgium: 'België Belgique',
    Brazil: 'Brasil',
    Denmark: 'Danmark',
    Finland: 'Suomi',
    Germany: 'Deutschland',
    Italy: 'Italia',
    Netherlands: 'NL Holland Nederland',
    Norway: 'Norge',
    'Saudi Arabia': 'KSA',
    'South Africa': 'RSA',
    Spain: 'España',
    Sweden: 'Sverige',
    Switzerland: 'CH Schweiz Suisse',
    Brussels: 'Bruxelles',
    Cologne: 'Köln Koeln',
    Copenhagen: 'København',
    Gothenburg: 'Göteborg',
    Lisbon: 'Lisboa',
    Munich: 'München Muenchen',
    'New York': 'NYC',
    Rome: 'Roma',
    Vienna: 'Wien',
  }),
);

export interface SearchablePlace {
  name: string;
  state?: string;
  /** Its country, or its file. */
  detail: string;
  /** Its part of the world. */
  group: string;
}

export function stateOf(town: string): string | undefined {
  return STATES[town]?.[0];
}

/** Lower case, without accents and full stops: "U.S.A." is "usa". */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFD').toLowerCase();
  return plain.replace(/\p{M}|(?<=\b\p{L})\./gu, '').match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Higher is better: a whole word of the town, the start of one, then the same for its state and country. */
function score(term: string, { name, state, detail, group }: SearchablePlace): number {
  const town = wordsOf(`${name} ${OTHER_NAMES.get(name) ?? ''}`);
  const states = state === undefined ? '' : STATES[name].join(' ');
  const around = wordsOf(`${states} ${detail} ${OTHER_NAMES.get(detail) ?? ''} ${group}`);
  const starts = (word: string): boolean => word.startsWith(term);
  const ways = [town.includes(term), town.some(starts), around.includes(term), around.some(starts)];
  return ways.includes(true) ? -ways.indexOf(true) : -Infinity;
}

/** The places that every word of the query finds, best first. */
export function searchPlaces<Entry extends SearchablePlace>(entries: readonly Entry[], query: string): Entry[] {
  const terms = wordsOf(query);
  return entries
    .map((entry) => ({ entry, fit: terms.reduce((sum, term) => sum + score(term, entry), 0) }))
    .filter(({ fit }) => fit > -Infinity)
    .sort(descending(({ fit }) => fit))
    .map(({ entry }) => entry);
}

/** "Illinois, United States". */
export function whereabouts({ name, state, detail }: SearchablePlace): string {
  return state === undefined || name.includes(state) ? detail : `${state}, ${detail}`;
}
