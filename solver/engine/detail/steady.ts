import { coveredOutline, otherAxis, type Spot } from '../../case/detail/geometry.ts';
import type { SteadyModel } from '../../case/detail/model.ts';
import { clamp, withoutRoundingNoise } from '../../core/statistics.ts';
import type { SteadyResult, SteadySummary, SurfacePoint } from '../../solution/detail/outcome.ts';
import { DetailProbe, stencilAt } from '../../solution/detail/probe.ts';
import { probeAt, readOutputs } from '../../solution/detail/sample.ts';
import type { DetailFields } from '../../solution/detail/solution.ts';
import { FIELD_COUNT, FIELDS } from '../../solution/solution.ts';
import { doublesAt } from '../wall/kernel-core.ts';
import type { Looseness } from '../wall/resolution.ts';
import { cornerNeeds } from './grading.ts';
import { withDetailKernel } from './kernel.ts';
import { firstOfEach, layMesh, surfaceShares, type NumberedMesh, type SurfaceShare } from './mesh.ts';
import { steadyFineness } from './resolution.ts';
import { installRods } from './rods.ts';

/** The extremes of a surface are sought at so many even steps along each element. */
const SURFACE_STEPS = 8;

/** Solves steady heat conduction, by one elimination. */
export function solveSteady(model: SteadyModel, accuracy: Looseness = 'normal'): SteadyResult {
  const started = performance.now();
  const { sides } = model;
  const substances = firstOfEach(model.regions.map(({ conductivity }) => conductivity));
  const numbered = layMesh(model, substances, cornerNeeds(model, substances), steadyFineness(accuracy));
  const { mesh, nodes, nodeCount } = numbered;
  const surface = surfaceShares(mesh, model);
  const temperatures = new Float64Array(nodeCount);
  const heatFlows = sides.map(() => 0);
  const coupling = sides.map(() => sides.map(() => 0));
  eachResponse(model, numbered, surface, (from, response) => {
    const { temperature, heatTransfer, absorbedRadiation } = sides[from];
    const input = heatTransfer * temperature + absorbedRadiation;
    for (let node = 0; node < nodeCount; node++) temperatures[node] += input * response[2 * node];
    for (const { side, point, length } of surface)
      coupling[side][from] += length * sides[side].heatTransfer * heatTransfer * response[2 * nodes[point]];
  });
  for (const { side, point, length } of surface) {
    const { temperature, heatTransfer, absorbedRadiation } = sides[side];
    heatFlows[side] += length * (heatTransfer * (temperature - temperatures[nodes[point]]) + absorbedRadiation);
  }

  const values = new Float32Array(mesh.pointCount * FIELD_COUNT).fill(NaN);
  nodes.forEach((node, point) => (values[point * FIELD_COUNT + FIELDS.temperature] = temperatures[node]));
  const fields = { mesh, saturation: [], timesHours: new Float64Array(1), values };
  const outputs = readOutputs(
    fields,
    model.output.points.map((spot) => probeAt(fields, spot)),
  );
  const bySide = <Value>(valueOf: (side: number) => Value, skipped = -1): Record<string, Value> =>
    Object.fromEntries(sides.flatMap(({ name }, side) => (side === skipped ? [] : [[name, valueOf(side)]])));
  const figures = {
    unknowns: nodeCount,
    heatFlow_W_m: bySide((side) => heatFlows[side]),
    coupling_W_mK: bySide((side) => bySide((other) => coupling[side][other], side)),
    surfaces: surfaceExtremes(model, fields),
    warnings: model.warnings,
  };
  const noWater = {
    regionWater: new Float64Array(),
    regionCondensate: new Float32Array(),
    sideTotals: new Float64Array(),
  };
  return {
    kind: 'steady',
    solution: { timesHours: fields.timesHours, outputs, ...noWater, fields },
    summary: { solveSeconds: (performance.now() - started) / 1000, ...figures },
  };
}

/** Finds for each side the temperatures that 1 W/m² on it would cause, with all air at 0 °C. They stand in every other place of `response`. */
function eachResponse(
  { regions, sides }: SteadyModel,
  numbered: NumberedMesh,
  surface: SurfaceShare[],
  take: (side: number, response: Float64Array) => void,
): void {
  const { nodes, nodeCount } = numbered;
  withDetailKernel((kernel) => {
    kernel.addConduction(...installRods(kernel, numbered, regions));
    for (const { side, point, length } of surface)
      kernel.addConductance(nodes[point], length * sides[side].heatTransfer);
    kernel.factor();
    const address = kernel.allocate(2 * nodeCount * Float64Array.BYTES_PER_ELEMENT);
    const pairs = doublesAt(kernel, address, 2 * nodeCount);
    for (let first = 0; first < sides.length; first += 2) {
      pairs.fill(0);
      for (const { side, point, length } of surface)
        if (side === first || side === first + 1) pairs[2 * nodes[point] + side - first] += length;
      kernel.solveConduction(address);
      take(first, pairs);
      if (first + 1 < sides.length) take(first + 1, pairs.subarray(1));
    }
  });
}

function surfaceExtremes({ edges, sides }: SteadyModel, fields: DetailFields): SteadySummary['surfaces'] {
  const { mesh } = fields;
  // Where two fixed temperatures meet, a polynomial swings beyond both. Without radiation no surface can.
  const airs = sides.flatMap(({ temperature, absorbedRadiation }) =>
    absorbedRadiation === 0 ? temperature : [-Infinity, Infinity],
  );
  const [lowest, highest] = [Math.min(...airs), Math.max(...airs)];
  const found = new Map<string, Record<'coldest' | 'warmest', SurfacePoint>>();
  for (const { column, row, normal, box, edge } of coveredOutline(mesh, edges)) {
    const [from, to] = box[otherAxis(normal)];
    const { name } = sides[edge.side];
    for (let step = 0; step <= SURFACE_STEPS; step++) {
      const along = from + ((to - from) * step) / SURFACE_STEPS;
      const [x, y]: Spot = normal === 'x' ? [box.x[0], along] : [along, box.y[0]];
      const probe = new DetailProbe(
        mesh,
        { column, row, region: 0 },
        stencilAt(mesh, 'x', column, x),
        stencilAt(mesh, 'y', row, y),
      );
      const celsius = clamp(probe.read(fields, 0, 'temperature'), lowest, highest);
      const here = (): SurfacePoint => ({
        temperature_C: celsius,
        x_m: withoutRoundingNoise(x),
        y_m: withoutRoundingNoise(y),
      });
      const extremes = found.get(name) ?? { coldest: here(), warmest: here() };
      if (celsius < extremes.coldest.temperature_C) extremes.coldest = here();
      if (celsius > extremes.warmest.temperature_C) extremes.warmest = here();
      found.set(name, extremes);
    }
  }
  return Object.fromEntries(found);
}
