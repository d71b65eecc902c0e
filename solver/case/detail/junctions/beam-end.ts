// Half of the beam, whose middle lies at y = 0, and the wall up to halfway to the next one.
import { InputError, message } from '../../../core/input-error.ts';
import { builtinMaterial } from '../../../materials/library.ts';
import { STUD_TIMBER } from '../../studs.ts';
import { aligned, flankOf, isMasonry, thicknessOf } from './construction.ts';
import { junctionKind, material, rounded, size } from './kind.ts';

/** m. */
const USUAL_BEARING = 0.2;

export const beamEnd = junctionKind({
  label: 'Beam end in masonry',
  description: 'The end of a timber floor beam in its pocket. Inside insulation makes it colder and wetter.',
  view: 'plan',
  overTime: true,
  repeats: true,

  refusal: ({ core }) => (isMasonry(core) ? undefined : `Its structural layer, “${core.name}”, is not masonry.`),

  parameters({ core }) {
    const depth = thicknessOf(core);
    return {
      width: size('Width of the beam', 0.16, [0.03, 0.4]),
      spacing: size('Spacing', 0.8, [0.3, 3], 'Centre to centre.'),
      bearing: size(
        'Bearing',
        Math.min(USUAL_BEARING, rounded(depth / 2)),
        [0, depth],
        'How far the beam reaches into the masonry.',
      ),
      gap: size('Air gap round the end', 0.01, [0, 0.05], 'Still air. Enter 0 if the beam is built in tight.'),
      timber: material('Material of the beam', undefined, STUD_TIMBER),
    };
  },

  draw(sheet, wall, { width, spacing, bearing, gap, timber }) {
    const { core } = wall;
    const tip = aligned(wall, core.to - bearing);
    const [pocket, side, end] = [aligned(wall, tip - gap), width / 2 + gap, wall.to + flankOf(width)];
    const refuse = (key: string, words: string, fault: string): never => {
      throw new InputError(message`${{ words, path: ['parameters', key] }} ${fault}`);
    };
    if (pocket < core.from) refuse('bearing', 'The bearing', 'and the air gap together are deeper than the masonry.');
    if (side >= spacing / 2 - 0.005) refuse('spacing', 'The spacing', 'leaves no masonry between the pockets.');
    const air = builtinMaterial('air-layer');
    sheet.upright(wall.layers, [0, spacing / 2]);
    sheet.fill(air, [pocket, tip], [0, side], 'x');
    sheet.fill(air, [tip, core.to], [width / 2, side], 'y');
    sheet.fill(timber, [tip, end], [0, width / 2], 'y');
    sheet.notes.push(
      'The cut runs through the beam, so the flows above and below it are left out. ψ is per metre of its height.',
    );
    sheet.air('outside', { x: [-Infinity, wall.from] });
    sheet.air('inside', { x: [wall.to, end], y: [0, spacing / 2] });
  },
});
