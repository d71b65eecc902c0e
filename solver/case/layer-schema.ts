import * as z from 'zod';
import { profileSchema, signalSchema } from '../core/value-schema.ts';

export const initialSchema = z.strictObject({
  /** °C. */
  temperature: profileSchema.optional(),
  /** 0 to 1. */
  rh: profileSchema.optional(),
  /** kg/m³. */
  waterContent: profileSchema.optional(),
});
export type InitialSpec = z.infer<typeof initialSchema>;

/** Values by depth, in m from the layer's own outer face. */
const byDepth = z.strictObject({ points: z.array(z.tuple([z.number().nonnegative(), z.number()])).min(1) });

/** A layer's state at the end of an earlier run. It needs neither that run nor the other layers. */
const keptSchema = z.strictObject({
  /** What the earlier wall was called. */
  from: z.string(),
  /** The name of its weather. */
  weather: z.string().optional(),
  /** The day of this state: `MM-DD` or `YYYY-MM-DD`. */
  day: z.string(),
  /** Whether that wall had stopped gaining and losing water from year to year. */
  settled: z.boolean(),
  /** m, as it was then. In a layer of another thickness the depths are stretched to fit. */
  thickness: z.number().positive(),
  /** °C. */
  temperature: byDepth,
  /** kg/m³, without the condensate. */
  waterContent: byDepth,
  /** kg/m² on the plane at each depth. */
  condensate: byDepth.optional(),
});
export type KeptState = z.infer<typeof keptSchema>;

const layerInitialSchema = initialSchema.extend({ kept: keptSchema.optional() });

/** Metres from the layer's outer face. Without it a source spreads over the whole layer. */
const depth = z.number().nonnegative().optional();

/** Everything is per m² of wall. */
const sourceSchema = z.discriminatedUnion('kind', [
  /** A share of the rain on the outside face, 0.01 by default, gets in here instead. */
  z.strictObject({ kind: z.literal('rain-leak'), depth, fraction: z.number().min(0).max(1).optional() }),
  /** Air from the warmer side, driven by the stack effect, leaves here the vapour that it cannot hold. m³/(m² h Pa) and m. */
  z.strictObject({
    kind: z.literal('air-leak'),
    depth,
    permeance: z.number().nonnegative().optional(),
    stackHeight: z.number().positive().optional(),
  }),
  /** W/m². */
  z.strictObject({ kind: z.literal('heat'), depth, rate: signalSchema }),
  /** Liquid water, kg/(m² h). */
  z.strictObject({ kind: z.literal('moisture'), depth, rate: signalSchema }),
]);
export type SourceSpec = z.infer<typeof sourceSchema>;

const studsSchema = z.strictObject({
  material: z.string(),
  /** Their share of the area. For steel, the gauge over the spacing. */
  fraction: z.number().gt(0).lt(1),
  /** m, centre to centre. Their width is `fraction` times this, so it is not stored and cannot disagree. */
  spacing: z.number().positive().optional(),
  /** Of steel studs, m. The method for steel frames ends at 80 mm. */
  flange: z.number().positive().max(0.08).optional(),
});
export type StudsSpec = z.infer<typeof studsSchema>;

/** Anchors, screws or wall ties through the layer. */
const fixingsSchema = z.strictObject({
  perM2: z.number().min(0).max(1000),
  /** The cross-section of each, m². Anything larger is a thermal bridge of its own, or was meant as mm². */
  area: z.number().positive().max(0.001),
  /** W/(m K). */
  conductivity: z.number().positive().max(500).optional(),
  /** Within the layer, m: less than its thickness where the fixing is recessed. */
  length: z.number().positive().optional(),
});

/** Rain that runs under the insulation of an inverted roof: the heating season's mean, and W day/(m² K mm). */
const rainCoolingSchema = z
  .strictObject({ rain_mm_day: z.number().min(0).max(50), fx: z.number().min(0).max(0.1) })
  .partial();

const taperSchema = z.strictObject({
  /** m. */
  thinnest: z.number().nonnegative(),
  thickest: z.number().positive().max(5),
  /** In plan. A triangle is thickest or thinnest at its apex. */
  shape: z.enum(['rectangle', 'thick-apex', 'thin-apex']).optional(),
});
export type TaperSpec = z.infer<typeof taperSchema>;

/** Asks when the humidity first falls below `rh` at a depth, in m from the layer's inner face. */
const dryingTimeSchema = z.strictObject({
  rh: z.number().gt(0).max(1),
  depthFromInside: z.number().nonnegative().optional(),
});

export const layerSchema = z.strictObject({
  material: z.string(),
  /** m. */
  thickness: z.number().positive(),
  initial: layerInitialSchema.optional(),
  /** Ventilation with outdoor air, changes per hour. */
  airChanges: signalSchema.optional(),
  sources: z.array(sourceSchema).optional(),
  /** Studs or rafters across the layer. They count in the U-value; the simulation follows the bay between them. */
  studs: studsSchema.optional(),
  /** Water beyond saturation runs off, as from gravel or a green roof's substrate. */
  drains: z.boolean().optional(),
  // These four correct the U-value, and nothing else.
  /** 1: gaps go through the layer. 2: air also circulates in them. */
  airGaps: z.literal([0, 1, 2]).optional(),
  fixings: fixingsSchema.optional(),
  rainCooling: rainCoolingSchema.optional(),
  taper: taperSchema.optional(),
  dryingTime: dryingTimeSchema.optional(),
});
export type LayerSpec = z.infer<typeof layerSchema>;

export const DEFAULT_RAIN_LEAK_FRACTION = 0.01;
/** m³/(m² h Pa), for an envelope with q50 = 3 m³/(m² h). Unconfirmed, so it stays editable. */
export const DEFAULT_AIR_LEAK_PERMEANCE = 0.004;
/** m: two connected storeys. */
export const DEFAULT_STACK_HEIGHT = 5;
/** m. */
export const DEFAULT_FLANGE = 0.05;
/** W/(m K): steel. */
export const DEFAULT_FIXING_CONDUCTIVITY = 50;
/** For a wet temperate climate, and boards with open joints. */
export const DEFAULT_RAIN_COOLING = { rain_mm_day: 3, fx: 0.04 };
/** Of the thickness, from the room side: where a probe is set in a screed or slab that dries to one side. */
export const DEFAULT_DRYING_DEPTH = 0.4;

export const TAPER_SHAPES = {
  rectangle: { label: 'Rectangle' },
  'thick-apex': { label: 'Triangle, thickest at its apex' },
  'thin-apex': { label: 'Triangle, thinnest at its apex' },
} satisfies Record<NonNullable<TaperSpec['shape']>, object>;
