import * as z from 'zod';
import generic from '../../resources/materials/generic.json';
import products from '../../resources/materials/products.json';
import published from '../../resources/materials/published.json';
import sources from '../../resources/materials/sources.json';
import { completeMaterial } from './complete.ts';
import { figuresSchema, type MaterialFigures } from './figures.ts';
import type { MaterialSpec } from './schema.ts';
import type { FirstChoice } from './search.ts';

export interface BuiltinMaterial {
  /** Stays the same from release to release, even if the name changes. */
  id: string;
  name: string;
  /** Further words that find it. */
  synonyms: string;
  firstChoice?: FirstChoice;
  figures: MaterialFigures;
}

const recordSchema = z.strictObject({
  id: z.string(),
  name: z.string(),
  synonyms: z.string(),
  source: z.string(),
  firstChoice: z.strictObject({ use: z.string(), reason: z.string() }).optional(),
  figures: figuresSchema,
});

const RECORDS = [...published, ...products, ...generic];
const PUBLICATIONS = new Map(Object.entries(sources));
/** A generic entry is defined by its s_d or its being air; all its other figures are assumptions. */
const ASSUMED_IN_GENERIC = [
  'density',
  'heatCapacity',
  'conductivity',
  'vapourResistance',
  'absorptionCoefficient',
] as const;

function build(record: unknown): BuiltinMaterial {
  const { source, figures, ...entry } = recordSchema.parse(record);
  const known: MaterialFigures = { ...figures, source: PUBLICATIONS.get(source) };
  if (source === 'generic') {
    for (const key of ASSUMED_IN_GENERIC.filter((name) => name in figures)) {
      known.estimated = { ...known.estimated, [key]: 'A typical value, not measured.' };
    }
  }
  return { ...entry, figures: known };
}

/** The whole built-in library. Raise `LIBRARY_VERSION` with every change to it or to the rules that complete it. */
export function builtinMaterials(): BuiltinMaterial[] {
  return RECORDS.map(build);
}

/** One built-in material, completed for a case. */
export function builtinMaterial(id: string): { name: string; material: MaterialSpec } {
  const record = RECORDS.find((candidate) => candidate.id === id);
  if (!record) throw new Error(`The library has no material "${id}".`);
  const { name, figures } = build(record);
  return { name, material: completeMaterial(figures) };
}
