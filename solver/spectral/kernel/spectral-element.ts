// The Galerkin form of one element. The rates of its nodes sum to zero, so it conserves heat and water to rounding.
import { derivative, stiffness, weakDerivative } from './basis.ts';
import { flux, fluxByHeat, fluxByWater, liquidConductance, thermalConductance, vapourConductance } from './flux.ts';
import { at } from './heap.ts';
import { blockAt, Element } from './layout.ts';
import { add, addScaled, multiply, scale, second, subtract, transform } from './vector.ts';

/** Adds the element's fluxes to its nodes' rates, and keeps the drives for `assembleSpectral`. */
// @specialise nodes
export function addSpectralRates(element: Element, nodes: i32): void {
  const points = element.firstPoint;
  const drives = element.drives;
  const stretch = element.stretch;
  // Falls from the first node: a uniform field then drives exactly nothing, however large the coefficients.
  const fall = registers<v128>(nodes);
  const liquidFall = registers<f64>(nodes);
  for (let node = 1; node < nodes; node++) {
    fall[node] = scale(subtract(points.potentials, at(points, node).potentials), stretch);
    liquidFall[node] = (second(points.moisture) - second(at(points, node).moisture)) * stretch;
  }
  const fluxes = registers<v128>(nodes);
  for (let node = 0; node < nodes; node++) {
    let drive = scale(fall[1], derivative(nodes, node, 1));
    let liquidDrive = liquidFall[1] * derivative(nodes, node, 1);
    for (let other = 2; other < nodes; other++) {
      drive = addScaled(drive, fall[other], derivative(nodes, node, other));
      liquidDrive += liquidFall[other] * derivative(nodes, node, other);
    }
    at(drives, node).potentials = drive;
    at(drives, node).liquid = liquidDrive;
    fluxes[node] = flux(at(points, node), drive, liquidDrive);
  }
  const firstNode = element.firstNode;
  for (let node = 0; node < nodes; node++) {
    let rate = at(firstNode, node).rate;
    for (let other = 0; other < nodes; other++)
      rate = add(rate, multiply(fluxes[other], weakDerivative(nodes, node, other)));
    at(firstNode, node).rate = rate;
  }
}

/** Sets the element's matrix to minus the slopes of its rates. */
// @specialise nodes
export function assembleSpectral(element: Element, nodes: i32): void {
  const points = element.firstPoint;
  const matrix = element.matrix;
  const thermal = registers<v128>(nodes);
  const vapour = registers<v128>(nodes);
  const liquid = registers<v128>(nodes);
  const localByHeat = registers<v128>(nodes);
  const localByWater = registers<v128>(nodes);
  for (let node = 0; node < nodes; node++) {
    const point = at(points, node);
    thermal[node] = scale(thermalConductance(point), element.stretch);
    vapour[node] = scale(vapourConductance(point), element.stretch);
    liquid[node] = scale(liquidConductance(point), element.stretch);
    const drive = at(element.drives, node);
    localByHeat[node] = fluxByHeat(point, drive.potentials, drive.liquid);
    localByWater[node] = fluxByWater(point, drive.potentials, drive.liquid);
  }
  // The three stiffness matrices are symmetric, so each entry serves a block and its mirror image.
  for (let a = 0; a < nodes; a++) {
    for (let b = a; b < nodes; b++) {
      let byTemperature = multiply(thermal[0], stiffness(nodes, a, b, 0));
      let byPressure = multiply(vapour[0], stiffness(nodes, a, b, 0));
      let byLiquid = multiply(liquid[0], stiffness(nodes, a, b, 0));
      for (let through = 1; through < nodes; through++) {
        const weight = stiffness(nodes, a, b, through);
        byTemperature = add(byTemperature, multiply(thermal[through], weight));
        byPressure = add(byPressure, multiply(vapour[through], weight));
        byLiquid = add(byLiquid, multiply(liquid[through], weight));
      }
      for (let mirrored = 0; mirrored < (a == b ? 1 : 2); mirrored++) {
        const row = mirrored ? b : a;
        const column = mirrored ? a : b;
        const point = at(points, column);
        const block = blockAt(matrix, nodes, row, column);
        const weak = weakDerivative(nodes, row, column);
        const byWater = addScaled(
          transform(byTemperature, byPressure, point.potentialsByWater),
          byLiquid,
          point.liquidByWater,
        );
        block.byHeat = subtract(
          transform(byTemperature, byPressure, point.potentialsByHeat),
          multiply(localByHeat[column], weak),
        );
        block.byWater = subtract(byWater, multiply(localByWater[column], weak));
      }
    }
  }
}
