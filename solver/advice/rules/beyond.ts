// For constructions against the ground, an unheated space or another room.
import { insulates } from '../../assess/places/layout.ts';
import type { BuildUp } from '../build-up.ts';
import { add, thick, type Product, type Rule } from './rule.ts';
import { sold, soldSizes } from './sizes.ts';

const DAMP_PROOFING = { id: 'barrier-sd-1500-m', sd: 1500 };
const [FOAM, WOOL] = ['xps-extruded-polystyrene', 'stone-wool-board'];

export const dampProofMembrane: Rule = {
  id: 'damp-proof-membrane',
  against: ['outdoor-vapour'],
  effort: 2,
  propose: ({ space, layers }) => {
    if (space !== 'ground') return [];
    // Closed-cell boards may lie in the soil; the membrane goes on their warm side.
    const index = Math.max(
      0,
      layers.findIndex(({ closedCell }) => !closedCell),
    );
    if (layers[index].sd >= DAMP_PROOFING.sd / 2) return [];
    const caution = 'It must be continuous, and joined to the damp-proof course.';
    return [
      {
        words: 'Add a foil-cored damp-proof membrane against the ground',
        caution,
        edit: (wall) => add(wall, index, DAMP_PROOFING),
      },
    ];
  },
};

function coldSideWords({ space, element, coldSide }: BuildUp): string {
  if (space === 'ground') return element === 'floor' ? 'under the floor' : 'against the ground';
  if (space === 'unheated') return { wall: 'on the unheated side', roof: 'on top', floor: 'under the floor' }[element];
  return `on the colder side (${coldSide})`;
}

export const insulationOnColdSide: Rule = {
  id: 'insulation-on-cold-side',
  against: ['cold-surface', 'indoor-vapour', 'outdoor-vapour', 'air-leak'],
  effort: 3,
  propose: (buildUp) => {
    const { space, layers, coldSide, units } = buildUp;
    if (space === 'outdoors') return [];
    // Only closed-cell foam bears the soil. Elsewhere vapour must be able to leave on the cold side.
    const [id, name] = space === 'ground' ? [FOAM, 'XPS'] : [WOOL, 'stone wool'];
    const index = space === 'room' && coldSide === 'inside' ? layers.length : 0;
    const lining: Product[] = space === 'room' ? [{ id: 'cement-board', thickness: sold(0.0125, units) }] : [];
    const sizes = soldSizes(layers.some(insulates) ? [0.04, 0.08, 0.14] : [0.04, 0.06, 0.1, 0.14], units);
    return sizes.map((thickness) => {
      const products = [...lining, { id, thickness }];
      return {
        words: `Add {size} of ${lining.length > 0 ? 'lined ' : ''}${name} ${coldSideWords(buildUp)}`,
        size: thick(thickness),
        edit: (wall) => add(wall, index, ...(index === 0 ? products : products.toReversed())),
      };
    });
  },
};
