import { InputError } from '../../../solver/core/input-error.ts';
import { QUANTITIES, type QuantityUnits } from '../../../solver/core/quantities.ts';
import { parseQuantity, type Quantity } from '../../../solver/core/units.ts';
import { quote } from '../../../solver/core/wording.ts';
import { stillAirPermeability } from '../../../solver/physics/humid-air.ts';

/** The number columns of a table of materials: the quantity of each, and its names without blanks, in lower case. */
const NUMBER_COLUMNS = {
  density: ['density', /^((dry|bulk)*density|rho|ρ|(roh)?dichte)$/],
  heatCapacity: ['heatCapacity', /^((specific)?heatcapacity|specificheat|cp?)$/],
  conductivity: ['conductivity', /^((dry|thermal)*conductivity|lambda|λ|k|wärmeleitfähigkeit)(dry)?$/],
  rPerInch: ['conductivity', /^r(value)?(per|\/)in(ch)?$/],
  resistance: ['resistance', /^(rvalue|thermalresistance)$/],
  vapourResistance: [
    'mu',
    /^((water)?(vapou?r)?(diffusion)?resistancefactor|(water|moisture)?vapou?r(diffusion)?resistance|mu|μ)(value|wert|factor|dry)?$/,
  ],
  resistivity: ['mu', /^(water|moisture)?vapou?rresistivity$/],
  permeability: ['mu', /^((water|moisture)?vapou?r)?permeability$/],
  sd: ['sd', /^(sd(value|wert)?|(diffusion)?equivalentair(layer)?thickness)$/],
  permeance: ['sd', /^((water|moisture)?vapou?r)?(permeance|perms?(rating)?)$/],
  w80: ['waterContent', /^(w80|referencewatercontent)$/],
  freeSaturation: ['waterContent', /^(free(water)?saturation|saturation|wf|wsat|wcap|w100)$/],
  absorptionCoefficient: ['absorptionCoefficient', /^((water)?absorption(coefficient)?|aw?|avalue)$/],
  porosity: ['percent', /^porosity$/],
  thickness: ['length', /^(thickness|d|dicke)$/],
  rh: ['percent', /^(rh|relativehumidity|phi|φ)$/],
  water: ['waterContent', /^(w|(water|moisture)content)$/],
} satisfies Record<string, [Quantity, RegExp]>;
const TEXT_COLUMNS = {
  name: /^((material|product)?name|material|product|bezeichnung)$/,
  category: /^(category|kind|type)$/,
  mouldClass: /^mou?ld(sensitivity)?class$/,
  source: /^(source|reference)$/,
  notes: /^(notes?|comments?|remarks?)$/,
};

export type NumberKey = keyof typeof NUMBER_COLUMNS;
export type TextKey = keyof typeof TEXT_COLUMNS;
export type Conversion = (value: number) => number;
export type Column = { key: TextKey } | { key: NumberKey; unit: string };

const PATTERNS = [
  ...Object.entries(TEXT_COLUMNS),
  ...Object.entries(NUMBER_COLUMNS).map(([key, [, pattern]]) => [key, pattern] as const),
];
const LONGEST_HEADING = 100;

/** "Perms" and "R per inch" are their own units. */
function numberColumn(key: NumberKey, lastWord: string, unit: string): Column {
  const implied = key === 'rPerInch' ? 'R/in' : /^(perms?|rating)$/.test(lastWord) ? 'perm' : '';
  return { key, unit: unit.trim() === '' ? implied : unit };
}

/** What a heading stands for: "Density (kg/m³)", "lambda [W/mK]", "thickness_mm" or "Conductivity λ". */
export function columnOf(heading: string): Column | undefined {
  const text = heading.slice(0, LONGEST_HEADING).normalize('NFKC').toLowerCase();
  const bracket = text.search(/[([]/);
  const words = (bracket < 0 ? text : text.slice(0, bracket)).split(/[\s_,]+/).filter(Boolean);
  const keyOf = (some: string[]): string | undefined =>
    PATTERNS.find(([, pattern]) => pattern.test(some.join('').replaceAll('-', '')))?.[0];
  for (let count = words.length; count > 0; count--) {
    const key = keyOf(words.slice(0, count));
    if (key === undefined) continue;
    if (key in TEXT_COLUMNS) return count === words.length ? { key: key as TextKey } : undefined;
    // A symbol may follow the name; anything else is its unit.
    const rest = words.slice(count).filter((word, index) => word !== 'in' || index === words.length - count - 1);
    const unit = (keyOf(rest.slice(0, 1)) === key ? rest.slice(1) : rest).join(' ');
    return numberColumn(key as NumberKey, words[count - 1], bracket < 0 ? unit : `${unit} ${text.slice(bracket)}`);
  }
  return undefined;
}

/** Reduces "kg/(m² √s)", "kg_m2_s05" and "kg/m2s^0.5" to one spelling. */
function bare(unit: string): string {
  return unit
    .normalize('NFKC')
    .toLowerCase()
    .replace(/√(\w)|sqrt\W?(\w)|([sh])\W{0,2}(?:0[.,]?5|1[/⁄]2)/g, 'root$1$2$3')
    .replace(/[^\p{L}\p{N}%]/gu, '');
}

const AIR = stillAirPermeability(20);
/** Units of datasheets that the window's fields do not take. */
const DATASHEET_UNITS: Partial<Record<Quantity, Record<string, Conversion>>> = {
  density: { 'kg/dm³': (value) => 1000 * value },
  conductivity: {
    'mW/(m K)': (value) => value / 1000,
    'Btu/(h ft °F)': (value) => parseQuantity(String(12 * value), 'kValue', 'ip'),
  },
  sd: { 'ng/(Pa s m²)': (value) => (1e12 * AIR) / value, 'kg/(m² s Pa)': (value) => AIR / value },
  mu: { 'ng/(Pa s m)': (value) => (1e12 * AIR) / value, 'kg/(m s Pa)': (value) => AIR / value },
};
/** These come in several units, of which none is usual. */
const UNIT_NEEDED: NumberKey[] = ['resistivity', 'permeability', 'permeance'];

export function quantityOf(key: NumberKey): Quantity {
  return NUMBER_COLUMNS[key][0];
}

function conversionsOf(quantity: Quantity): { names: string[]; convert: Conversion }[] {
  const { si, ip, others = [] }: QuantityUnits = QUANTITIES[quantity];
  return [
    ...[si, ip, ...others].map(({ symbol, spellings = [] }) => ({
      names: [symbol, ...spellings],
      convert: (value: number): number => parseQuantity(`${value} ${symbol}`, quantity),
    })),
    ...Object.entries(DATASHEET_UNITS[quantity] ?? {}).map(([symbol, convert]) => ({ names: [symbol], convert })),
  ];
}

function conversionFrom(unit: string, quantity: Quantity): Conversion | undefined {
  // The factors of a unit come in any order: "ng/(Pa s m²)" and "ng/s·m²·Pa".
  const letters = (text: string): string =>
    [...bare(text.replace(/\bUS\b/i, '').replace(/\bhr\b/i, 'h'))].sort().join('');
  return conversionsOf(quantity).find(({ names }) => names.some((name) => letters(name) === letters(unit)))?.convert;
}

/**
 * What a column's numbers are and how they become SI. Without a unit they are in SI, and shares are fractions. Datasheets
 * mix up the words for a material's and a layer's resistance to vapour, so there the unit decides.
 */
export function readingOf(key: NumberKey, unit: string, heading: string): { key: NumberKey; convert: Conversion } {
  const quantity = quantityOf(key);
  const typed = bare(unit);
  const symbols = new Set(conversionsOf(quantity).map(({ names }) => names[0] || 'no unit'));
  const refuse = (fault: string): never => {
    throw new InputError(`The column ${quote(heading)} ${fault}; use ${[...symbols].join(' or ')}.`);
  };
  if (typed === '' || typed === '1' || (quantity === 'percent' && typed === 'm3m3')) {
    if (UNIT_NEEDED.includes(key))
      ['no unit', 'm', 'mm', 'cm', 'in', 'ft', 'µm', 'mil'].forEach((name) => symbols.delete(name));
    return { key, convert: (value) => (UNIT_NEEDED.includes(key) ? refuse('needs its unit') : value) };
  }
  const convert = conversionFrom(unit, quantity);
  if (convert) return { key, convert };
  const other = quantity === 'mu' ? 'permeance' : quantity === 'sd' ? 'permeability' : undefined;
  const converted = other && conversionFrom(unit, quantityOf(other));
  return converted ? { key: other, convert: converted } : refuse(`is in ${quote(unit.trim())}`);
}
