import * as z from 'zod';
import records from '../../resources/walls/templates.json';
import { layerSchema, type LayerSpec } from '../case/layer-schema.ts';
import type { MaterialSpec } from '../case/material-schema.ts';
import { CASE_FORMAT, caseSchema, type Case } from '../case/schema.ts';
import { HOURS_PER_YEAR } from '../physics/constants.ts';
import { builtinMaterial } from './library.ts';

export interface WallTemplate {
  id: string;
  element: 'wall' | 'roof';
  /** Whether it shows good practice or a known fault, in its own climate. */
  sound: boolean;
  name: string;
  /** Why it works or fails. */
  description: string;
  case: Case;
}

const recordSchema = z.strictObject({
  id: z.string(),
  element: z.enum(['wall', 'roof']),
  sound: z.boolean(),
  name: z.string(),
  description: z.string(),
  /** Their materials are ids in the library. */
  layers: z.array(layerSchema),
  outside: caseSchema.shape.outside,
  inside: caseSchema.shape.inside,
});

/** Long enough for the starting moisture to fade and a trend to show. */
const YEARS = 3;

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
  return {
    ...template,
    case: {
      format: CASE_FORMAT,
      name: template.name,
      notes: template.description,
      durationHours: YEARS * HOURS_PER_YEAR,
      // Autumn: the wall meets its first winter with its built-in moisture.
      start: '10-01',
      materials,
      layers: named,
      initial: { temperature: 15, rh: 0.8 },
      outside,
      inside,
    },
  };
}

/** Typical walls and roofs, each a case of its own that needs no file. */
export function wallTemplates(): WallTemplate[] {
  return records.map(build);
}

/** The example that a first start shows. */
export function firstWall(): Case {
  return build(records[0]).case;
}
