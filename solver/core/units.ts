import { HOURS_PER_YEAR } from './constants.ts';
import { InputError } from './input-error.ts';
import { QUANTITIES, type Quantity, type QuantityUnits, type Unit } from './quantities.ts';
import { significant } from './statistics.ts';

export type { Quantity };
export type UnitSystem = 'si' | 'ip';

export function unitOf(quantity: Quantity, system: UnitSystem = 'si'): string {
  return QUANTITIES[quantity][system].symbol;
}

/** Whether the number shown falls as the stored one rises. Bounds, "more" and "less" then change places. */
export function isReciprocal(quantity: Quantity, system: UnitSystem): boolean {
  return QUANTITIES[quantity][system].reciprocal === true;
}

/** A stored value in the unit that is shown, unrounded. In a reciprocal unit, 0 is shown as infinity. */
export function toDisplay(value: number, quantity: Quantity, system: UnitSystem = 'si'): number {
  const { factor, offset = 0, reciprocal } = QUANTITIES[quantity][system];
  return reciprocal ? factor / value : value / factor - offset;
}

export function fromDisplay(shown: number, quantity: Quantity, system: UnitSystem = 'si'): number {
  return toStored(shown, QUANTITIES[quantity][system]);
}

/** Rounding to 14 digits keeps 12.5 mm from being stored as 0.012500000000000001. */
function toStored(shown: number, { factor, offset = 0, reciprocal }: Unit): number {
  return significant(reciprocal ? factor / shown : (shown + offset) * factor, 14);
}

/** A number to some significant digits, without trailing zeros. Whole digits are never rounded away. */
export function formatSignificant(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : value > 0 ? '∞' : '-∞';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) {
    return significant(value, digits).toExponential().replace('e+', 'e');
  }
  return String(size >= 10 ** digits ? Math.round(value) : significant(value, digits));
}

/** A stored value as shown, without its unit. `digits` asks for that many significant digits. */
export function formatNumber(value: number, quantity: Quantity, system: UnitSystem = 'si', digits?: number): string {
  const shown = toDisplay(value, quantity, system);
  const { decimals } = QUANTITIES[quantity][system];
  if (digits !== undefined || decimals === undefined || !Number.isFinite(shown))
    return formatSignificant(shown, digits);
  return String(Number(shown.toFixed(quantity === 'thickness' && system === 'ip' ? inchDecimals(shown) : decimals)));
}

/** Sixteenths are written in full, as 0.4375. Any other size has about three digits, as in a field. */
function inchDecimals(inches: number): number {
  if (Number.isInteger(significant(16 * inches, 9))) return 4;
  return Math.abs(inches) < 1 ? 3 : 2;
}

/** A stored value as shown, with its unit: "12.5 mm", "R-19". */
export function formatQuantity(value: number, quantity: Quantity, system: UnitSystem = 'si', digits?: number): string {
  return withUnit(formatNumber(value, quantity, system, digits), quantity, system);
}

/** Adds the unit to a number that is already in it. */
export function withUnit(number: string, quantity: Quantity, system: UnitSystem): string {
  const { symbol, afterR } = QUANTITIES[quantity][system];
  if (afterR !== undefined) return `R-${number}${afterR}`;
  return `${number}${symbol === '' || symbol === '°' ? '' : ' '}${symbol}`;
}

const OPPOSITES = { 'at least': 'at most', 'at most': 'at least', 'more than': 'less than', 'less than': 'more than' };
/** How a stored value relates to a bound. */
export type Relation = keyof typeof OPPOSITES;

/** "at least 2 m", which in inch-pound units is "at most 1.72 perm". */
export function formatBound(
  relation: Relation,
  bound: number,
  quantity: Quantity,
  system: UnitSystem,
  digits?: number,
): string {
  const words = isReciprocal(quantity, system) ? OPPOSITES[relation] : relation;
  return `${words} ${formatQuantity(bound, quantity, system, digits)}`;
}

/** "2 to 5 m", with the lower number first in either system. */
export function formatRange(from: number, to: number, quantity: Quantity, system: UnitSystem, digits?: number): string {
  const [low, high] = isReciprocal(quantity, system) ? [to, from] : [from, to];
  const first = QUANTITIES[quantity][system].afterR === undefined ? '' : 'R-';
  return `${first}${formatNumber(low, quantity, system, digits)} to ${formatQuantity(high, quantity, system, digits)}`;
}

const NAMES = {
  sd: { si: ['sd value', 'sd'], ip: ['Permeance', 'Permeance'] },
  sdSum: { si: ['Equivalent air thickness', 'sd'], ip: ['Vapour resistance', 'Vapour resistance'] },
  mu: { si: ['Vapour resistance factor μ', 'μ'], ip: ['Permeability', 'Permeability'] },
  conductivity: { si: ['Thermal conductivity', 'λ'], ip: ['R per inch', 'R/in'] },
  resistance: { si: ['Thermal resistance', 'R'], ip: ['R-value', 'R-value'] },
};

/** The label of a quantity that the two systems call differently. `short` suits the head of a column. */
export function quantityName(quantity: keyof typeof NAMES, system: UnitSystem, length?: 'short'): string {
  return NAMES[quantity][system][length === 'short' ? 1 : 0];
}

/** "3 years", "90 days" or "1 hour". */
export function formatDuration(hours: number): string {
  const [size, unit] = hours >= HOURS_PER_YEAR ? [HOURS_PER_YEAR, 'year'] : hours >= 72 ? [24, 'day'] : [1, 'hour'];
  const count = formatNumber(hours / size, 'number');
  return `${count} ${unit}${count === '1' ? '' : 's'}`;
}

const MOST_CHARACTERS = 80;
const LEADING_R = /^\s*R[- ]?(?=[\d.,])/i;
const INFINITE = /^(?:∞|inf(?:inity|inite)?\b)(.*)$/i;
const FRACTION = /^([+-]?)(?:(\d+)[ -]+)?(\d+) ?\/ ?(\d+)(.*)$/;
const DECIMAL = /^([+-]?(?:\d{1,3}(?: \d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d*)?(?:e[+-]?\d+)?)(.*)$/i;
const COMMA_BEFORE_THREE_DIGITS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/**
 * The stored value for what a user typed: "12,5 mm", "1/2 in", "3 ½"", "2e-8", "R-19". A bare number is in the unit shown.
 * Throws an `InputError` that says what is accepted.
 */
export function parseQuantity(text: string, quantity: Quantity, system: UnitSystem = 'si'): number {
  const units: QuantityUnits = QUANTITIES[quantity];
  const isRValue = units.ip.afterR !== undefined && LEADING_R.test(text);
  const [amount, rest] = splitAmount(isRValue ? text.replace(LEADING_R, '') : text);
  if (isRValue && system === 'si' && rest.trim() === '') {
    const inchPound = `${amount} ${units.ip.symbol}`;
    throw new InputError(
      `“${text.trim()}” could be metric or inch-pound. Type ${amount} ${units.si.symbol} or ${inchPound}.`,
    );
  }
  const known = [units[system], units.si, units.ip, ...(units.others ?? [])];
  const typed = simplify(rest);
  const unit = known.find(
    ({ symbol, spellings = [] }) => typed === '' || [symbol, ...spellings].some((name) => simplify(name) === typed),
  );
  if (!unit) {
    const symbols = [...new Set(known.map(({ symbol }) => symbol))].filter(Boolean).join(', ');
    throw new InputError(
      `“${rest.trim()}” is not a unit here. ${symbols ? `Use ${symbols}.` : 'Give a plain number.'}`,
    );
  }
  if (unit.reciprocal && amount <= 0) throw new InputError(`Must be more than 0 ${unit.symbol}.`);
  const value = toStored(amount, unit);
  if (!Number.isFinite(value)) throw new InputError(`“${text.trim()}” is not a finite number.`);
  return value;
}

function splitAmount(text: string): [amount: number, rest: string] {
  if (text.length > MOST_CHARACTERS) throw new InputError(`A number has at most ${MOST_CHARACTERS} characters.`);
  const plain = text
    .replace(/[¼-¾⅐-⅞]/g, (glyph) => ` ${glyph.normalize('NFKD')}`)
    .replace(/⁄/g, '/')
    .replace(/[−–]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
  const infinite = INFINITE.exec(plain);
  if (infinite) return [Infinity, infinite[1]];
  const fraction = FRACTION.exec(plain);
  if (fraction) {
    const [, sign, whole = '0', above, below, rest] = fraction;
    return [(sign === '-' ? -1 : 1) * (Number(whole) + Number(above) / Number(below)), rest];
  }
  const decimal = DECIMAL.exec(plain);
  if (!decimal) throw new InputError(plain ? `“${plain}” is not a number.` : 'Enter a number.');
  const [, digits, rest] = decimal;
  if (COMMA_BEFORE_THREE_DIGITS.test(digits)) {
    throw new InputError(
      `“${digits}” could mean ${digits.replace(',', '')} or ${digits.replace(',', '.')}. Type one of these.`,
    );
  }
  return [Number(digits.replace(/ /g, '').replace(',', '.')), rest];
}

/** Makes "W/(m² K)" and "w/m2k" the same. */
function simplify(symbol: string): string {
  return symbol
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s()·*^]/g, '');
}
