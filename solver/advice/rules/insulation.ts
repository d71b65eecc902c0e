// Keep the vulnerable layers warm, or insulate with what bears water.
import { insulates, isMassive } from '../../assess/places/layout.ts';
import { setThickness } from '../../case/layer-edits.ts';
import type { Case } from '../../case/schema.ts';
import { sum } from '../../core/statistics.ts';
import { isMineral, isWatertight } from '../../materials/category.ts';
import type { BuildUp } from '../build-up.ts';
import { add, addLayer, remove, swap, thick, type Change, type Product, type Rule } from './rule.ts';
import { sold, soldSizes } from './sizes.ts';

const WOOL = 'stone-wool-board';
const RENDER_SYSTEM = { id: 'etics-render-system' };
/** W/(m K), to match the resistance of the insulation that goes. */
const WOOL_CONDUCTIVITY = 0.037;
/** m: the least that is worth keeping, and the least that is worth a scaffold. */
const THINNEST = { inside: 0.02, outside: 0.06 };

const sized = (words: string, thickness: number, edit: Change['edit']): Change => ({
  words,
  size: thick(thickness),
  edit,
});

/** Puts products in place of the lining, from `lining` to the room. */
function reline(wall: Case, lining: number, ...products: Product[]): void {
  const end = wall.layers.length;
  add(wall, end, ...products);
  remove(wall, lining, end);
}

function overRoof({ layers, sheathing, cavity, ballast, units }: BuildUp): Change[] {
  if (sheathing === undefined || (cavity ?? -1) > sheathing) return [];
  const isSealed = cavity === undefined && isWatertight(layers[ballast].category);
  return soldSizes([0.04, 0.08, 0.12, 0.2], units).map((thickness) => {
    const foam = { id: 'pir-polyisocyanurate-unfaced-aged-40', thickness };
    if (!isSealed)
      return sized('Add {size} of PIR above the roof deck', thickness, (wall) => add(wall, sheathing, foam));
    // The old waterproofing stays, and keeps vapour out of the new insulation.
    return sized('Add {size} of PIR on the roof, under a second waterproofing', thickness, (wall) => {
      const { material, thickness: covering } = wall.layers[ballast];
      add(wall, ballast, foam);
      addLayer(wall, ballast, { material, thickness: covering });
    });
  });
}

export const insulationOutside: Rule = {
  id: 'insulation-outside',
  against: ['indoor-vapour', 'air-leak', 'cold-surface', 'rain', 'leak', 'outdoor-vapour'],
  effort: 3,
  outdoorsOnly: true,
  propose: (buildUp) => {
    const { layers, isRoof, sheathing, cavity, units } = buildUp;
    if (isRoof) return overRoof(buildUp);
    const sizes = soldSizes([0.04, 0.06, 0.1, 0.14], units);
    // Behind the cavity or the cladding, and in front of any water-resistive barrier.
    const barrier = layers.findIndex((layer, index) => index === sheathing || layer.category === 'membrane');
    const index = cavity === undefined ? (sheathing === undefined ? 0 : barrier) : cavity + 1;
    if (index > 0) {
      const words = `Add {size} of stone wool ${sheathing === undefined ? 'behind the cavity' : 'outside the sheathing'}`;
      return sizes.map((thickness) => sized(words, thickness, (wall) => add(wall, index, { id: WOOL, thickness })));
    }
    if (!layers.some(isMassive) || !isMineral(layers[0].category)) return [];
    return sizes.map((thickness) =>
      sized('Add {size} of rendered stone wool outside', thickness, (wall) =>
        add(wall, 0, RENDER_SYSTEM, { id: WOOL, thickness }),
      ),
    );
  },
};

export const insulationMovedOutside: Rule = {
  id: 'insulation-moved-outside',
  against: ['rain', 'indoor-vapour', 'built-in', 'outdoor-vapour'],
  effort: 4,
  outdoorsOnly: true,
  propose: ({ layers, lining, isRoof, units }) => {
    if (lining === undefined || isRoof || !isMineral(layers[0].category)) return [];
    const resistance = sum(layers.slice(lining).map((layer) => (insulates(layer) ? layer.resistance || 0 : 0)));
    const thickness = sold(Math.max(THINNEST.outside, resistance * WOOL_CONDUCTIVITY), units);
    return [
      sized('Insulate outside instead, with {size} of rendered stone wool', thickness, (wall) => {
        if (layers[lining - 1].category === 'plaster') remove(wall, lining, layers.length);
        else reline(wall, lining, { id: 'lime-plaster', thickness: sold(0.015, units) });
        add(wall, 0, RENDER_SYSTEM, { id: WOOL, thickness });
      }),
    ];
  },
};

export const thinnerInside: Rule = {
  id: 'thinner-inside',
  against: ['rain', 'indoor-vapour'],
  effort: 1,
  propose: ({ layers, lining = Infinity, insulation = -1, units }) => {
    if (insulation < lining) return [];
    const own = layers[insulation].thickness;
    return soldSizes([0.75 * own, 0.5 * own, 0.33 * own], units)
      .filter((thickness) => thickness < own && thickness >= THINNEST.inside)
      .map((thickness) =>
        sized('Reduce the insulation inside to {size}', thickness, (wall) => setThickness(wall, insulation, thickness)),
      );
  },
};

export const capillaryActive: Rule = {
  id: 'capillary-active',
  against: ['indoor-vapour', 'rain', 'cold-surface', 'built-in'],
  // It would let the outdoor air's vapour straight into a cooled room.
  notWith: ['outdoor-vapour'],
  effort: 3,
  propose: ({ layers, lining, isRoof, units }) => {
    const isBareSolid =
      !layers.some(insulates) && layers.some(isMassive) && isMineral(layers[layers.length - 1].category);
    if (isRoof || (lining === undefined && !isBareSolid)) return [];
    const words = `${isBareSolid ? 'Add' : 'Use'} {size} of calcium silicate board ${isBareSolid ? 'inside' : 'as the insulation'}`;
    // The thickest changes a lined wall least, and the thinnest a bare one.
    return soldSizes(isBareSolid ? [0.03, 0.05] : [0.08, 0.05, 0.03], units).map((thickness) => ({
      ...sized(words, thickness, (wall) =>
        reline(
          wall,
          lining ?? layers.length,
          { id: 'calcium-silicate-board-225', thickness },
          { id: 'lime-plaster', thickness: sold(0.005, units) },
        ),
      ),
      caution: 'Bond it over its whole area, and keep the finish vapour-open.',
    }));
  },
};

export const closedCellInside: Rule = {
  id: 'closed-cell-inside',
  against: ['indoor-vapour', 'outdoor-vapour', 'built-in'],
  effort: 3,
  propose: ({ layers, lining = Infinity, insulation = -1, units }) => {
    if (insulation < lining || layers[insulation].closedCell) return [];
    const foam = { id: 'xps-extruded-polystyrene', thickness: sold(0.8 * layers[insulation].thickness, units) };
    const board = { id: 'plasterboard-700', thickness: sold(0.0125, units) };
    return [
      {
        ...sized('Use {size} of XPS against the wall, with plasterboard', foam.thickness, (wall) =>
          reline(wall, lining, foam, board),
        ),
        caution: 'Bond it over its whole area, and check the fire rules.',
      },
    ];
  },
};

export const sprayFoam: Rule = {
  id: 'spray-foam',
  against: ['indoor-vapour', 'outdoor-vapour'],
  effort: 2,
  propose: ({ layers, sheathing, insulation }) => {
    if (sheathing === undefined || insulation !== sheathing + 1 || layers[insulation].closedCell) return [];
    const foam = { id: 'spray-polyurethane-foam-closed-cell', thickness: layers[insulation].thickness };
    const words = 'Use closed-cell spray foam in the frame';
    return [
      { words, caution: 'The timber must be dry when it is sprayed.', edit: (wall) => swap(wall, insulation, foam) },
    ];
  },
};

export const openOuterInsulation: Rule = {
  id: 'open-outer-insulation',
  against: ['leak', 'built-in', 'indoor-vapour', 'air-leak'],
  effort: 2,
  outdoorsOnly: true,
  propose: ({ layers, sheathing, isRoof }) => {
    const foam = layers
      .slice(0, sheathing ?? layers.findLastIndex(isMassive))
      .findIndex(({ closedCell }) => closedCell);
    if (isRoof || foam < 1 || isWatertight(layers[0].category)) return [];
    const wool = { id: WOOL, thickness: layers[foam].thickness };
    return [{ words: 'Use stone wool in place of the foam outside', edit: (wall) => swap(wall, foam, wool) }];
  },
};
