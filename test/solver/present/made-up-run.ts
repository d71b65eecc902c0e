import { layerFaces } from '../../../solver/case/faces.ts';
import type { Case } from '../../../solver/case/schema.ts';
import { lobatto } from '../../../solver/core/basis.ts';
import type { NamedRun } from '../../../solver/present/chart-compare.ts';
import type { Segment } from '../../../solver/solution/solution.ts';

const material = { density: 500, heatCapacity: 1000, conductivity: 0.1, waterContent: '50*rh', vapourResistance: 5 };

export function wallOf(layers: [material: string, thickness: number][], changes: Partial<Case> = {}): Case {
  return {
    format: 'dewline-case/1',
    durationHours: 48,
    materials: Object.fromEntries(layers.map(([name]) => [name, { ...material }])),
    layers: layers.map(([name, thickness]) => ({ material: name, thickness })),
    outside: { temperature: 0, rh: 0.8 },
    inside: { temperature: 20, rh: 0.4 },
    ...changes,
  };
}

type Formula = (x: number, hours: number, layer: number) => number;

/** An hourly run whose fields follow formulas. Its mesh changes halfway, as an adaptive run's does. */
export function madeUpRun(
  wall: Case,
  formulas: { temperature?: Formula; rh?: Formula; water?: Formula; totals?: (hours: number) => number[] } = {},
): NamedRun {
  const { temperature = () => 10, rh = () => 0.5, water = () => 25, totals = () => [0, 0, 0, 0, 0, 0, 0] } = formulas;
  const faces = layerFaces(wall.layers);
  const times = Array.from({ length: wall.durationHours + 1 }, (_, hour) => hour);
  const segment = (firstFrame: number, end: number, degree: number): Segment => {
    const elements = wall.layers.map((_, layer) => {
      return { layer, left: faces[layer], right: faces[layer + 1], degree, firstPoint: layer * (degree + 1) };
    });
    const values = times
      .slice(firstFrame, end)
      .flatMap((hours) =>
        elements.flatMap(({ layer, left, right }) =>
          [...lobatto(degree).nodes].flatMap((node) =>
            [temperature, rh, water].map((field) => field(left + ((node + 1) / 2) * (right - left), hours, layer)),
          ),
        ),
      );
    const pointCount = elements.length * (degree + 1);
    return { firstFrame, frameCount: end - firstFrame, elements, pointCount, values: Float32Array.from(values) };
  };
  const half = Math.floor(times.length / 2) + 1;
  const layerWater = times.flatMap((hours) =>
    wall.layers.map(({ thickness }, layer) => thickness * water(faces[layer] + thickness / 2, hours, layer)),
  );
  return {
    name: wall.name ?? 'Run',
    input: { case: wall, attachments: new Map() },
    solution: {
      timesHours: Float64Array.from(times),
      faces,
      segments: [segment(0, half, 2), segment(half, times.length, 3)],
      layerWater: Float64Array.from(layerWater),
      layerCondensate: new Float32Array(layerWater.length),
      totals: Float64Array.from(times.flatMap(totals)),
    },
  };
}
