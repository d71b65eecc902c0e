// Round numbers in the reader's units: for what a field shows, and for what a new case starts from.
import { significant } from './statistics.ts';
import { formatSignificant, fromDisplay, toDisplay, type Quantity, type UnitSystem } from './units.ts';

const FIELD_DIGITS = 6;
const CONVERTED_DIGITS = 3;

/** The significant digits that it takes to write a number, apart from the noise of a conversion. */
function digitsOf(value: number): number {
  return significant(value, 11)
    .toExponential()
    .replace(/e.*|\D/g, '').length;
}

/**
 * A stored value as a field shows it. A value that was given in these units keeps its digits: 7/16 in is "0.4375". One
 * that is shorter in the other system was given there, and its conversion is rounded: 21.1 °C is "70", not "69.98".
 */
export function fieldText(value: number, quantity: Quantity, system: UnitSystem, digits = CONVERTED_DIGITS): string {
  const exact = toDisplay(value, quantity, system);
  // The offset of °F leaves a trace of rounding at 0.
  const shown = quantity === 'temperature' ? Number(exact.toFixed(9)) : exact;
  if (system === 'si' || !Number.isFinite(shown)) return formatSignificant(shown, FIELD_DIGITS);
  const wasGivenSo = digitsOf(shown) <= Math.min(FIELD_DIGITS, digitsOf(toDisplay(value, quantity, 'si')));
  return formatSignificant(wasGivenSo ? shown : significant(shown, digits), FIELD_DIGITS);
}

/** A field's text after some presses of an arrow key. Without `step`, a press changes the second digit, by 1 at most. */
export function stepped(text: string, presses: number, step?: number): string {
  const shown = Number(text);
  // An infinite permeance has no neighbour.
  if (!Number.isFinite(shown)) return text;
  const natural = shown === 0 ? 1 : Math.min(1, 10 ** Math.floor(Math.log10(Math.abs(shown)) - 1));
  return formatSignificant(shown + presses * (step ?? natural), FIELD_DIGITS);
}

/** Sheets come in sixteenths of an inch, boards in quarters, and anything thicker in halves. Foils have no such steps. */
function tradeInches(inches: number): number {
  if (inches < 1 / 8) return significant(inches, 2);
  const steps = inches < 1 ? 16 : inches < 4 ? 4 : 2;
  return Math.round(inches * steps) / steps;
}

/**
 * The stored value to write into a case in place of a metric default, so that it is round in the user's units: 100 mm
 * becomes 4 in, and 6 m becomes 20 ft. Not for measured values, nor for any that a case already holds.
 */
export function roundDefault(value: number, quantity: Quantity, system: UnitSystem): number {
  if (system === 'si' || value === 0) return value;
  const shown = toDisplay(value, quantity, system);
  const round =
    quantity === 'thickness'
      ? tradeInches(shown)
      : quantity === 'temperature'
        ? Math.round(shown)
        : significant(shown, 2);
  return fromDisplay(round, quantity, system);
}
