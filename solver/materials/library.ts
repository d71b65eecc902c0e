import * as z from 'zod';
import generic from '../../resources/materials/generic.json';
import published from '../../resources/materials/published.json';
import sources from '../../resources/materials/sources.json';
import { materialSchema, type MaterialSpec } from '../case/material-schema.ts';
import { completeMaterial } from './complete.ts';

export interface BuiltinMaterial {
  /** Stays the same from release to release, even if the name changes. */
  id: string;
  name: string;
  /** Further words that find it. */
  synonyms: string;
  /** Of a usual layer, m. */
  thickness: number;
  material: MaterialSpec;
}

const recordSchema = z.strictObject({
  id: z.string(),
  name: z.string(),
  synonyms: z.string(),
  source: z.string(),
  thickness: z.number().positive(),
  /** The conductivity is a design value, which already allows for moisture. */
  designValues: z.boolean().optional(),
  figures: materialSchema,
});

const PUBLICATIONS = new Map(Object.entries(sources));
/** A generic entry is defined by its s_d or its being air; all its other figures are assumptions. */
const ASSUMED_IN_GENERIC = [
  'density',
  'heatCapacity',
  'conductivity',
  'vapourResistance',
  'waterContent',
  'absorptionCoefficient',
] as const;

function build(record: unknown): BuiltinMaterial {
  const { source, designValues, figures, ...entry } = recordSchema.parse(record);
  const known: MaterialSpec = { ...figures, source: PUBLICATIONS.get(source) };
  if (source === 'generic') {
    for (const key of ASSUMED_IN_GENERIC.filter((name) => name in figures)) {
      known.estimated = { ...known.estimated, [key]: 'A generic value.' };
    }
  }
  return { ...entry, material: completeMaterial(known, { fixedConductivity: designValues }) };
}

/** The whole built-in library, completed. */
export function builtinMaterials(): BuiltinMaterial[] {
  return [...published, ...generic].map(build);
}

export function builtinMaterial(id: string): BuiltinMaterial {
  const record = [...published, ...generic].find((candidate) => candidate.id === id);
  if (!record) throw new Error(`The library has no material "${id}".`);
  return build(record);
}
