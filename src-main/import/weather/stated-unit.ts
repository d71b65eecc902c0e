// The unit that a weather table states for a column, in its heading or after its numbers.
import type { Sheet } from '../sheet.ts';
import { QUANTITY_NAMES, type WeatherQuantity } from './quantities.ts';
import { unitNamed, type Unit } from './units.ts';

const LONGEST_HEADING = 200;
const LONGEST_UNIT = 24;
const MOST_UNIT_WORDS = 5;
const SAMPLE_ROWS = 50;
const NUMBER_AND_UNIT = /^[-+−]?\d[\d.,]* ?([^\d\s.,:/)+-][^:]{0,11})$/;
/** Inside a heading these may be a sensor's letter or number, or a plain word. */
const WEAK = /^([a-z]|in|rad|ms|\d+|-+|0-1)$/i;
/** Units of other things than the weather that is read. */
const FOREIGN = /^(h|hrs?|hours?|min(utes)?|s|sec|m?v|k?lu?x|ppm|g\/(kg|m[3³])|kg\/kg|code|[µu]mol.*)$/i;
/** What makes a text in brackets a unit rather than a remark. */
const UNIT_SIGNS = /^[^:]*\p{L}\s?\/\s?[\p{L}\d(][^:]*$|[²³^]|^°\p{L}|^(bft|beaufort)$|^0[.,]0*1 ?\D{2}/iu;

/** Whether the text is a unit of anything that stations and loggers record. */
export function isAnyUnit(text: string): boolean {
  if (text.length > LONGEST_UNIT || /^(\d*|-+|[ms]|h(ours?|r)|min(utes)?)$/i.test(text)) return false;
  return FOREIGN.test(text) || QUANTITY_NAMES.some((quantity) => unitNamed(quantity, text));
}

/** "%" for "87.0%". */
export function unitAfterNumber(cell: string): string | undefined {
  const unit = NUMBER_AND_UNIT.exec(cell.slice(0, 2 * LONGEST_UNIT))?.[1];
  return unit && (isAnyUnit(unit) || UNIT_SIGNS.test(unit)) ? unit : undefined;
}

/** The unit that follows the numbers of a column, if one does. */
export function unitInCells({ rows }: Sheet, column: number): string | undefined {
  const cells = rows.slice(0, SAMPLE_ROWS).flatMap((row) => (/\d/.test(row[column] ?? '') ? row[column] : []));
  const units = cells.flatMap((cell) => unitAfterNumber(cell) ?? []);
  return units.length > cells.length / 2 ? units[0] : undefined;
}

function bracketed(heading: string): string[] {
  const brackets = heading.slice(0, LONGEST_HEADING).match(/\[[^\]]*\]|\((?:[^()]|\([^()]*\))*\)/g) ?? [];
  return brackets.map((text) => text.slice(1, -1).trim());
}

/** Every run of words that may be a unit, the longest first. "TempF" and "windspeedmph" end in one. */
function phrasesOf(heading: string): string[] {
  const words = heading
    .slice(0, LONGEST_HEADING)
    .replace(/(?<=temp|temperature|dew(?:pt|point))(?=[cf]$)|(?<=[a-z]{3})(?=(mph|km?p?h|knots)$)/i, ' ')
    .replace(/(?<=rain|precip)(?=(in|mm)$)|(?<=[a-z]{3})\/(?=°|%|mm|km|m\/s|W)|(?<=\w)(?=°)/i, ' ')
    .split(/(?:[\s_()[\]]|,(?!\d))+/)
    .filter(Boolean);
  const phrases: string[] = [];
  for (let count = MOST_UNIT_WORDS; count > 0; count--) {
    for (let first = words.length > 1 ? 1 : 0; first + count <= words.length; first++) {
      const phrase = words.slice(first, first + count).join(' ');
      const isLast = first > 0 && first + count === words.length;
      if (!WEAK.test(phrase) || (isLast && /^([cfk]|in|ms)$/i.test(phrase))) phrases.push(phrase);
    }
  }
  return phrases;
}

/** What a heading says of its unit, if the column holds this quantity. */
export type Statement =
  | { kind: 'known'; unit: Unit }
  /** It is a unit of something else, so the column is not this quantity. */
  | { kind: 'foreign'; text: string }
  | { kind: 'unknown'; text: string }
  | { kind: 'none' };

/** As in "Wind (km/h)", "temp_F" or "rain in 0.1 mm". */
export function unitStatedIn(heading: string, quantity: WeatherQuantity): Statement {
  const spelt = heading.replace(/[℃℉\uff01-\uff5e]/g, (sign) => sign.normalize('NFKC'));
  const brackets = bracketed(spelt);
  const unit = [...brackets, ...phrasesOf(spelt)].map((text) => unitNamed(quantity, text)).find(Boolean);
  if (unit) return { kind: 'known', unit };
  const texts = brackets.filter((text) => text.length <= LONGEST_UNIT && !/^(°|in|\w|min|max|n\/a)$/i.test(text));
  const foreign = [...texts, ...(spelt.match(/°[CF]\b/g) ?? [])].find((text) => isAnyUnit(text) || FOREIGN.test(text));
  if (foreign) return { kind: 'foreign', text: foreign };
  const unknown = texts.find((text) => UNIT_SIGNS.test(text));
  return unknown ? { kind: 'unknown', text: unknown } : { kind: 'none' };
}
