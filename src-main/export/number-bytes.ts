const [MINUS, POINT, ZERO] = [45, 46, 48];
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
/** Smaller numbers are shorter with an exponent. */
const SMALLEST_PLAIN = 1e-5;

/** No number takes more bytes than this. */
export const LONGEST_NUMBER = 25;

export function writeAscii(bytes: Uint8Array, start: number, text: string): number {
  for (let index = 0; index < text.length; index++) bytes[start + index] = text.charCodeAt(index);
  return start + text.length;
}

/** Writes the last `count` digits of a whole number below 2³¹, with leading zeros. */
export function writeDigits(bytes: Uint8Array, start: number, whole: number, count: number): number {
  for (let at = start + count - 1, rest = whole | 0; at >= start; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return start + count;
}

function digitCount(whole: number): number {
  let count = 1;
  while (whole >= POWERS_OF_TEN[count]) count++;
  return count;
}

/**
 * Writes a number rounded to `digits` (at most 9) significant digits, without trailing zeros, and returns where it
 * ends. Going through strings would take longer than the solve whose results these are.
 */
export function writeRounded(bytes: Uint8Array, start: number, value: number, digits: number): number {
  const size = Math.abs(value);
  if (size === 0) return writeDigits(bytes, start, 0, 1);
  if (!(size >= SMALLEST_PLAIN && size < POWERS_OF_TEN[digits]))
    return writeAscii(bytes, start, value.toExponential(digits - 1));
  let decimals = digits - digitCount(size);
  while (size * POWERS_OF_TEN[decimals] < POWERS_OF_TEN[digits - 1]) decimals++;
  // Whole numbers from here on, which are quick even before this code has been optimised.
  let rest = (size * POWERS_OF_TEN[decimals] + 0.5) | 0;
  let count = rest < POWERS_OF_TEN[digits] ? digits : digits + 1;
  for (; decimals > 0 && rest % 10 === 0; decimals--, count--) rest = (rest / 10) | 0;

  const first = value < 0 ? start + 1 : start;
  const point = first + (count > decimals ? count - decimals : 1);
  const end = decimals > 0 ? point + 1 + decimals : point;
  if (value < 0) bytes[start] = MINUS;
  for (let at = end - 1; at >= first; at--) {
    if (at === point) bytes[at--] = POINT;
    const digit = rest % 10;
    bytes[at] = ZERO + digit;
    rest = (rest - digit) / 10;
  }
  return end;
}

/** Writes a number so that it reads back exactly, and returns where it ends. */
export function writeExact(bytes: Uint8Array, start: number, value: number): number {
  const isCount = value >= 0 && (value | 0) === value;
  return isCount ? writeDigits(bytes, start, value, digitCount(value)) : writeAscii(bytes, start, String(value));
}
