import * as z from 'zod';
import { checkShape } from '../core/check-shape.ts';
import { InputError, message } from '../core/input-error.ts';
import { LIMITS } from '../core/limits.ts';
import { quantityName, type UnitSystem } from '../core/units.ts';
import { KINDS } from './kinds.ts';
import { materialSchema, type MaterialSpec } from './schema.ts';

/** What is known of a material, before the rules complete it. The library keeps it, so that an edit completes anew. */
export const figuresSchema = materialSchema.extend({
  /** Of a usual layer, m. */
  thickness: z.number().positive().optional(),
  /** Water content at 80 % RH, kg/m³, where there is no isotherm. */
  w80: z.number().positive().optional(),
  /** kg/m³, where the isotherm is missing or stops short of it. */
  freeSaturation: z.number().positive().optional(),
  /** m³/m³. */
  porosity: z.number().min(0).max(1).optional(),
  /** The conductivity is a design value, which already allows for moisture. */
  fixedConductivity: z.boolean().optional(),
  /** It comes from a case file: its curves hold exactly as they are, and none is added. */
  asGiven: z.boolean().optional(),
});
export type MaterialFigures = z.infer<typeof figuresSchema>;

/** Checks parsed JSON. Throws an `InputError` that names the key. */
export function parseFigures(json: object): MaterialFigures {
  // The schema would word a fault for each point before it saw that there are too many.
  for (const [key, curve] of Object.entries(json)) {
    const count = Array.isArray(curve?.points) ? curve.points.length : 0;
    if (count > LIMITS.curvePoints)
      throw new InputError(message`${[key]} has ${count} points; the limit is ${LIMITS.curvePoints}.`);
  }
  return checkShape(figuresSchema, json, 'The material');
}

/** Only the keys that a case file knows. */
export function specOf(figures: MaterialFigures): MaterialSpec {
  const given = Object.entries(figures).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.filter(([key]) => Object.hasOwn(materialSchema.shape, key)));
}

/** m. */
export function usualThickness({ thickness, category, sd }: MaterialFigures): number {
  return thickness ?? KINDS[category ?? (sd === undefined ? 'other' : 'membrane')].thickness;
}

const LABELS = new Map(
  Object.entries({
    density: 'Density',
    heatCapacity: 'Heat capacity',
    conductivity: 'Conductivity λ',
    waterContent: 'Isotherm',
    moistureCapacity: 'Moisture capacity',
    vapourResistance: 'Vapour resistance μ',
    vapourPermeability: 'Vapour permeability',
    sd: 'Equivalent air thickness sd',
    liquidDiffusivity: 'Liquid transport, suction',
    redistributionDiffusivity: 'Liquid transport, redistribution',
    liquidConductivity: 'Liquid conductivity',
    airPermeability: 'Air permeability',
    absorptionCoefficient: 'Water absorption A',
    mouldClass: 'Mould class',
    category: 'Kind',
  }),
);

const INCH_POUND_NAMES = new Map(
  Object.entries({ conductivity: 'conductivity', vapourResistance: 'mu', sd: 'sd' } as const),
);

/** A material's key in words. */
export function propertyLabel(key: string, units: UnitSystem = 'si'): string {
  const renamed = INCH_POUND_NAMES.get(key);
  if (renamed && units === 'ip') return quantityName(renamed, units);
  return LABELS.get(key) ?? key;
}
