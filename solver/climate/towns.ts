// Finds a site by its town or its coordinates, without going online.
import { descending } from '../core/statistics.ts';
import { OTHER_NAMES, wordsOf } from './place-search.ts';
import { formatCoordinates, nearestTo, parseCoordinates, type Site } from './site.ts';

export interface SiteMatch extends Site {
  /** "Overijssel, Netherlands". For typed coordinates, the nearest town with these, by which a wrong sign shows. */
  whereabouts: string;
  /** m from that town, for typed coordinates. */
  distance?: number;
  /** Higher is better. Four points are worth ten times the people. */
  fit: number;
}

interface Region {
  label: string;
  /** By which it is found: its name, its country's, and their short forms. */
  words: string[];
}

interface Town extends Site {
  region: Region;
  /** 4 log₁₀ of its people. */
  size: number;
  /** Its names as they are compared. */
  keys: string[];
}

const MOST_MATCHES = 8;
const BONUS = { wholeName: 8, firstWord: 3, wholeRegionWord: 8 };
const LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', æ: 'a', œ: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i', ħ: 'h', ə: 'a' }; // prettier-ignore

/** The list has one name for each town, English for some and local for others. These count from 100,000 people on. */
const SECOND_NAMES = {
  fromSize: 20,
  of: new Map(
    Object.entries({
      Antwerpen: ['Antwerp', 'Anvers'],
      Athens: ['Athína'],
      Belgrade: ['Beograd'],
      Brugge: ['Bruges'],
      Brussels: ['Bruxelles', 'Brussel'],
      Bucharest: ['București'],
      Copenhagen: ['København'],
      Florence: ['Firenze'],
      Genève: ['Geneva', 'Genf'],
      Genoa: ['Genova'],
      Gent: ['Ghent'],
      Göteborg: ['Gothenburg'],
      Hannover: ['Hanover'],
      Köln: ['Cologne'],
      Kraków: ['Cracow'],
      Kyiv: ['Kiev'],
      Lisbon: ['Lisboa'],
      'Mexico City': ['Ciudad de México'],
      Milan: ['Milano'],
      Moscow: ['Moskva'],
      Munich: ['München'],
      Naples: ['Napoli'],
      'New York City': ['New York', 'NYC'],
      Nürnberg: ['Nuremberg'],
      Prague: ['Praha'],
      Rome: ['Roma'],
      Sevilla: ['Seville'],
      'The Hague': ['Den Haag', "'s-Gravenhage"],
      Turin: ['Torino'],
      Vienna: ['Wien'],
      Warsaw: ['Warszawa'],
      'Washington, D.C.': ['Washington'],
    }),
  ),
};

/** Words with single blanks. Münster, Muenster and Munster come to the same, and so do St. Gallen and Sankt Gallen. */
function keyOf(text: string): string {
  const words = /^[a-z]+( [a-z]+)*$/i.test(text) ? text.toLowerCase() : wordsOf(text).join(' ');
  return words
    .replace(/[^ -z]/g, (letter) => LETTERS[letter] ?? letter)
    .replace(/([aou])e|(a)a/g, '$1$2')
    .replace(/\b(?:st|sankt|sint)\b/g, 'saint');
}

function regionOf([name, country, codes]: string[]): Region {
  const initials = wordsOf(name).map(([letter]) => letter);
  const names = `${name} ${initials.length > 1 ? initials.join('') : ''} ${country} ${OTHER_NAMES.get(country) ?? ''}`;
  return { label: name ? `${name}, ${country}` : country, words: keyOf(`${names} ${codes}`).split(' ') };
}

/** The first words typed must be of the town's name; the rest may be of its region or country. */
function fitOf(terms: string[], key: string, { size, region }: Town): number {
  const words = key.split(' ');
  const firstOther = terms.findIndex((term) => !words.some((word) => word.startsWith(term)));
  if (firstOther === 0) return -Infinity;
  const others = firstOther < 0 ? [] : terms.slice(firstOther);
  if (!others.every((term) => region.words.some((word) => word.startsWith(term)))) return -Infinity;
  return (
    size +
    (`${terms.join(' ')} `.startsWith(`${key} `) ? BONUS.wholeName : 0) +
    (key.startsWith(terms[0]) ? BONUS.firstWord : 0) +
    (others.some((term) => region.words.includes(term)) ? BONUS.wholeRegionWord : 0)
  );
}

export class Towns {
  private readonly towns: Town[] = [];

  /**
   * `text` comes from `.config/towns.js`, with tabs between its cells. A region's line has an empty cell, its name, its
   * country and their codes. Each of its towns follows with name, latitude and longitude in 0.01°, and size.
   */
  constructor(text: string) {
    let region: Region = { label: '', words: [] };
    for (const line of text.split('\n')) {
      const cells = line.split('\t');
      const [name, north, east, size] = [cells[0], Number(cells[1]), Number(cells[2]), Number(cells[3])];
      if (name === '') {
        region = regionOf(cells.slice(1));
        continue;
      }
      const others = (size >= SECOND_NAMES.fromSize && SECOND_NAMES.of.get(name)) || [];
      const keys = [name, ...others].map(keyOf);
      this.towns.push({ name, latitude: north / 100, longitude: east / 100, size, region, keys });
    }
  }

  /** The best matches first. Coordinates that cannot be right throw an `InputError`. */
  find(query: string): SiteMatch[] {
    const typed = parseCoordinates(query);
    if (typed) {
      const { place, distance } = nearestTo(typed, this.towns);
      const whereabouts = `${place.name}, ${place.region.label}`;
      return [{ ...typed, name: formatCoordinates(typed), whereabouts, distance, fit: 0 }];
    }
    const terms = keyOf(query).split(' ');
    if (terms[0] === '') return [];
    return this.towns
      .filter(({ keys }) => keys.some((key) => key.includes(terms[0])))
      .map((town) => ({ town, fit: Math.max(...town.keys.map((key) => fitOf(terms, key, town))) }))
      .filter(({ fit }) => fit > -Infinity)
      .sort(descending(({ fit }) => fit))
      .slice(0, MOST_MATCHES)
      .map(({ town: { name, latitude, longitude, region }, fit }) => ({
        name,
        latitude,
        longitude,
        whereabouts: region.label,
        fit,
      }));
  }
}
