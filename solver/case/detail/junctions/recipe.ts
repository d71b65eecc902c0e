// Apart from the kinds, so that the store can read a recipe without loading the library of materials.
import * as z from 'zod';
import { materialSchema } from '../../../materials/schema.ts';

export const JUNCTION_IDS = [
  'stud-bay',
  'outer-corner',
  'inner-corner',
  'floor-slab',
  'balcony',
  'window-reveal',
  'wall-to-roof',
  'beam-end',
] as const;
export type JunctionId = (typeof JUNCTION_IDS)[number];

const namedMaterial = z.object({ name: z.string().min(1).max(500), material: materialSchema });

/** What a junction is built from. */
export const recipeSchema = z.object({
  kind: z.enum(JUNCTION_IDS),
  wallId: z.string(),
  roofId: z.string().optional(),
  /** Only those that the user has set, in SI units. The others follow the wall. */
  parameters: z.record(z.string(), z.union([z.number(), z.boolean(), z.string(), namedMaterial])),
});
export type Recipe = z.infer<typeof recipeSchema>;
