import { KELVIN, REFERENCE_KELVIN, SECONDS_PER_HOUR } from '../../core/constants.ts';
import { lastAtOrBelow } from '../../core/signal.ts';
import { saturationPressure, stillAirPermeability, SUCTION_PER_LOG_RH } from '../../physics/humid-air.ts';
import type { Material } from '../../physics/material.ts';

/** Equal intervals of rh. Straight lines between them move the paper's cases by no more than about 1e-6 in rh. */
export const INTERVALS = 4096;
/** The last of them give way to ever shorter ones, because coarse pores fill within a millionth of rh = 1. */
const EVEN_INTERVALS = INTERVALS - 32;
const SHRINKING = 31 / 32;
const CLOSEST_TO_SATURATION = 1e-8;
/** kg/m³ per unit of rh. It keeps the equation parabolic in a membrane that stores nothing. */
const LEAST_CAPACITY = 1e-4;

const NODES = ((): Float64Array => {
  const nodes = Array.from({ length: EVEN_INTERVALS }, (_, node) => node / INTERVALS);
  for (let gap = 1 - EVEN_INTERVALS / INTERVALS; gap > CLOSEST_TO_SATURATION; gap *= SHRINKING) nodes.push(1 - gap);
  return Float64Array.from([...nodes, 1]);
})();

/** Where each value stands in an interval's row. */
export const ROW = { rh: 0, width: 1, water: 2, capacity: 3, potential: 4, transport: 5 } as const;
const ROW_LENGTH = 6;

/**
 * A material at one temperature, as straight lines over rh: its water content w [kg/m³] with the slope c (the paper's
 * storage coefficient), and the potential ∫d d(rh) [kg/(m h)] with the slope d (the paper's transport coefficient).
 * The flux of vapour and liquid together is minus the potential's gradient. The end lines go on beyond 0 and 1.
 */
export class StorageTable {
  readonly rows = new Float64Array((NODES.length - 1) * ROW_LENGTH);

  /** Without `raining`, liquid moves by the redistribution curve where the material has one. */
  constructor(material: Material, celsius: number, raining: boolean) {
    const { redistribution, followsStillAir } = material;
    const liquid = redistribution && !raining ? { drivenBy: 'water', coefficient: redistribution } : material.liquid;
    const warming = stillAirPermeability(celsius) / stillAirPermeability(REFERENCE_KELVIN - KELVIN);
    const vapourDrive = saturationPressure(celsius) * (followsStillAir ? warming : 1);
    let water = material.waterContent(0);
    let potential = 0;
    for (let node = 0; node + 1 < NODES.length; node++) {
      const rh = NODES[node];
      const width = NODES[node + 1] - rh;
      const middle = rh + width / 2;
      const capacity = Math.max((material.waterContent(rh + width) - water) / width, LEAST_CAPACITY);
      const suctionSlope = SUCTION_PER_LOG_RH / middle;
      const liquidPart = liquid
        ? liquid.coefficient(middle) * (liquid.drivenBy === 'water' ? capacity : suctionSlope)
        : 0;
      const transport = SECONDS_PER_HOUR * (material.vapourPermeability(middle) * vapourDrive + liquidPart);
      this.rows.set([rh, width, water, capacity, potential, transport], node * ROW_LENGTH);
      water += capacity * width;
      potential += transport * width;
    }
  }

  /** The offset in `rows` of the interval that holds `rh`. */
  rowAt(rh: number): number {
    if (rh < EVEN_INTERVALS / INTERVALS) return rh > 0 ? ((rh * INTERVALS) | 0) * ROW_LENGTH : 0;
    return Math.min(lastAtOrBelow(NODES, rh), NODES.length - 2) * ROW_LENGTH;
  }

  waterAt(rh: number): number {
    const row = this.rowAt(rh);
    return this.rows[row + ROW.water] + this.rows[row + ROW.capacity] * (rh - this.rows[row + ROW.rh]);
  }

  potentialAt(rh: number): number {
    const row = this.rowAt(rh);
    return this.rows[row + ROW.potential] + this.rows[row + ROW.transport] * (rh - this.rows[row + ROW.rh]);
  }

  /** The inverse of `waterAt`, within 0 to 1. */
  rhAt(water: number): number {
    const { rows } = this;
    let low = 0;
    for (let high = NODES.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (rows[middle * ROW_LENGTH + ROW.water] <= water) low = middle;
      else high = middle;
    }
    const row = low * ROW_LENGTH;
    const rh = rows[row + ROW.rh] + (water - rows[row + ROW.water]) / rows[row + ROW.capacity];
    return Math.min(Math.max(rh, 0), 1);
  }
}
