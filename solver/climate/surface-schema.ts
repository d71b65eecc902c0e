import * as z from 'zod';
import { signalSchema } from '../core/value-schema.ts';

const fraction = z.number().min(0).max(1);

export const RAIN_EXPOSURE_NAMES = ['none', 'sheltered', 'normal', 'exposed', 'severe'] as const;

export const INDOOR_MODEL_NAMES = [
  'en15026-normal',
  'en15026-medium',
  'en15026-high',
  'iso13788-class1',
  'iso13788-class2',
  'iso13788-class3',
  'iso13788-class4',
  'iso13788-class5',
  'ashrae160-simplified',
  'ashrae160-intermediate',
  'north-american-home',
  'sine',
  'measured',
] as const;

const surface = {
  /** Convection and long-wave exchange together, W/(m² K). */
  heatTransfer: z.number().nonnegative().optional(),
  /** s/m; 0 seals the face. */
  vapourTransfer: z.number().nonnegative().optional(),
  /** Equivalent air thickness of a paint or other coating, m. */
  coatingSd: z.number().nonnegative().optional(),
  /** °C. */
  temperature: signalSchema.optional(),
  /** 0 to 1. */
  rh: signalSchema.optional(),
  /** Pa. */
  vapourPressure: signalSchema.optional(),
  /** Water that reaches and stays on the face, kg/(m² h). */
  rain: signalSchema.optional(),
  /** W/m². */
  absorbedRadiation: signalSchema.optional(),
};

const rainMethodSchema = z.discriminatedUnion('name', [
  z.strictObject({
    name: z.literal('ashrae160'),
    exposureFactor: z.number().min(0).max(3),
    depositionFactor: fraction,
  }),
  z.strictObject({
    name: z.literal('iso15927'),
    terrain: z.enum(['open', 'farmland', 'suburb', 'city']),
    /** Above the ground, m. */
    height: z.number().min(0).max(1000),
    /** The product of the topography, obstruction and wall factors. */
    wallFactor: z.number().min(0).max(2),
  }),
]);

const roomCelsius = z.number().min(-40).max(60);

/** Each indoor model reads some of these; climate/indoor-models.ts says which, and holds their defaults. */
const indoorSettings = z.strictObject({
  /** °C, in cold and in warm weather. */
  coldTemperature: roomCelsius.optional(),
  warmTemperature: roomCelsius.optional(),
  /** 0 to 1, in cold and in warm weather. */
  coldRh: fraction.optional(),
  warmRh: fraction.optional(),
  /** Indoor less outdoor vapour pressure, Pa, at 0 °C and at 20 °C outdoors. */
  coldExcess: z.number().min(0).max(5000).optional(),
  warmExcess: z.number().min(0).max(5000).optional(),
  /** Set points, °C. */
  heatingTemperature: roomCelsius.optional(),
  coolingTemperature: roomCelsius.optional(),
  airConditioning: z.boolean().optional(),
  /** kg/day. */
  moistureProduction: z.number().min(0).max(10_000).optional(),
  /** 1/h. */
  airChanges: z.number().min(0.01).max(100).optional(),
  /** m³. */
  volume: z.number().min(1).max(1e7).optional(),
  /** 0 to 1. */
  maximumRh: fraction.optional(),
  /** The day of the year, from 1, on which a sine reaches its warm values. */
  warmestDay: z.number().min(1).max(365).optional(),
});
export type IndoorSettings = z.infer<typeof indoorSettings>;

const room = {
  model: z.enum(INDOOR_MODEL_NAMES).optional(),
  /** Changes to the model's own figures. */
  settings: indoorSettings.optional(),
  /** For the model `measured`: a logger's table, or any other weather file, beside the case. */
  file: z.string().min(1).optional(),
};

export const insideSchema = z.strictObject({ ...surface, ...room });
export type InsideSpec = z.infer<typeof insideSchema>;

const metres = z.number().positive().max(10_000);
const conductivity = z.number().min(0.001).max(10);

/** The building's plan and its soil, for ISO 13370. case/steady/ground.ts has the defaults. */
const groundSchema = z.strictObject({
  /** Of the floor, m², and the part of its perimeter that is exposed, m. */
  area: z.number().positive().optional(),
  perimeter: metres.optional(),
  /** Of the outer walls, m. */
  wallThickness: z.number().min(0).max(5).optional(),
  /** Of the soil, W/(m K). */
  conductivity: conductivity.optional(),
  /** Of the floor below ground level, m. */
  depth: z.number().min(0).max(100).optional(),
  /** For a basement wall: that of the floor's layers, m² K/W. */
  floorResistance: z.number().nonnegative().optional(),
  /** Insulation along a slab's edge, either flat and so wide or upright and so deep. */
  edge: z
    .strictObject({
      thickness: z.number().positive().max(2),
      conductivity,
      width: metres.max(20).optional(),
      depth: metres.max(20).optional(),
    })
    .optional(),
  /** The ventilated space under a suspended floor. */
  void: z
    .strictObject({
      /** Of the floor above ground level, m, and the U-value of the walls round it. */
      height: z.number().min(0).max(10),
      wallU: z.number().min(0).max(10),
      /** m² per m of perimeter. */
      openings: z.number().min(0).max(1),
      /** m/s at a height of 10 m, and the share of it that counts at the openings. */
      wind: z.number().min(0).max(30),
      shield: fraction,
    })
    .partial()
    .optional(),
});
export type GroundSpec = z.infer<typeof groundSchema>;

export const outsideSchema = z.strictObject({
  ...surface,
  /** What lies beyond the outer face; `outdoors` by default. climate/space.ts says which keys go with which. */
  space: z.enum(['outdoors', 'room', 'unheated', 'ground']).optional(),
  /** A file beside the case, or `builtin:NAME`. */
  weather: z.string().min(1).optional(),
  /** Degrees from north, clockwise. */
  azimuth: z.number().min(0).max(360).optional(),
  /** Degrees: 0 is a flat roof, 90 a wall. */
  inclination: z.number().min(0).max(180).optional(),
  solarAbsorptance: fraction.optional(),
  emissivity: fraction.optional(),
  groundReflectance: fraction.optional(),
  sky: z.enum(['perez', 'isotropic']).optional(),
  /** s/m. */
  rainFactor: z.number().min(0).max(1).optional(),
  /** A named `rainFactor`. */
  rainExposure: z.enum(RAIN_EXPOSURE_NAMES).optional(),
  /** A standard's way to the driving rain, in place of `rainFactor`. */
  rainMethod: rainMethodSchema.optional(),
  /** Let both transfer coefficients follow the weather's wind. */
  windTransfer: z.boolean().optional(),
  /** What keeps the sun off a roof. */
  shade: z.enum(['shaded', 'solar-panels', 'decking']).optional(),
  ...room,
  /** Of an unheated space: 0 if it is as warm as the room, 1 if it is as cold as outdoors. */
  b: fraction.optional(),
  ground: groundSchema.optional(),
});
export type OutsideSpec = z.infer<typeof outsideSchema>;
