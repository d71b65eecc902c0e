import { libraryWall } from '../../support/library-walls.ts';

export const inputOf = (wall) => ({ case: wall, attachments: new Map() });

/** Solid brick on the weather side, insulated inside with wood fibre. */
export function brickWithWoodFibre(more = {}) {
  const layers = [
    ['solid-clay-brick-1600', 0.24],
    ['lime-plaster', 0.015],
    ['wood-fibre-insulation-board', 0.08],
    ['lime-plaster', 0.01],
  ];
  return libraryWall(layers, { weather: 'builtin:Hamburg', azimuth: 240 }, { name: 'Brick', ...more });
}

/** A bare, thin concrete wall of a very damp room in constant frost: dew forms on it within hours. */
export function coldConcrete(more = {}) {
  const inside = { temperature: 20, rh: 0.7 };
  const wall = libraryWall([['concrete-2200', 0.1]], { temperature: -5, rh: 0.8 }, { inside, name: 'Concrete' });
  return { ...wall, ...more };
}
