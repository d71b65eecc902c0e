import * as z from 'zod';

const share = z.number().gt(0).max(1);
const mouldIndex = z.number().gt(0).max(6);
const positive = z.number().positive();

/** The limits that a case may set in place of the criteria's defaults. Shares are fractions, water is in kg/m². */
export const criteriaSchema = z
  .strictObject({
    /** Share of its water that a layer may gain in the last year. */
    yearlyGain: share,
    mouldIndex,
    surfaceMouldIndex: mouldIndex,
    /** How fast mould recedes in unfavourable hours, relative to pine. */
    mouldDecline: z.number().min(0).max(1),
    ashraeMouldDecline: z.number().min(0).max(1),
    /** Water per dry mass. */
    panelMoisture: share,
    timberMoisture: share,
    woodFibreMoisture: share,
    strawMoisture: share,
    /** The rh at which decay starts, at 0 °C and at 30 °C. */
    decayRhCold: share,
    decayRhWarm: share,
    /** m of wood over which moisture is averaged. */
    woodDepth: positive,
    condensate: positive,
    /** Water that stays on a non-absorbent plane without running off. */
    runOff: positive,
    interiorInsulationRh: share,
    /** Metal counts as wet above this rh, and fails if it is so for more hours a year than these. */
    corrosionRh: share,
    corrosionHours: z.number().min(0).max(8760),
    /** Share of free saturation from which a freeze may do harm. */
    frostSaturation: share,
    /** Such freezes allowed in a year. Without it, frost is at most a matter to watch. */
    frostCycles: z.number().nonnegative(),
    /** The lowest f_Rsi, whatever the climate requires. */
    temperatureFactor: share,
    /** W/(m² K). Without it, the U-value is at most a matter to watch. */
    uValue: positive,
    /** Openings of ventilated cavities, mm² per m of wall or per m² of roof. Without it they follow `airChanges`. */
    ventOpenings: z.number().nonnegative(),
    /** What a timber wall or roof should be able to dry beyond its condensate, in the period method. */
    dryingReserve: z.number().nonnegative(),
    /** The period method's winter: both airs in °C and as rh, and its length. */
    glaserOutsideTemperature: z.number().min(-60).max(40),
    glaserOutsideRh: share,
    glaserInsideTemperature: z.number().min(-40).max(60),
    glaserInsideRh: share,
    glaserWinterDays: z.number().min(1).max(365),
  })
  .partial();
export type CriteriaSpec = z.infer<typeof criteriaSchema>;
