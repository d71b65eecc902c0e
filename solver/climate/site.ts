// A point on the globe: as people type it, as it is shown, and how far it is from another.
import { InputError } from '../core/input-error.ts';
import { highestBy } from '../core/statistics.ts';
import { quote } from '../core/wording.ts';
import { RADIANS_PER_DEGREE } from './sun-position.ts';
import type { Place } from './weather.ts';

export type Coordinates = Pick<Place, 'latitude' | 'longitude'>;

/** Where weather is wanted. `name` is that of its town, or its coordinates as text. */
export interface Site extends Coordinates {
  name: string;
}

/** m. */
const EARTH_RADIUS = 6_371_000;

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const ANGLE = String.raw`[-+]?${NUMBER}(?: ?°(?: ?${NUMBER} ?'(?: ?${NUMBER} ?")?)?)?`;
const BETWEEN = ' ?[,;/ ] ?';
const SPELLINGS = [
  `(${ANGLE})${BETWEEN}(${ANGLE})`,
  `(${ANGLE} ?[NSEW])(?:${BETWEEN})?(${ANGLE} ?[NSEW])`,
  `([NSEW] ?${ANGLE})(?:${BETWEEN})?([NSEW] ?${ANGLE})`,
].map((pattern) => new RegExp(`^${pattern}$`));

function degreesOf(angle: string): number {
  const [degrees, minutes = 0, seconds = 0] = Array.from(angle.matchAll(new RegExp(NUMBER, 'g')), ([number]) =>
    Number(number.replace(',', '.')),
  );
  const size = minutes < 60 && seconds < 60 ? degrees + minutes / 60 + seconds / 3600 : NaN;
  return Number(((/[-SW]/.test(angle) ? -1 : 1) * size).toFixed(4)) + 0;
}

/**
 * Reads "52.22, 6.9", "52,22 6,9", "33.9 S 151.2 E" or 52°13'N 6°54'E. Text of another kind gives `undefined`, and
 * coordinates that cannot be right an `InputError`.
 */
export function parseCoordinates(typed: string): Coordinates | undefined {
  const text = typed
    .toUpperCase()
    .replace(/[−–]/g, '-')
    .replace(/º/g, '°')
    .replace(/[′’]/g, "'")
    .replace(/[″”]|''/g, '"')
    .replace(/\s+/g, ' ')
    .trim();
  const [, first, second] = SPELLINGS.map((spelling) => spelling.exec(text)).find((match) => match) ?? [];
  if (!first) return undefined;
  if (/^[-+]?\d+,\d+,\d+$/.test(text)) {
    throw new InputError(`${quote(typed)} can be read in two ways. Write it with decimal points, like 52.22, 6.9.`);
  }
  const [north, east] = /[EW]/.test(first) ? [second, first] : [first, second];
  const [latitude, longitude] = [degreesOf(north), degreesOf(east)];
  if (/[EW]/.test(north) || /[NS]/.test(east) || !(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
    throw new InputError(
      `${quote(typed)} must be a latitude from -90 to 90 and then a longitude from -180 to 180. South and west are negative.`,
    );
  }
  return { latitude, longitude };
}

/** "52.22° N, 6.90° E". */
export function formatCoordinates({ latitude, longitude }: Coordinates): string {
  const degrees = (value: number, sides: string): string => `${Math.abs(value).toFixed(2)}° ${sides[+(value < 0)]}`;
  return `${degrees(latitude, 'NS')}, ${degrees(longitude, 'EW')}`;
}

/** Along the Earth's surface, m, by the haversine formula. */
export function distanceBetween(from: Coordinates, to: Coordinates): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS_PER_DEGREE) / 2) ** 2;
  const narrowing = Math.cos(from.latitude * RADIANS_PER_DEGREE) * Math.cos(to.latitude * RADIANS_PER_DEGREE);
  const arc = haversine(to.latitude - from.latitude) + narrowing * haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, arc)));
}

/** `places` may not be empty. `distance` is in m. */
export function nearestTo<Point extends Coordinates>(
  site: Coordinates,
  places: readonly Point[],
): { place: Point; distance: number } {
  const place = highestBy(places, (point) => -distanceBetween(site, point)) ?? places[0];
  return { place, distance: distanceBetween(site, place) };
}

/** The whole hours by which the sun's time at a longitude is ahead of UTC. The legal time may differ. */
export function timeZoneAt(longitude: number): number {
  return Math.round(longitude / 15) + 0;
}

/** "UTC−5". */
export function zoneText(hours: number): string {
  return hours === 0 ? 'UTC' : `UTC${hours < 0 ? '−' : '+'}${Math.abs(hours)}`;
}
