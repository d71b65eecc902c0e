import { elementName } from '../../climate/surface.ts';
import { ramp } from '../../core/statistics.ts';
import type { SignalSpec } from '../../core/value-schema.ts';
import { linearAt, type Point } from '../../materials/points.ts';

export type HeatFlow = 'upward' | 'horizontal' | 'downward';

/** Surface resistances of ISO 6946, m² K/W. */
export const OUTSIDE_RESISTANCE = 0.04;
export const INSIDE_RESISTANCE: Record<HeatFlow, number> = { upward: 0.1, horizontal: 0.13, downward: 0.17 };
/** In a corner or behind furniture: for f_Rsi and the period method. */
export const SHELTERED_INSIDE_RESISTANCE = 0.25;

const FLOWS = { roof: 'upward', wall: 'horizontal', floor: 'downward' } as const;

/** In winter. */
export function heatFlowAt(inclination?: number): HeatFlow {
  return FLOWS[elementName({ inclination })];
}

const GAPS = [0, 0.005, 0.007, 0.01, 0.015, 0.025, 0.05, 0.1, 0.3];
const GAP_RESISTANCES: Record<HeatFlow, number[]> = {
  upward: [0, 0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16],
  horizontal: [0, 0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18],
  downward: [0, 0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23],
};

/** Resistance [m² K/W] of an unventilated gap [m] between ordinary surfaces, from ISO 6946's table. */
export function airLayerResistance(thickness: number, heatFlow: HeatFlow): number {
  const table = GAPS.map((gap, row): Point => [gap, GAP_RESISTANCES[heatFlow][row]]);
  return linearAt(table, thickness);
}

/** Air changes an hour. */
export const WELL_VENTILATED = 10;

/**
 * How far a cavity counts as well ventilated. ISO 6946 goes by its openings, in mm² per m or m². Where these are not
 * given, 1 to 10 air changes an hour stand in for 500 to 1500 mm², and a rate that varies counts as well ventilated,
 * which gives the higher U-value.
 */
export function ventilatedShare(airChanges: SignalSpec, openings?: number): number {
  if (openings !== undefined) return ramp(openings, 500, 1500, 0, 1);
  return typeof airChanges === 'number' ? ramp(airChanges, 1, WELL_VENTILATED, 0, 1) : 1;
}
