import { assessRun } from '../../../solver/assess/assess.ts';
import { layerFaces } from '../../../solver/case/faces.ts';
import { parseCase } from '../../../solver/case/parse.ts';
import { lobatto } from '../../../solver/core/basis.ts';
import { resolveMaterial } from '../../../solver/materials/resolve.ts';
import { TOTAL_COUNT, TOTALS } from '../../../solver/solution/solution.ts';

export const YEAR = 8760;

export function material(conductivity, vapourResistance = 10, more = {}) {
  return { density: 1000, heatCapacity: 1000, conductivity, vapourResistance, waterContent: '20 * rh', ...more };
}

export const STOCK = {
  brick: material(0.6, 10, { density: 1900, waterContent: '200 * rh^20', category: 'masonry' }),
  render: material(0.8, 19, { density: 1900, waterContent: '200 * rh^8', category: 'plaster' }),
  wool: material(0.04, 1.3, {
    density: 30,
    waterContent: {
      of: 'rh',
      points: [
        [0, 0],
        [0.95, 1],
        [1, 41],
      ],
    },
    category: 'mineral-wool',
  }),
  foam: material(0.035, 50, { density: 20, waterContent: 'rh', category: 'foam-insulation' }),
  osb: material(0.13, 150, { density: 600, waterContent: '120 * rh', category: 'wood-board' }),
  spruce: material(0.13, 100, { density: 500, waterContent: '110 * rh', category: 'timber' }),
  gypsum: material(0.2, 8, { density: 700, category: 'gypsum-board' }),
  steel: material(50, 1e6, { density: 7800, waterContent: '0.01 * rh', category: 'metal' }),
  roofing: { sd: 100, category: 'membrane' },
  air: { airLayer: {} },
};

/** Layers from the outside in, as `[a name in STOCK or a material, thickness, further keys]`. */
export function wallOf(layers, more = {}) {
  const name = (given, index) => (typeof given === 'string' ? given : `m${index}`);
  return parseCase({
    format: 'dewline-case/1',
    durationHours: YEAR,
    layers: layers.map(([given, thickness, keys], index) => ({ material: name(given, index), thickness, ...keys })),
    initial: { temperature: 20, rh: 0.5 },
    inside: { temperature: 20, rh: 0.5, heatTransfer: 8, vapourTransfer: 2.5e-8 },
    ...more,
    materials: {
      ...STOCK,
      ...Object.fromEntries(
        layers.flatMap(([given], index) => (typeof given === 'string' ? [] : [[`m${index}`, given]])),
      ),
      ...more.materials,
    },
    outside: { temperature: 5, rh: 0.8, heatTransfer: 25, vapourTransfer: 7.5e-8, ...more.outside },
  });
}

export const inputOf = (wall) => ({ case: wall, attachments: new Map() });

/**
 * A solution that follows `state(hours, x, layer)` → `{celsius, rh}` exactly at its nodes, so that a criterion can be
 * tested on a known history. The mesh changes half-way, as the engine's may.
 */
export function prescribed(wall, state, { stepHours = 1, insideHeat = () => 0 } = {}) {
  const faces = layerFaces(wall.layers);
  const curves = wall.layers.map(({ material, thickness }) =>
    resolveMaterial(wall.materials[material], { path: [material], thickness, isothermal: true }),
  );
  const timesHours = Float64Array.from(
    { length: Math.round(wall.durationHours / stepHours) + 1 },
    (_, frame) => frame * stepHours,
  );
  const layerWater = new Float64Array(timesHours.length * curves.length);
  const totals = new Float64Array(timesHours.length * TOTAL_COUNT);
  const half = timesHours.length >> 1;
  const segments = [
    [0, half, 2],
    [half, timesHours.length - half, 3],
  ].map(([firstFrame, frameCount, degree]) => {
    const { nodes, weights } = lobatto(degree);
    const elements = curves.map((_, layer) => ({
      layer,
      left: faces[layer],
      right: faces[layer + 1],
      degree,
      firstPoint: layer * (degree + 1),
    }));
    const values = [];
    for (let frame = firstFrame; frame < firstFrame + frameCount; frame++) {
      totals[frame * TOTAL_COUNT + TOTALS.insideHeat] = insideHeat(timesHours[frame]);
      for (const { layer, left, right } of elements) {
        nodes.forEach((node, index) => {
          const { celsius = 20, rh = 0.5 } =
            state(timesHours[frame], left + ((right - left) * (node + 1)) / 2, layer) ?? {};
          const water = curves[layer].waterContent(rh);
          values.push(celsius, rh, water);
          layerWater[frame * curves.length + layer] += (water * weights[index] * (right - left)) / 2;
        });
      }
    }
    return {
      firstFrame,
      frameCount,
      elements,
      pointCount: elements.length * (degree + 1),
      values: Float32Array.from(values),
    };
  });
  return { timesHours, faces, segments, layerWater, layerCondensate: new Float32Array(layerWater.length), totals };
}

export function assessed(wall, state, options) {
  const assessment = assessRun(inputOf(wall), prescribed(wall, state, options));
  return { ...assessment, of: (id) => assessment.verdicts.find((verdict) => verdict.id === id) };
}
