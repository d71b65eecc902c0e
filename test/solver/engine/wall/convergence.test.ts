import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lagrangeWeights, lobatto } from '../../../../solver/core/basis.ts';
import { DiscreteWall } from '../../../../solver/engine/wall/discrete-wall.ts';
import { doublesAt, upload } from '../../../../solver/engine/wall/kernel-core.ts';
import { withKernel } from '../../../../solver/engine/wall/kernel.ts';
import { nodePositions } from '../../../../solver/engine/wall/mesh.ts';
import { resolutionFor } from '../../../../solver/engine/wall/resolution.ts';
import { saturationPressure } from '../../../../solver/physics/humid-air.ts';
import { MATERIALS, modelOf, SEALED, wall } from './walls.ts';

/** Lends `work` the kernel with a case on a mesh that stays as it is. */
function onMesh(json, mesh, work) {
  const model = modelOf(json);
  return withKernel((kernel) => {
    kernel.beginRun(upload(kernel, [0]), 1);
    return work(kernel, new DiscreteWall(kernel, model, resolutionFor(model, 'normal'), mesh));
  });
}

describe('the basis', () => {
  test.each([1, 2, 3, 4, 5, 6])(
    'of degree %i differentiates, interpolates and integrates polynomials exactly',
    (degree) => {
      const { nodes, weights, derivative, toChebyshev } = lobatto(degree);
      const dot = (row, f) => row.reduce((sum, entry, node) => sum + entry * f(nodes[node]), 0);
      const power = (x) => (x + 0.3) ** degree;
      nodes.forEach((x, row) =>
        expect(dot(derivative[row], power)).toBeCloseTo(degree * (x + 0.3) ** (degree - 1), 11),
      );
      expect(dot(lagrangeWeights(nodes, 0.37), power)).toBeCloseTo(power(0.37), 12);
      expect(dot(weights, (x) => x ** (2 * degree - 2))).toBeCloseTo(2 / (2 * degree - 1), 12);
      expect(dot(toChebyshev[degree], power)).toBeCloseTo(2 ** (1 - degree), 12);
    },
  );
});

describe('against exact solutions', () => {
  const [thickness, capacity, permeability] = [0.1, 20, 1e-10];
  const diffusivity = (permeability * saturationPressure(20)) / capacity;
  const linear = { waterContent: `${capacity} * rh`, vapourPermeability: permeability };

  /** The largest error in rh of a cosine that decays between sealed faces for one time constant. */
  function cosineError(degree, steps) {
    const json = wall([['linear', thickness]], {
      materials: { linear },
      isothermal: 20,
      initial: { rh: `0.5 + 0.3*cos(pi*x/${thickness})` },
      outside: SEALED,
      inside: SEALED,
    });
    const mesh = [0, 0.5].map((from) => ({
      layer: 0,
      left: from * thickness,
      right: (from + 0.5) * thickness,
      degree,
    }));
    const seconds = (thickness / Math.PI) ** 2 / diffusivity;
    return onMesh(json, mesh, (kernel) => {
      for (let step = 0; step < steps; step++) kernel.probeStep((step * seconds) / steps, seconds / steps);
      const errors = nodePositions(mesh[0]).map(
        (x, point) => kernel.waterAt(point) / capacity - 0.5 - (0.3 / Math.E) * Math.cos((Math.PI * x) / thickness),
      );
      return Math.max(...errors.map(Math.abs));
    });
  }

  test('each degree gains a digit, down to a hundred-millionth', () => {
    const errors = [1, 2, 3, 4, 5, 6].map((degree) => cosineError(degree, 400));
    errors.slice(1).forEach((error, index) => expect(error).toBeLessThan(errors[index] / 10));
    expect(errors[5]).toBeLessThan(1e-8);
  });

  test('halving the step divides the error by eight', () => {
    const [coarse, middle, fine] = [4, 8, 16].map((steps) => cosineError(6, steps));
    expect(Math.log2(coarse / middle)).toBeCloseTo(3, 0.6);
    expect(Math.log2(middle / fine)).toBeCloseTo(3, 0.6);
  });

  test('the order holds under a load that changes with time', () => {
    // A plate that conducts so well that it has one temperature: τ θ′ = a t − θ, so θ(τ) = a τ / e.
    const plate = { density: 1000, heatCapacity: 1000, conductivity: 5000, waterContent: 0, vapourPermeability: 0 };
    const json = wall([['plate', 0.0036]], {
      materials: { plate },
      initial: { temperature: 0, rh: 0 },
      outside: {
        temperature: {
          points: [
            [0, 0],
            [2, 20],
          ],
        },
        heatTransfer: 1,
        vapourTransfer: 0,
      },
      inside: SEALED,
    });
    const error = (steps) =>
      onMesh(json, [{ layer: 0, left: 0, right: 0.0036, degree: 2 }], (kernel) => {
        for (let step = 0; step < steps; step++) kernel.probeStep((step * 3600) / steps, 3600 / steps);
        return Math.abs(kernel.temperatureAt(1) - 10 / Math.E);
      });
    expect(Math.log2(error(3) / error(6))).toBeCloseTo(3, 0.6);
  });
});

describe('the Jacobian', () => {
  const permeable = (name) => ({ ...MATERIALS[name], airPermeability: 1e-11 });
  const everything = (changes) =>
    wall(
      [
        [
          'brick',
          0.05,
          {
            sources: [
              { kind: 'rain-leak', depth: 0.05 },
              { kind: 'moisture', rate: 1 },
            ],
          },
        ],
        ['wool', 0.05, { airChanges: 30, sources: [{ kind: 'air-leak', depth: 0, permeance: 10 }] }],
        ['sandstone', 0.05],
      ],
      {
        materials: { brick: permeable('brick'), wool: permeable('wool'), sandstone: permeable('sandstone') },
        initial: { temperature: '-8.3 + 171*x', rh: '0.987 - 2.9*x + 19*x^2' },
        outside: { temperature: -3, rh: 0.8, rain: 2, absorbedRadiation: 100 },
        inside: { temperature: 22, rh: 0.7 },
        ...changes,
      },
    );
  const cases = {
    coupled: {},
    isothermal: { isothermal: 20 },
    freezing: { freezing: true },
    'with air flowing out': { airPressureDifference: 50 },
    'with air flowing in': { airPressureDifference: -50 },
  };
  const shapes = Object.keys(cases).flatMap((name) => [false, true].map((asFronts) => ({ name, asFronts })));

  test.each(shapes)('matches differences: $name, as fronts: $asFronts', ({ name, asFronts }) => {
    // Two elements per layer, of every degree.
    const mesh = [6, 1, 5, 2, 4, 3].map((degree, index) => ({
      layer: index >> 1,
      left: 0.025 * index,
      right: 0.025 * (index + 1),
      degree,
    }));
    onMesh(everything(cases[name]), mesh, (kernel, { nodeCount }) => {
      const noise = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { seed: 7, numRuns: nodeCount });
      for (const unknown of [0, 1]) {
        const size = (node) => 1e-10 * (unknown === 0 ? kernel.enthalpyOf(node) : kernel.waterOf(node));
        const change = noise.flatMap((value, node) =>
          [0, 1].map((lane) => (lane === unknown ? value * size(node) : 0)),
        );
        const [given, actualAt, predictedAt] = [change, ...[0, 1].map(() => change.map(() => 0))].map((values) =>
          upload(kernel, values),
        );
        kernel.probeJacobian(asFronts, given, actualAt, predictedAt);
        const [actual, predicted] = [actualAt, predictedAt].map((address) => doublesAt(kernel, address, change.length));
        expect(actual.some((value) => value !== 0)).toBe(true);
        actual.forEach((value, index) => {
          // Beside its neighbours, since a single entry may nearly cancel.
          const scale = Math.max(...[-2, 0, 2].map((offset) => Math.abs(actual[index + offset] ?? 0)));
          expect(Math.abs(predicted[index] - value)).toBeLessThanOrEqual(1e-4 * scale);
        });
      }
    });
  });
});
