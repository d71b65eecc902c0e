import type { Case } from '../case/schema.ts';
import { heatFlowAt } from '../case/steady/air-spaces.ts';
import { formatQuantity, type Quantity, type UnitSystem } from '../core/units.ts';
import type { CriteriaSpec } from '../criteria/limits-schema.ts';
import { DRYING_RESERVE } from './steady/glaser-period.ts';
import type { Measure } from './verdict.ts';

export type LimitKey = keyof CriteriaSpec;

export interface LimitNote {
  label: string;
  measure: Measure | 'length' | 'openings' | 'temperature';
  /** Why the default is what it is. */
  reason: (units: UnitSystem) => string;
  unconfirmed: boolean;
}

const sourced = (label: string, measure: LimitNote['measure'], reason: string | LimitNote['reason']): LimitNote => ({
  label,
  measure,
  reason: typeof reason === 'string' ? () => reason : reason,
  unconfirmed: false,
});
const convention = (...note: Parameters<typeof sourced>): LimitNote => ({ ...sourced(...note), unconfirmed: true });

/** For the editor and for reports. */
export const LIMIT_NOTES: Record<LimitKey, LimitNote> = {
  yearlyGain: convention('Yearly water gain of a layer', 'sharePerYear', 'With smaller changes, moisture has settled.'),
  mouldIndex: sourced('Mould index between layers', 'number', 'Growth is visible from 3, the limit of ASHRAE 160.'),
  surfaceMouldIndex: convention('Mould index on the room side', 'number', 'Growth starts at 1.'),
  mouldDecline: convention('Mould decline, Finnish model', 'number', 'The model offers 1, 0.5, 0.25 and 0.1.'),
  ashraeMouldDecline: sourced('Mould decline, ASHRAE 160', 'number', 'The standard’s default for untested materials.'),
  panelMoisture: sourced(
    'Moisture of wood-based panels',
    'share',
    'WTA 6-8, by dry mass. A specified limit has no allowance for winter.',
  ),
  timberMoisture: sourced(
    'Moisture of solid wood',
    'share',
    'WTA 6-8, by dry mass. A specified limit has no allowance for winter.',
  ),
  woodFibreMoisture: convention(
    'Moisture of wood-fibre insulation',
    'share',
    'As for panels; more only if its maker guarantees it.',
  ),
  strawMoisture: convention('Moisture of straw', 'share', 'By dry mass. Straw starts to rot above it.'),
  decayRhCold: sourced(
    'Humidity limit for rot, cold',
    'share',
    (units) => `WTA 6-8, at ${formatQuantity(0, 'temperature', units)}.`,
  ),
  decayRhWarm: sourced(
    'Humidity limit for rot, warm',
    'share',
    (units) => `WTA 6-8, at ${formatQuantity(30, 'temperature', units)}.`,
  ),
  woodDepth: convention('Averaging depth in wood', 'length', 'The mean of a thick beam would hide a wet face.'),
  condensate: sourced('Condensate', 'waterPerArea', 'DIN 4108-3, at layers that absorb no water.'),
  runOff: sourced('Run-off limit for condensate', 'waterPerArea', 'ISO 13788.'),
  interiorInsulationRh: convention('Humidity behind interior insulation', 'share', 'After WTA 6-4 and 6-5.'),
  corrosionRh: sourced('Humidity that wets metal', 'share', 'ISO 9223, in hours above freezing.'),
  corrosionHours: convention(
    'Wet hours allowed at metal',
    'hoursPerYear',
    'Without a limit, over 2500 is only a warning.',
  ),
  frostSaturation: convention(
    'Critical saturation in frost',
    'share',
    'As a share of free saturation, ideally measured.',
  ),
  frostCycles: convention(
    'Wet freeze–thaw cycles allowed',
    'cyclesPerYear',
    'Without a limit, frost is only a warning.',
  ),
  temperatureFactor: sourced('Lowest temperature factor', 'number', 'DIN 4108-2. The climate may require more.'),
  uValue: convention(
    'Highest U-value',
    'uValue',
    'From the building code. Without a limit, a high U-value is only a warning.',
  ),
  ventOpenings: convention('Openings of a ventilated cavity', 'openings', 'By default estimated from its air changes.'),
  dryingReserve: convention('Drying reserve in timber', 'waterPerArea', (units) => {
    const [roof, wall] = [DRYING_RESERVE.roof, DRYING_RESERVE.wall].map((mass) =>
      formatQuantity(mass, 'massPerArea', units),
    );
    return `By default ${roof} in roofs, ${wall} in walls.`;
  }),
  glaserOutsideTemperature: sourced('Glaser’s winter: temperature outside', 'temperature', 'DIN 4108-3, for Germany.'),
  glaserOutsideRh: sourced('Glaser’s winter: humidity outside', 'share', 'DIN 4108-3.'),
  glaserInsideTemperature: sourced('Glaser’s winter: temperature inside', 'temperature', 'DIN 4108-3, for dwellings.'),
  glaserInsideRh: sourced('Glaser’s winter: humidity inside', 'share', 'DIN 4108-3, for dwellings.'),
  glaserWinterDays: sourced('Glaser’s winter: days', 'number', 'DIN 4108-3. The drying period stays as it is.'),
};

/** ISO 6946 counts a cavity's openings per length of a wall, and per area of a roof or floor. */
export function openingsQuantity({ outside }: Case): Quantity {
  return heatFlowAt(outside.inclination) === 'horizontal' ? 'openingsPerLength' : 'openingsPerArea';
}
