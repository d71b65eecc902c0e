import { layerFaces } from '../../../solver/case/faces.ts';
import { wallTemplates } from '../../../solver/case/templates.ts';
import { edge, region, slab } from './details.ts';

/** The outer corner of a solid wall 0.2 m thick. */
export const corner = (outer = 25, inner = 8, length = 1.2) =>
  slab({
    regions: [region('solid', [0, 0.2], [0, length]), region('solid', [0, length], [0, 0.2])],
    sides: { outside: { temperature: 0, heatTransfer: outer }, inside: { temperature: 20, heatTransfer: inner } },
    edges: [
      edge('outside', [0, 0], [0, length]),
      edge('outside', [0, 0], [length, 0]),
      edge('inside', [0.2, 0.2], [0.2, length]),
      edge('inside', [0.2, 0.2], [length, 0.2]),
    ],
  });

/** Case 2 of ISO 10211. */
export const roofPanel = () =>
  slab({
    materials: {
      concrete: { conductivity: 1.15 },
      wood: { conductivity: 0.12 },
      insulation: { conductivity: 0.029 },
      aluminium: { conductivity: 230 },
    },
    regions: [
      region('insulation', [0, 0.5], [0, 0.0415]),
      region('concrete', [0, 0.5], [0.0415, 0.0475]),
      region('wood', [0, 0.015], [0.0365, 0.0415]),
      region('aluminium', [0, 0.5], [0, 0.0015]),
      region('aluminium', [0, 0.0015], [0, 0.0365]),
      region('aluminium', [0, 0.015], [0.035, 0.0365]),
    ],
    sides: { outside: { temperature: 0, heatTransfer: 1 / 0.06 }, inside: { temperature: 20, heatTransfer: 1 / 0.11 } },
    edges: [edge('outside', [0, 0.0475], [0.5, 0.0475]), edge('inside', [0, 0], [0.5, 0])],
  });

/** A floor 0.2 m thick in a wall 0.3 m thick, with a room above it. */
export const floorSlab = (below: object = { temperature: 20, heatTransfer: 8 }) =>
  slab({
    materials: { block: { conductivity: 0.12 }, concrete: { conductivity: 2 } },
    regions: [region('block', [0, 0.3], [0, 2.2]), region('concrete', [0.1, 1.3], [1, 1.2])],
    sides: { ...slab().sides, below },
    edges: [
      edge('outside', [0, 0], [0, 2.2]),
      edge('below', [0.3, 0], [0.3, 1]),
      edge('below', [0.3, 1], [1.3, 1]),
      edge('inside', [0.3, 1.2], [1.3, 1.2]),
      edge('inside', [0.3, 1.2], [0.3, 2.2]),
    ],
  });

/** A template without its studs and corrections, for a fixed time. */
export function plainWall(id: string, durationHours: number) {
  const wall = wallTemplates().find((template) => template.id === id)!.case;
  const layers = wall.layers.map(({ material, thickness, airChanges }) => ({ material, thickness, airChanges }));
  return { ...wall, layers, durationHours, untilSettled: undefined };
}

/** A strip of a wall, with its layers along x. */
export function stripOf({ layers, outside, inside, ...wall }, height = 0.1) {
  const faces = layerFaces(layers);
  const thickness = faces[layers.length];
  return {
    ...wall,
    format: 'dewline-detail/1',
    regions: layers.map(({ material, airChanges }, layer) =>
      region(material, faces.slice(layer, layer + 2), [0, height], { airChanges, across: 'x' }),
    ),
    sides: { outside, inside },
    edges: [edge('outside', [0, 0], [0, height]), edge('inside', [thickness, 0], [thickness, height])],
  };
}
