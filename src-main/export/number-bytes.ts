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
function writeDigits(bytes: Uint8Array, start: number, whole: number, count: number): number {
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
  const scale = POWERS_OF_TEN[decimals];
  const scaled = Math.floor(size * scale + 0.5);
  const whole = Math.floor(scaled / scale);

  let at = start;
  if (value < 0) bytes[at++] = MINUS;
  at = writeDigits(bytes, at, whole, digitCount(whole));
  if (scaled === whole * scale) return at;
  bytes[at] = POINT;
  at = writeDigits(bytes, at + 1, scaled - whole * scale, decimals);
  while (bytes[at - 1] === ZERO) at--;
  return at;
}

/** Writes a number so that it reads back exactly, and returns where it ends. */
export function writeExact(bytes: Uint8Array, start: number, value: number): number {
  const isCount = value >= 0 && (value | 0) === value;
  return isCount ? writeDigits(bytes, start, value, digitCount(value)) : writeAscii(bytes, start, String(value));
}
