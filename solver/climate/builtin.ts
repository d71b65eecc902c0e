import { InputError, unlessRefused } from '../core/input-error.ts';
import { quote, suggestion } from '../core/wording.ts';
import { BUILTIN_PREFIX, isBuiltin } from './builtin-name.ts';
import { generateWeather } from './generator/generate.ts';
import { PLACES, type MonthlyClimate } from './places.ts';
import type { Weather } from './weather.ts';

const generated = new Map<MonthlyClimate, Weather>();

/** "São Luís", "sao-luis" and "Sao Luis (generated)" all come to the same. */
function spelling(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\(.*|[^a-z]/g, '');
}

/** The place of this name, which may begin with `builtin:`. */
export function builtinPlace(reference: string): MonthlyClimate {
  const name = isBuiltin(reference) ? reference.slice(BUILTIN_PREFIX.length) : reference;
  const wanted = spelling(name);
  const place = PLACES.find((known) => [known.name, known.name + known.country].map(spelling).includes(wanted));
  if (place) return place;
  const names = PLACES.map((known) => known.name);
  throw new InputError(
    `There is no built-in weather for ${quote(name)}.${suggestion(name, names)} "dewline weather --list" names all ${names.length} places.`,
  );
}

/** Words in brackets do not choose the place, so "London (Ontario)" is in England. Says so where they may be meant to. */
export function otherPlaceWarnings(reference = ''): string[] {
  const place = isBuiltin(reference) && unlessRefused(() => builtinPlace(reference));
  if (!place) return [];
  const { name, country } = place;
  const inBrackets = (text: string): string => spelling(/\((.*)/.exec(text)?.[1] ?? '');
  if (['', 'generated', inBrackets(name), spelling(country)].includes(inBrackets(reference))) return [];
  return [`The weather ${quote(reference)} is that of ${name}, ${country}. The words in brackets are ignored.`];
}

/** The generated year of a place: always the same hours, and the same object. */
export function builtinWeather(reference: string): Weather {
  const place = builtinPlace(reference);
  const weather = generated.get(place) ?? generateWeather(place);
  generated.set(place, weather);
  return weather;
}
