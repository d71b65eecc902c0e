import { withDefaults } from '../core/defaults.ts';
import type { CriteriaSpec } from './limits-schema.ts';

/** Limits that no source fixes for every wall: they count only where a case sets them. */
type OpenLimit = 'corrosionHours' | 'frostCycles' | 'uValue' | 'ventOpenings' | 'dryingReserve';
export type Limits = Required<Omit<CriteriaSpec, OpenLimit>> & Pick<CriteriaSpec, OpenLimit>;

/** The winter of DIN 4108-3. */
export const GLASER_WINTER = {
  glaserOutsideTemperature: -5,
  glaserOutsideRh: 0.8,
  glaserInsideTemperature: 20,
  glaserInsideRh: 0.5,
  glaserWinterDays: 90,
};

export const DEFAULT_LIMITS: Limits = {
  yearlyGain: 0.01,
  mouldIndex: 3,
  surfaceMouldIndex: 1,
  mouldDecline: 0.25,
  ashraeMouldDecline: 0.1,
  panelMoisture: 0.18,
  timberMoisture: 0.2,
  woodFibreMoisture: 0.18,
  strawMoisture: 0.25,
  decayRhCold: 0.95,
  decayRhWarm: 0.86,
  woodDepth: 0.01,
  condensate: 0.5,
  runOff: 0.2,
  interiorInsulationRh: 0.95,
  corrosionRh: 0.8,
  frostSaturation: 0.9,
  temperatureFactor: 0.7,
  ...GLASER_WINTER,
};

export function limitsOf(criteria: CriteriaSpec = {}): Limits {
  return withDefaults(DEFAULT_LIMITS, criteria);
}
