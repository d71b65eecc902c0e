import { AIR_PRESSURE, KELVIN, REFERENCE_KELVIN, VAPOUR_GAS_CONSTANT, WATER_DENSITY } from '../core/constants.ts';

/** °C and Pa. */
export interface Air {
  celsius: number;
  pressure: number;
}

const PRESSURE_AT_ZERO = 610.5;
const OVER_WATER = { slope: 17.269, offset: 237.3 };
const OVER_ICE = { slope: 21.875, offset: 265.5 };

/** Saturation vapour pressure [Pa] over liquid water, to which weather stations refer rh even in frost. */
export function saturationPressureOverWater(celsius: number): number {
  return PRESSURE_AT_ZERO * Math.exp((OVER_WATER.slope * celsius) / (OVER_WATER.offset + celsius));
}

/** Saturation vapour pressure [Pa], over ice below 0 °C (the Magnus forms of ISO 13788). */
export function saturationPressure(celsius: number): number {
  if (celsius >= 0) return saturationPressureOverWater(celsius);
  return PRESSURE_AT_ZERO * Math.exp((OVER_ICE.slope * celsius) / (OVER_ICE.offset + celsius));
}

/**
 * The temperature [°C] at which a vapour pressure [Pa] saturates: the inverse of `saturationPressure`, or with
 * `overWater` that of `saturationPressureOverWater`.
 */
export function dewPoint(pressure: number, { overWater = false } = {}): number {
  const exponent = Math.log(Math.max(pressure / PRESSURE_AT_ZERO, Number.MIN_VALUE));
  const { slope, offset } = overWater || exponent >= 0 ? OVER_WATER : OVER_ICE;
  return (offset * exponent) / (slope - exponent);
}

/** Vapour permeability of still air [kg/(m s Pa)]. */
export function stillAirPermeability(celsius: number): number {
  return (2e-7 * (celsius + KELVIN) ** 0.81) / AIR_PRESSURE;
}

/** Pa. */
export const SUCTION_PER_LOG_RH = WATER_DENSITY * VAPOUR_GAS_CONSTANT * REFERENCE_KELVIN;

/** Suction [Pa] in pores at `rh` (0 to 1), by Kelvin's law at the reference temperature. */
export function suctionAt(rh: number): number {
  return -SUCTION_PER_LOG_RH * Math.log(rh);
}

export function rhAtSuction(suction: number): number {
  return Math.exp(-suction / SUCTION_PER_LOG_RH);
}
