import type { Category, MaterialSpec } from './schema.ts';

/** What a material's kind is guessed from, when its case gives none. Units as in `Material`. */
export interface Traits {
  name: string;
  thickness: number;
  density?: number;
  heatCapacity?: number;
  conductivity?: number;
  vapourResistance: number;
  /** At 80 % rh. */
  waterContent: number;
}

/** m: membranes and metal sheets are no thicker. */
export const THICKEST_SHEET = 0.008;

/** The first match wins, so compounds ("stone wool", "plasterboard") stand before their parts. */
const NAMES: [RegExp, Category][] = [
  [/membrane|retarder|barrier|foil|bitum|felt|underlay|\bpaper\b/, 'membrane'],
  [/cellulose|hemp|straw|cork|flax|sheep|wood.?(fib|wool)/, 'bio-insulation'],
  [/wool|glass.?fib|fib(re|er).?glass/, 'mineral-wool'],
  [/\b(eps|xps|pur|pir)\b|polystyrene|polyurethane|polyiso/, 'foam-insulation'],
  [/gypsum(?!.*plaster\b)|plasterboard|drywall/, 'gypsum-board'],
  [/\b(osb|mdf)|plywood|chipboard|particle.?board|hardboard/, 'wood-board'],
  [/timber|wood|spruce|\b(pine|oak|fir|larch|clt|log)\b/, 'timber'],
  [/\b(steel|aluminium|aluminum|zinc|copper|metal)\b/, 'metal'],
  [/aerated|\baac\b/, 'aerated-concrete'],
  [/concrete/, 'concrete'],
  [/render|plaster|stucco/, 'plaster'],
  [/mortar/, 'mortar'],
  [/brick|masonry/, 'masonry'],
  [/stone/, 'stone'],
];

function byProperties(traits: Traits): Category {
  const { thickness, density, conductivity, vapourResistance, waterContent } = traits;
  if (conductivity !== undefined && conductivity > 10) return 'metal';
  if (thickness <= 0.002) return 'membrane';
  if (density === undefined || conductivity === undefined) return 'other';
  if (density < 5) return 'air';
  // Plant matter stores far more heat and more water per kilogram than minerals do.
  const organic = (traits.heatCapacity ?? 0) >= 1200 && waterContent / density > 0.06;
  if (conductivity < 0.08) {
    if (organic) return 'bio-insulation';
    if (vapourResistance > 15) return 'foam-insulation';
    return density < 200 && waterContent < 3 ? 'mineral-wool' : 'mineral-insulation';
  }
  if (organic) return thickness > 0.03 ? 'timber' : 'wood-board';
  return density >= 1000 ? 'masonry' : 'other';
}

/** By the material's name, and failing that by its properties. */
export function guessCategory(traits: Traits): Category {
  const name = traits.name.toLowerCase().replaceAll('_', ' ');
  const named = NAMES.find(([pattern]) => pattern.test(name))?.[1];
  if (named === 'bio-insulation' && (traits.density ?? 0) >= 500) return 'wood-board';
  // "Wind barrier" and "foil-faced" also name boards.
  if (named === 'membrane' && traits.thickness > THICKEST_SHEET) return byProperties(traits);
  return named ?? byProperties(traits);
}

const among =
  (...categories: Category[]) =>
  (category: Category): boolean =>
    categories.includes(category);

export const isWood = among('timber', 'wood-board');
export const isInsulation = among('mineral-wool', 'mineral-insulation', 'foam-insulation', 'bio-insulation');
/** Porous, brittle and so open to frost damage. */
export const isMineral = among('masonry', 'stone', 'concrete', 'aerated-concrete', 'mortar', 'plaster', 'earth');
export const isWatertight = among('membrane', 'metal');
/** Water that condenses in these stays as drops. */
export const shedsWater = among('mineral-wool', 'foam-insulation', 'membrane', 'metal', 'air');

export function categoryOf(material: MaterialSpec | undefined): Category {
  return material?.category ?? (material?.airLayer ? 'air' : material?.sd === undefined ? 'other' : 'membrane');
}
