import * as z from 'zod';
import { outsideSchema } from '../../climate/surface-schema.ts';
import { signalSchema } from '../../core/value-schema.ts';
import { initialSchema } from '../layer-schema.ts';
import { caseSchema } from '../schema.ts';
import { DETAIL_FORMAT } from './format.ts';

/** m: a place as [x, y], or the two ends of a stretch along one axis. */
const pair = z.tuple([z.number(), z.number()]);

const regionSchema = z.strictObject({
  material: z.string(),
  x: pair,
  y: pair,
  /** Overrides the detail's, key by key. */
  initial: initialSchema.optional(),
  /** Of a membrane or an air layer: the axis along which its thickness lies. By default, its shorter side. */
  across: z.enum(['x', 'y']).optional(),
  /** Of an air layer, in degrees: 90, the default, as in a wall, and 0 as in a flat roof. */
  inclination: outsideSchema.shape.inclination,
  /** Ventilation with the air of the outdoor side, changes per hour. */
  airChanges: signalSchema.optional(),
});
export type RegionSpec = z.infer<typeof regionSchema>;

/** A wall's `outside` has all the keys of its `inside` too. */
const sideSchema = outsideSchema.omit({ ground: true }).extend({
  /** The room side of a window or a door, whose surface is not judged. */
  window: z.boolean().optional(),
});
export type SideSpec = z.infer<typeof sideSchema>;

const edgeSchema = z.strictObject({ side: z.string(), from: pair, to: pair });
export type EdgeSpec = z.infer<typeof edgeSchema>;

const { name, notes, durationHours, untilSettled, start, freezing, materials, initial, criteria } = caseSchema.shape;

/** The one description of a detail in two dimensions. Lengths are in m, and results are per m of depth. */
export const detailSchema = z.strictObject({
  format: z.literal(DETAIL_FORMAT),
  name,
  notes,
  /** Without it, the detail is solved for steady heat conduction alone. */
  durationHours: durationHours.optional(),
  untilSettled,
  start,
  freezing,
  materials,
  /** Later ones paint over earlier ones. */
  regions: z.array(regionSchema).min(1),
  sides: z.record(z.string(), sideSchema),
  /** Where each side meets the outline. The rest of it passes neither heat nor water. */
  edges: z.array(edgeSchema),
  /** Its cut planes are planes of symmetry, so a flank cannot be too short. */
  repeats: z.boolean().optional(),
  /** The real construction has leaks or other sources of water, so the detail is not called safe. */
  leaksLeftOut: z.boolean().optional(),
  initial,
  output: z
    .strictObject({ intervalHours: z.number().positive().optional(), points: z.array(pair).optional() })
    .optional(),
  criteria,
});
export type Detail = z.infer<typeof detailSchema>;
