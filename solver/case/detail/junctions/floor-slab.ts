import { bearingParameters, drawEdge, drawStoreys, floorParameters } from './bearing.ts';
import { flankOf } from './construction.ts';
import { junctionKind } from './kind.ts';

export const floorSlab = junctionKind({
  label: 'Floor slab',
  description: 'A floor between two heated storeys, where it rests on the wall.',
  view: 'section',

  parameters: (wall) => ({ ...floorParameters(wall), ...bearingParameters(wall) }),

  draw(sheet, wall, values) {
    const { thickness, floor } = values;
    const [y, end] = [drawStoreys(sheet, wall, thickness), wall.to + flankOf(thickness)];
    sheet.fill(floor, [drawEdge(sheet, wall, values, [0, thickness]), end], [0, thickness], 'y');
    sheet.air('outside', { x: [-Infinity, wall.from], y });
    sheet.air('inside', { x: [wall.to, end], y });
  },
});
