// From a node's enthalpy and water to the temperature, humidity and coefficients that its materials see.
import { airAt, airSlopeAt } from './air.ts';
import { at, recordBytes } from './heap.ts';
import { freeze } from './ice.ts';
import { MaterialRow, Point } from './layout.ts';
import { add, addScaled, first, multiply, pair, scale, second } from './vector.ts';
import { freezes, pointCount, points, waterHeat } from './wall.ts';

/** Bytes from a row's curves for rain to those in force. */
let weatherOffset: usize = 0;

/** Picks the suction or the redistribution curves. Tells whether that is a change. */
export function setRaining(raining: bool): bool {
  const before = weatherOffset;
  weatherOffset = raining ? 0 : offsetof<MaterialRow>('dryWeatherMoisture') - offsetof<MaterialRow>('moisture');
  return weatherOffset != before;
}

// @inline
export function isRaining(): bool {
  return weatherOffset == 0;
}

// @inline
export function curvesInForce(row: MaterialRow): MaterialRow {
  return changetype<MaterialRow>(changetype<usize>(row) + weatherOffset);
}

/** The node's mean water content at its trial state, kg/m³. */
// @inline
export function meanWater(point: Point): f64 {
  return second(point.node.trial) * point.inverseWidth;
}

/** The water content of the point's own material, condensate included, kg/m³. */
// @inline
export function ownWater(point: Point): f64 {
  const row = point.row;
  return row.ownWater + row.ownWaterSlope * (meanWater(point) - row.origin);
}

/** Bisects without branches, within the rows that doubling strides from the last find have bracketed. */
function findRow(point: Point, water: f64): MaterialRow {
  let low = point.row;
  let count = 8;
  if (water < low.lowest) {
    const below = <i32>(changetype<usize>(low) - changetype<usize>(point.firstRow)) / recordBytes<MaterialRow>();
    while (count < below && water < at(low, -count).lowest) count *= 8;
    count = min(count, below);
    low = at(low, -count);
  } else {
    const above = <i32>(changetype<usize>(point.lastRow) - changetype<usize>(low)) / recordBytes<MaterialRow>();
    while (count < above && water > at(low, count).highest) count *= 8;
    count = min(count, above);
    low = at(low, 1);
  }
  while (count > 1) {
    const half = count >> 1;
    low = at(low, half & -(<i32>(water > at(low, half).lowest)));
    count -= half;
  }
  return low;
}

/** A loop of its own, since a call would drive the next loop's values out of their registers. */
function findRows(): void {
  const end = at(points, pointCount);
  for (let point = points; point != end; point = at(point, 1)) {
    const water = meanWater(point);
    const row = point.row;
    if ((<i32>(water < row.lowest)) | (<i32>(water > row.highest))) {
      // Most often it is the next row up or down.
      const next = at(row, 2 * <i32>(water > row.highest) - 1);
      point.row = (<i32>(water < next.lowest)) | (<i32>(water > next.highest)) ? findRow(point, water) : next;
    }
  }
}

/** Evaluates every point at its node's trial state, and with `withSlopes` also the slopes by that state. */
// @inline
function evaluateAll(withSlopes: bool, mayFreeze: bool): void {
  const end = at(points, pointCount);
  const heatPerWater = waterHeat;
  for (let point = points; point != end; point = at(point, 1)) {
    const state = point.node.trial;
    const water = second(state) * point.inverseWidth;
    const row = point.row;
    const curves = curvesInForce(row);
    const moisture = addScaled(curves.moisture, curves.moistureSlope, water - row.origin);
    const at20 = addScaled(row.coefficients, row.coefficientsSlope, water - row.origin);

    let temperatureByHeat = 1 / (point.node.dryHeat + heatPerWater * second(state));
    if (withSlopes) point.thawedByHeat = temperatureByHeat;
    let temperature = first(state) * temperatureByHeat;
    let temperatureByWater = -heatPerWater * temperature * temperatureByHeat;
    if (mayFreeze && freeze(point, temperature)) {
      temperature = first(point.potentials);
      temperatureByHeat = first(point.potentialsByHeat);
      temperatureByWater = first(point.potentialsByWater);
    }
    const air = airAt(temperature);
    const warmed = multiply(air, point.warming);
    const rh = first(moisture);
    point.moisture = moisture;
    point.potentials = pair(temperature, rh * first(air));
    point.coefficients = add(at20, multiply(at20, warmed));
    if (!withSlopes) continue;

    const airSlope = airSlopeAt(temperature);
    const moistureByWater = scale(curves.moistureSlope, point.inverseWidth);
    const at20ByWater = scale(row.coefficientsSlope, point.inverseWidth);
    const potentialsByTemperature = pair(1, rh * first(airSlope));
    const coefficientsByTemperature = multiply(at20, multiply(airSlope, point.warming));
    point.potentialsByHeat = scale(potentialsByTemperature, temperatureByHeat);
    point.potentialsByWater = addScaled(
      pair(0, first(moistureByWater) * first(air)),
      potentialsByTemperature,
      temperatureByWater,
    );
    point.coefficientsByHeat = scale(coefficientsByTemperature, temperatureByHeat);
    point.coefficientsByWater = addScaled(
      add(at20ByWater, multiply(at20ByWater, warmed)),
      coefficientsByTemperature,
      temperatureByWater,
    );
    point.moistureSlope = curves.moistureSlope;
    point.liquidByWater = second(moistureByWater);
  }
}

export function evaluatePoints(): void {
  findRows();
  if (freezes) evaluateAll(false, true);
  else evaluateAll(false, false);
}

export function evaluatePointsWithSlopes(): void {
  findRows();
  if (freezes) evaluateAll(true, true);
  else evaluateAll(true, false);
}
