// Keep rain out, or let it dry behind the cladding.
import { insulates, isMassive } from '../../assess/places/layout.ts';
import { leafBeforeFill } from '../../assess/places/outer-leaf.ts';
import { OPEN_CAVITY } from '../../case/cavity-rates.ts';
import { setThickness } from '../../case/layer-edits.ts';
import { withoutRoundingNoise } from '../../core/statistics.ts';
import { isMineral } from '../../materials/category.ts';
import type { BuildUp } from '../build-up.ts';
import { add, swap, thick, type Rule } from './rule.ts';
import { sold } from './sizes.ts';

const REPELLENT_RENDER = 'mineral-finishing-render-water-repellent';
/** A, kg/(m² √s): what absorbs less is water-repellent already. */
const REPELLENT = 0.003;
/** m: how deep an impregnation soaks in. */
const IMPREGNATED = 0.01;

function absorbsRain({ layers: [outer], isRoof, outdoors }: BuildUp): boolean {
  return !isRoof && outdoors[0] && isMineral(outer.category) && (outer.absorptionCoefficient ?? Infinity) > REPELLENT;
}

export const repellentRender: Rule = {
  id: 'repellent-render',
  against: ['rain'],
  effort: 2,
  outdoorsOnly: true,
  propose: (buildUp) => {
    if (!absorbsRain(buildUp)) return [];
    const [outer] = buildUp.layers;
    if (outer.category === 'plaster') {
      const render = { id: REPELLENT_RENDER, thickness: outer.thickness };
      return [{ words: 'Use a water-repellent render', edit: (wall) => swap(wall, 0, render) }];
    }
    const thickness = sold(0.015, buildUp.units);
    const words = 'Add {size} of water-repellent render';
    return [{ words, size: thick(thickness), edit: (wall) => add(wall, 0, { id: REPELLENT_RENDER, thickness }) }];
  },
};

export const impregnation: Rule = {
  id: 'impregnation',
  against: ['rain'],
  // With the repointing that it needs.
  effort: 3,
  outdoorsOnly: true,
  propose: (buildUp) => {
    const [outer] = buildUp.layers;
    if (!absorbsRain(buildUp) || outer.category !== 'masonry' || !isMassive(outer)) return [];
    return [
      {
        words: 'Impregnate the brickwork',
        caution: 'Repoint first. Cracks let water in behind an impregnation, and it needs renewing.',
        edit: (wall) => {
          setThickness(wall, 0, withoutRoundingNoise(outer.thickness - IMPREGNATED));
          add(wall, 0, { id: 'impregnated-brick', thickness: IMPREGNATED });
        },
      },
    ];
  },
};

export const rainScreen: Rule = {
  id: 'rain-screen',
  against: ['rain'],
  effort: 3,
  outdoorsOnly: true,
  propose: (buildUp) => {
    const { cavity, sheathing, isRoof, outdoors, units } = buildUp;
    if (isRoof || !outdoors[0] || cavity !== undefined || sheathing !== undefined) return [];
    const gap = { id: 'air-layer', thickness: sold(0.03, units), airChanges: OPEN_CAVITY.behindLightCladding };
    return [
      {
        words: 'Add a rain screen on a ventilated cavity of {size}',
        size: thick(gap.thickness),
        edit: (wall) => add(wall, 0, { id: 'fibre-cement-board', thickness: sold(0.008, units) }, gap),
      },
    ];
  },
};

export const ventilatedCavity: Rule = {
  id: 'ventilated-cavity',
  against: ['rain', 'leak', 'indoor-vapour', 'air-leak'],
  effort: 2,
  outdoorsOnly: true,
  propose: ({ wall: { layers: specs }, layers, cavity, sheathing, isRoof, outdoors, units }) => {
    if (isRoof || !outdoors[0]) return [];
    const airChanges = OPEN_CAVITY[isMassive(layers[0]) ? 'behindMasonry' : 'behindLightCladding'];
    if (cavity !== undefined) {
      const own = specs[cavity].airChanges ?? 0;
      if (typeof own !== 'number' || own >= airChanges || layers.slice(0, cavity).some(insulates)) return [];
      const words = 'Open the cavity at its foot and its head';
      return [{ words, edit: (wall) => (wall.layers[cavity].airChanges = airChanges) }];
    }
    if (sheathing === undefined) return [];
    // The cladding ends at the first sheet or insulation. Render that lay on insulation needs a board to carry it.
    const behind = layers.findIndex(
      (layer, index) => index === sheathing || insulates(layer) || layer.category === 'membrane',
    );
    if (behind === 0) return [];
    const gap = { id: 'air-layer', thickness: sold(0.02, units), airChanges };
    const needsCarrier = layers[behind - 1].category === 'plaster' && insulates(layers[behind]);
    const carrier = needsCarrier ? [{ id: 'cement-board', thickness: sold(0.0125, units) }] : [];
    return [
      {
        words: `Put the ${needsCarrier ? 'render on a board' : 'cladding'} over a ventilated cavity of {size}`,
        size: thick(gap.thickness),
        edit: (wall) => add(wall, behind, ...carrier, gap),
      },
    ];
  },
};

export const clearCavity: Rule = {
  id: 'clear-cavity',
  against: ['rain', 'leak'],
  effort: 3,
  outdoorsOnly: true,
  propose: (buildUp) => {
    const leaf = leafBeforeFill(buildUp)?.layer;
    if (leaf === undefined) return [];
    const gap = { id: 'air-layer', thickness: sold(0.05, buildUp.units), airChanges: OPEN_CAVITY.behindMasonry };
    const words = 'Leave a clear cavity of {size} behind the outer leaf';
    return [{ words, size: thick(gap.thickness), edit: (wall) => add(wall, leaf + 1, gap) }];
  },
};
