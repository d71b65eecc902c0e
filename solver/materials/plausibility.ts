import { WATER_DENSITY } from '../core/constants.ts';
import { significant } from '../core/statistics.ts';
import { formatQuantity, formatRange, isReciprocal, toDisplay, type Quantity, type UnitSystem } from '../core/units.ts';
import { isInsulation, isWood } from './category.ts';
import type { KeyFigures } from './check.ts';
import type { MaterialFigures } from './figures.ts';
import { KINDS } from './kinds.ts';
import type { Category } from './schema.ts';

/** kg/m³: no mineral used in bulk is denser. */
const DENSEST_MINERAL = 3300;
/** kg/m³: of the cell walls of plants, with a margin for binders. */
const DENSEST_WOOD = 1700;
/** Densities and porosities are often rounded, or from different specimens. */
const MARGIN = 0.02;
/** kg/(m² √s): calcium silicate board, the thirstiest common product, has about 1. */
const HIGHEST_ABSORPTION = 2;
/** Mass-% at 80 % RH. */
const USUAL_MOISTURE: Partial<Record<Category, [number, number]>> = {
  timber: [8, 25],
  'wood-board': [6, 25],
  'bio-insulation': [2, 30],
  concrete: [0.5, 8],
};
const ANY_MOISTURE: [number, number] = [0, 30];
/** kg/m³, where a kind's is narrower than that of building materials at large. */
const USUAL_DENSITY: Partial<Record<Category, [number, number]>> = {
  masonry: [250, DENSEST_MINERAL],
  stone: [500, DENSEST_MINERAL],
  concrete: [250, DENSEST_MINERAL],
  'gypsum-board': [300, 1800],
  timber: [100, 1400],
  'wood-board': [100, 1800],
  'mineral-wool': [5, 400],
  'foam-insulation': [5, 700],
  metal: [1000, 25_000],
};
/** μ. Beyond these, a layer's s_d has usually been typed for it, or its facing counted in. */
const USUAL_RESISTANCE: Partial<Record<Category, [number, number]>> = {
  concrete: [3, 2000],
  'wood-board': [2, 3000],
  'mineral-wool': [0, 10],
  membrane: [10, Infinity],
};

export interface PropertyDoubt {
  /** The figure to look at. */
  key: keyof MaterialFigures;
  sentence: string;
}
type Check = [key: PropertyDoubt['key'], sentence: string | false];

/** The largest share of the volume that can be pores, given the density. */
export function mostPorosity(density: number, category: Category = 'other'): number {
  return MARGIN + Math.max(0, 1 - density / (category === 'timber' ? DENSEST_WOOD : DENSEST_MINERAL));
}

const round = (value: number): number => significant(value, 3);
const shownAs =
  (quantity: Quantity, units: UnitSystem) =>
  (value: number): number =>
    round(toDisplay(value, quantity, units));

/** "; 250 to 3300 is usual for concrete", where the value is outside the kind's range. */
function outside(
  value: number,
  category: Category,
  [least, most] = [0, Infinity],
  shown: (bound: number) => number = (bound) => bound,
): string | false {
  const [low, high] = [shown(least), shown(most)].sort((a, b) => a - b);
  const range = high === Infinity ? `${low} or more` : `${low} to ${high}`;
  const kind = category === 'other' ? 'building materials' : KINDS[category].label.toLowerCase();
  return (value < least || value > most) && `; ${range} is usual for ${kind}`;
}

/** A membrane may be a foil. */
function isMetal(density: number, category: Category): boolean {
  return (category === 'metal' && density >= 1000) || (category === 'membrane' && density >= 2500);
}

function densityDoubt(density: number, category: Category, units: UnitSystem): string | false {
  const shown = formatQuantity(density, 'density', units);
  if (density < 5) return `The density, ${shown}, is very low.${units === 'si' ? ' Was it given in g/cm³?' : ''}`;
  if (!isMetal(density, category) && density > DENSEST_MINERAL)
    return `The density, ${shown}, is as high as a metal’s.`;
  const usual = outside(density, category, USUAL_DENSITY[category], shownAs('density', units));
  return usual && `The density is ${shown}${usual}.`;
}

function heatChecks(
  { density, heatCapacity, conductivity }: KeyFigures,
  category: Category,
  units: UnitSystem,
): Check[] {
  const metal = isMetal(density, category);
  const highest = isInsulation(category) ? 0.2 : isWood(category) || category === 'gypsum-board' ? 1 : 7;
  const inMilliwatts = units === 'si' && conductivity >= 15 && conductivity / 1000 <= highest && density < 1000;
  const given = `The ${units === 'si' ? 'conductivity' : 'R per inch'}, ${formatQuantity(conductivity, 'conductivity', units)},`;
  const [high, low] = isReciprocal('conductivity', units) ? ['low', 'high'] : ['high', 'low'];
  return [
    ['density', densityDoubt(density, category, units)],
    [
      'heatCapacity',
      (heatCapacity < (metal ? 100 : 500) || heatCapacity > 3000) &&
        `The heat capacity, ${formatQuantity(heatCapacity, 'heatCapacity', units)}, is outside the usual ${formatRange(500, 3000, 'heatCapacity', units)}.`,
    ],
    ['conductivity', conductivity < 0.015 && `${given} is reached only by vacuum panels.`],
    [
      'conductivity',
      !metal &&
        conductivity > highest &&
        `${given} is very ${high} for this kind of material.${inMilliwatts ? ' Was it given in mW/(m K)?' : ''}`,
    ],
    [
      'conductivity',
      density > 1200 &&
        conductivity >= 0.015 &&
        conductivity < 0.1 &&
        `${given} is very ${low} for a density of ${formatQuantity(density, 'density', units)}.`,
    ],
  ];
}

function moistureChecks(key: KeyFigures, category: Category, units: UnitSystem, porosity?: number): Check[] {
  const { density, vapourResistance, w80, freeSaturation, absorptionCoefficient = 0 } = key;
  const pores = mostPorosity(density, category);
  const massPercent = (100 * w80) / density;
  const usualMoisture = outside(massPercent, category, USUAL_MOISTURE[category] ?? ANY_MOISTURE);
  const usualResistance = outside(vapourResistance, category, USUAL_RESISTANCE[category], shownAs('mu', units));
  const [name, beyond, mixUp] =
    units === 'si'
      ? ['μ', 'below', 'It is a factor, not the sd value in metres.']
      : ['The permeability', 'above', 'It is for one inch, not the permeance of the layer.'];
  const mu = `${name} is ${formatQuantity(vapourResistance, 'mu', units)}`;
  const dense = `a density of ${formatQuantity(density, 'density', units)}`;
  return [
    [
      'vapourResistance',
      key.sd === undefined &&
        (vapourResistance < 0.95
          ? `${mu}, ${beyond} that of still air, ${formatQuantity(1, 'mu', units)}.`
          : usualResistance && `${mu}${usualResistance}. ${mixUp}`),
    ],
    [
      'porosity',
      porosity !== undefined &&
        porosity > pores &&
        `A porosity of ${round(porosity)} is impossible at ${dense}, which allows ${significant(pores, 2)} at most. It is ignored.`,
    ],
    [
      'waterContent',
      freeSaturation > WATER_DENSITY * pores &&
        `The water content at saturation, ${formatQuantity(freeSaturation, 'waterContent', units)}, is more than pores can hold at ${dense}.`,
    ],
    [
      'waterContent',
      usualMoisture &&
        `It holds ${round(massPercent)} mass-% of water at 80 % RH${usualMoisture}. Check the isotherm and its unit.`,
    ],
    [
      'absorptionCoefficient',
      absorptionCoefficient > HIGHEST_ABSORPTION &&
        `The water absorption A, ${formatQuantity(absorptionCoefficient, 'absorptionCoefficient', units)}, is very high. If it is per √h, divide it by 60.`,
    ],
  ];
}

/** The values that are possible but unlikely. */
export function propertyDoubts(
  figures: KeyFigures,
  category: Category = 'other',
  porosity?: number,
  units: UnitSystem = 'si',
): PropertyDoubt[] {
  const checks = [...heatChecks(figures, category, units), ...moistureChecks(figures, category, units, porosity)];
  return checks.flatMap(([key, sentence]) => (sentence ? { key, sentence } : []));
}
