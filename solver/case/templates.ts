import * as z from 'zod';
import records from '../../resources/walls/templates.json';
import type { ElementName } from '../climate/surface.ts';
import { builtinMaterial } from '../materials/library.ts';
import type { MaterialSpec } from '../materials/schema.ts';
import { layerSchema, type LayerSpec } from './layer-schema.ts';
import { caseSchema, type Case } from './schema.ts';
import { startingCase } from './starting-case.ts';

export interface WallTemplate {
  id: string;
  element: ElementName;
  /** Whether it shows good practice or a known fault, in its own climate. */
  sound: boolean;
  name: string;
  /** Why it works or fails. It stays out of the case, since any edit may make it false. */
  description: string;
  case: Case;
}

const recordSchema = z.strictObject({
  id: z.string(),
  element: z.enum(['wall', 'roof', 'floor']),
  sound: z.boolean(),
  name: z.string(),
  description: z.string(),
  /** Their materials are ids in the library. */
  layers: z.array(layerSchema),
  outside: caseSchema.shape.outside,
  inside: caseSchema.shape.inside,
});

function build(record: unknown): WallTemplate {
  const { layers, outside, inside, ...template } = recordSchema.parse(record);
  const materials: Record<string, MaterialSpec> = {};
  const embed = (id: string): string => {
    const { name, material } = builtinMaterial(id);
    materials[name] = material;
    return name;
  };
  const named = layers.map((layer): LayerSpec => ({
    ...layer,
    material: embed(layer.material),
    ...(layer.studs && { studs: { ...layer.studs, material: embed(layer.studs.material) } }),
  }));
  return { ...template, case: startingCase({ name: template.name, materials, layers: named, outside, inside }) };
}

/** Typical walls, roofs and floors, each a case of its own that needs no file. */
export function wallTemplates(): WallTemplate[] {
  return records.map(build);
}

/** The example that a first start shows. */
export function firstWall(): Case {
  return build(records[0]).case;
}
