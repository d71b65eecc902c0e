// Inch-pound figures for text that is stored with metric ones: the library's names, notes on estimates, and the
// warnings of weather files. Text that is put together when it is shown uses `formatQuantity` instead.
import { significant } from './statistics.ts';
import {
  formatQuantity,
  formatRange,
  formatSignificant,
  parseQuantity,
  toDisplay,
  withUnit,
  type Quantity,
  type UnitSystem,
} from './units.ts';

/** None is reciprocal in inch-pound units, so "above" and "below" stay true. */
const QUANTITY_OF: Record<string, Quantity> = {
  '°C': 'temperature',
  K: 'temperatureDifference',
  mm: 'thickness',
  cm: 'thickness',
  m: 'length',
  'm³': 'volume',
  'm/s': 'speed',
  'mm/h': 'rainRate',
  'm²/s': 'diffusivity',
  'mm²/m': 'openingsPerLength',
  'mm²/m²': 'openingsPerArea',
  'kg/m³': 'density',
  'kg/m²': 'massPerArea',
  'g/m²': 'smallMassPerArea',
  'kg/day': 'moistureProduction',
  'kg/(m² h)': 'moistureFlux',
  'kg/(m² √s)': 'absorptionCoefficient',
  'kg/(m² √h)': 'absorptionCoefficient',
  'kg/(m s Pa)': 'vapourPermeability',
  'm³/(m² h Pa)': 'airPermeance',
  'm³/(m² h)': 'airLeakage',
  'J/(kg K)': 'heatCapacity',
  'W/(m K)': 'kValue',
  'W/(m² K)': 'transmittance',
  'm² K/W': 'resistance',
  'W/m²': 'heatFlux',
  'kWh/m²': 'energyPerArea',
  Pa: 'vapourPressure',
  hPa: 'vapourPressure',
  MPa: 'suction',
};

const NUMBER = String.raw`(?:(?<![\w.])[-−])?\d+(?: \d{3}(?!\d))*(?:\.\d+)?(?:e[-+]?\d+)?`;
const UNIT = Object.keys(QUANTITY_OF)
  .sort((a, b) => b.length - a.length)
  .map((symbol) => symbol.replace(/[()]/g, '\\$&'))
  .join('|');
/** "20 °C", and two that share a unit: "10 to 20 °C", "between 10 and 20 °C". "Layer 2 and 20 mm" are no such two. */
const FIGURES = new RegExp(
  String.raw`(?<![\w.])((?<!layers? )${NUMBER}(?: to |–| or )|(?<=between )${NUMBER} and )?(${NUMBER})\s(${UNIT})(?![\p{L}\d²³/])`,
  'gu',
);
const METRES = /(?:(\d[\d.]*) to )?(\d[\d.]*) m(?![\p{L}²³/])/gu;
const SD_IN_NAME = /, sd (?:([\d.]+) to )?([\d.]+) m(?![\p{L}²³/])/gu;
/** A part of a name, between commas, that is a figure as the library writes them. */
const FIGURE_IN_NAME = /, (?:sd (?:[\d.]+ to )?[\d.]+ m|\d+ kg\/m³|(?:outer )?\d+ mm)(?=$|,| \()/g;
/** A size this near to whole inches goes by them, as a 200 mm block is an 8 in block. */
const NOMINAL = 0.02;

function convert(written: string, symbol: string, quantity: Quantity): string {
  const shown = toDisplay(parseQuantity(`${written} ${symbol}`, quantity), quantity, 'ip');
  const whole = Math.round(shown);
  if (quantity === 'temperature') return String(written.includes('.') ? Number(shown.toFixed(1)) : whole);
  const isSize = quantity === 'thickness' || quantity === 'length';
  if (isSize && Math.abs(whole - shown) <= NOMINAL * shown) return String(whole);
  return formatSignificant(isSize ? significant(shown, 2) : shown);
}

function permeance(from: string | undefined, to: string): string {
  return from ? formatRange(Number(from), Number(to), 'sd', 'ip', 2) : formatQuantity(Number(to), 'sd', 'ip', 2);
}

/** One of Dewline's own sentences with its metric figures converted. Where it speaks of sd, metres are taken for sd. */
export function inUnits(text: string, system: UnitSystem): string {
  if (system === 'si') return text;
  const named = text.replace(SD_IN_NAME, (_, from, to) => `, ${permeance(from, to)}`);
  const metres = /\bs_?d\b|equivalent air/i.test(named) ? 'sdSum' : 'length';
  return named.replace(FIGURES, (_, first: string | undefined, last: string, symbol: string) => {
    const quantity = symbol === 'm' ? metres : QUANTITY_OF[symbol];
    const lead = first?.replace(new RegExp(NUMBER), (number) => convert(number, symbol, quantity)) ?? '';
    return lead + withUnit(convert(last, symbol, quantity), quantity, system);
  });
}

/** The same for the library's notes and rules of estimation, in which every figure in metres is an sd. */
export function materialNote(note: string, system: UnitSystem): string {
  if (system === 'si') return note;
  const permeances = note
    .replace(METRES, (_, from, to) => permeance(from, to))
    .replace(/\b(?:(a)n )?sd\b/g, (_, article) => (article ? 'a permeance' : 'permeance'))
    // Beside the label "R per inch", which falls, "it" would mislead.
    .replace('it is taken to rise', 'the conductivity is taken to rise');
  return inUnits(permeances, system);
}

/** A material's name for display: "OSB, 40.6 lb/ft³", "Vapour retarder, 1.7 perm". Its key stays the stored name. */
export function materialLabel(name: string, system: UnitSystem): string {
  return name.replace(FIGURE_IN_NAME, (figure) => inUnits(figure, system));
}
