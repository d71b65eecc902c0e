import { isOutdoors } from '../../../climate/space.ts';
import { drawStoreys, floorParameters } from './bearing.ts';
import { aligned, flankOf } from './construction.ts';
import { equivalentBlock } from './equivalent-block.ts';
import { flag, junctionKind, number, size } from './kind.ts';
import { outsideOf, WATERPROOF } from './sheet.ts';

/** kg/m³, of a thermal break with its bars. */
const BREAK_DENSITY = 150;

export const balcony = junctionKind({
  label: 'Balcony',
  description: 'A floor that runs out through the wall, with or without a thermal break.',
  view: 'section',

  refusal: (wall) => (isOutdoors(wall.case.outside) ? undefined : 'It does not face outdoors.'),

  parameters: (wall) => ({
    ...floorParameters(wall),
    projection: number('Projection', 'length', 1.5, [0.3, 5], 'From the outer face of the wall.'),
    breakThickness: size('Thermal break', 0, [0, 0.25], 'Enter 0 for none. It lies just outside the structural layer.'),
    breakConductivity: number(
      'Conductivity of the break',
      'kValue',
      0.12,
      [0.02, 2],
      'The equivalent value that its maker states, with the bars.',
    ),
    waterproof: flag('Waterproofed on top', true, 'Otherwise the slab takes up the rain that falls on it.'),
  }),

  draw(sheet, wall, { thickness, floor, projection, breakThickness, breakConductivity, waterproof }) {
    const [y, end] = [drawStoreys(sheet, wall, thickness), wall.to + flankOf(thickness)];
    sheet.fill(floor, [-projection, end], [0, thickness], 'y');
    const front = aligned(wall, Math.max(wall.from, wall.core.from - breakThickness));
    const thermalBreak = equivalentBlock('Thermal break', breakConductivity, BREAK_DENSITY);
    sheet.fill(thermalBreak, [front, aligned(wall, front + breakThickness)], [0, thickness], 'x');

    const outside = outsideOf(wall.case);
    const top = sheet.side('outside, balcony top', { ...outside, inclination: 0, ...(waterproof && WATERPROOF) });
    const shaded = { ...outside, inclination: 180, rain: 0, absorbedRadiation: 0 };
    const outdoors = { x: [-Infinity, wall.from] as [number, number], y };
    sheet.air(top, outdoors, '+y');
    sheet.air(sheet.side('outside, balcony underside', shaded), outdoors, '-y');
    sheet.air(sheet.side('outside, balcony edge', outside), { x: [-Infinity, -projection] });
    sheet.air('outside', outdoors);
    sheet.air('inside', { x: [wall.to, end], y });
  },
});
