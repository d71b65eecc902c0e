// Hold vapour back on the warm side, and let it out on the cold side.
import { insulates } from '../../assess/places/layout.ts';
import { OPEN_CAVITY } from '../../case/cavity-rates.ts';
import { moveLayer } from '../../case/layer-edits.ts';
import type { DesignLayer } from '../../case/steady/design-wall.ts';
import { surfaceOf } from '../../climate/surface.ts';
import { isWood } from '../../materials/category.ts';
import type { BuildUp } from '../build-up.ts';
import { add, remove, swap, thick, type Change, type Rule } from './rule.ts';
import { sold } from './sizes.ts';

/** By s_d, m. */
const RETARDERS = [
  { id: 'retarder-sd-2-m', sd: 2 },
  { id: 'retarder-sd-10-m', sd: 10 },
  { id: 'barrier-sd-100-m', sd: 100 },
];
/** Only a cold store needs it. */
const FOIL = { id: 'barrier-sd-1500-m', sd: 1500 };
const VARIABLE = { id: 'retarder-variable' };
const BREATHER = { id: 'breather-sd-10-cm' };
/** m of s_d: a silicate or open emulsion paint. */
const OPEN_PAINT = 0.05;
/** Degrees. Air hardly moves under a flatter roof. */
const LEAST_VENTILATED_SLOPE = 10;
const AIRTIGHT_JOINTS = 'Tape its joints and edges.';

/** Where a retarder goes: behind the innermost insulation, provided that a lining follows. */
function warmSide({ layers }: BuildUp): number | undefined {
  const index = layers.findLastIndex(insulates) + 1;
  return index > 0 && index < layers.length ? index : undefined;
}

/** Kraft paper opens too as it gets damp, but far less than this. */
function isVariable({ curves }: DesignLayer): boolean {
  return curves.vapourPermeability(0.9) > 20 * curves.vapourPermeability(0.3);
}

type Side = 'on the room side' | 'outside the insulation';

/** Retarders of rising s_d, in place of the `present` one or else before the layer `index`. */
function tighter({ layers }: BuildUp, index: number, present: number | undefined, side: Side): Change[] {
  const retarders = side === 'on the room side' ? RETARDERS : [...RETARDERS, FOIL];
  return retarders
    .filter(({ sd }) => present === undefined || sd > 2 * layers[present].sd)
    .map((retarder) => ({
      words: `${present === undefined ? 'Add' : 'Use'} a vapour retarder ({size}) ${side}`,
      size: { value: retarder.sd, quantity: 'sd' },
      caution: AIRTIGHT_JOINTS,
      edit: (wall) => (present === undefined ? add(wall, index, retarder) : swap(wall, present, retarder)),
    }));
}

export const variableRetarder: Rule = {
  id: 'variable-retarder',
  against: ['indoor-vapour', 'air-leak', 'leak', 'rain', 'built-in'],
  effort: 1,
  propose: (buildUp) => {
    const [index, [present]] = [warmSide(buildUp), buildUp.innerRetarders];
    if (present !== undefined && isVariable(buildUp.layers[present])) return [];
    if (present !== undefined)
      return [{ words: 'Use a humidity-variable vapour retarder', edit: (wall) => swap(wall, present, VARIABLE) }];
    if (index === undefined || buildUp.layers[index - 1].closedCell) return [];
    const words = 'Add a humidity-variable vapour retarder on the room side';
    return [{ words, caution: AIRTIGHT_JOINTS, edit: (wall) => add(wall, index, VARIABLE) }];
  },
};

export const innerRetarder: Rule = {
  id: 'inner-retarder',
  against: ['indoor-vapour'],
  effort: 1,
  propose: (buildUp) => {
    const index = warmSide(buildUp);
    return index === undefined ? [] : tighter(buildUp, index, buildUp.innerRetarders.at(0), 'on the room side');
  },
};

export const outerRetarder: Rule = {
  id: 'outer-retarder',
  against: ['outdoor-vapour'],
  effort: 1,
  propose: (buildUp) => {
    const { insulation, sheathing, outerRetarders, ballast } = buildUp;
    const index = sheathing ?? insulation ?? 0;
    return index > ballast ? tighter(buildUp, index, outerRetarders.at(-1), 'outside the insulation') : [];
  },
};

export const noInnerRetarder: Rule = {
  id: 'no-inner-retarder',
  against: ['outdoor-vapour', 'rain', 'leak', 'built-in', 'air-leak'],
  effort: 1,
  propose: ({ innerRetarders }) =>
    innerRetarders.length === 0
      ? []
      : [
          {
            words: 'Leave out the vapour retarder on the room side',
            caution: 'The lining must then be the air barrier.',
            edit: (wall) => innerRetarders.toReversed().forEach((index) => remove(wall, index)),
          },
        ],
};

export const retarderToRoomSide: Rule = {
  id: 'retarder-to-room-side',
  against: ['indoor-vapour'],
  effort: 1,
  propose: (buildUp) => {
    const [from, to] = [buildUp.outerRetarders.at(-1), warmSide(buildUp)];
    if (from === undefined || to === undefined || buildUp.innerRetarders.length > 0) return [];
    if (buildUp.isRoof || buildUp.space === 'ground' || buildUp.wall.layers[from].sources) return [];
    return [{ words: 'Move the vapour retarder to the room side', edit: (wall) => moveLayer(wall, from, to - 1) }];
  },
};

export const retarderToOutside: Rule = {
  id: 'retarder-to-outside',
  against: ['outdoor-vapour'],
  effort: 1,
  propose: ({ innerRetarders: [from], insulation, sheathing }) => {
    const to = sheathing ?? insulation;
    if (from === undefined || !to) return [];
    return [{ words: 'Move the vapour retarder outside the insulation', edit: (wall) => moveLayer(wall, from, to) }];
  },
};

export const breatherMembrane: Rule = {
  id: 'breather-membrane',
  against: ['indoor-vapour', 'air-leak', 'built-in', 'leak'],
  effort: 1,
  propose: ({ outerRetarders, isRoof, space, cavity = Infinity }) => {
    if (space === 'ground') return [];
    // In a roof, only a sheet under a cavity is an underlay. Any other is the waterproofing.
    const sheets = outerRetarders.filter((index) => !isRoof || index > cavity);
    if (sheets.length === 0) return [];
    const words = 'Use a vapour-open breather membrane outside';
    return [{ words, edit: (wall) => sheets.forEach((index) => swap(wall, index, BREATHER)) }];
  },
};

export const openFinish: Rule = {
  id: 'open-finish',
  against: ['outdoor-vapour', 'rain', 'leak', 'built-in'],
  effort: 1,
  propose: ({ tightFinish, wall: { inside } }) => {
    if (tightFinish === undefined && (inside.coatingSd ?? 0) < 4 * OPEN_PAINT) return [];
    const edit: Change['edit'] = (wall) => {
      if (tightFinish === undefined) wall.inside.coatingSd = OPEN_PAINT;
      else remove(wall, tightFinish);
    };
    return [{ words: 'Use a vapour-open finish inside', caution: 'Later decoration must be vapour-open too.', edit }];
  },
};

export const openSheathing: Rule = {
  id: 'open-sheathing',
  against: ['indoor-vapour', 'air-leak', 'leak', 'rain'],
  effort: 2,
  outdoorsOnly: true,
  propose: ({ layers, sheathing, isRoof, units }) => {
    if (isRoof || sheathing === undefined || !isWood(layers[sheathing].category)) return [];
    const board = { id: 'gypsum-sheathing-exterior-grade', thickness: sold(0.0125, units) };
    return [
      {
        words: 'Use {size} of exterior gypsum board as the sheathing',
        size: thick(board.thickness),
        caution: 'Check the frame’s bracing.',
        edit: (wall) => swap(wall, sheathing, board),
      },
    ];
  },
};

export const ventilatedRoof: Rule = {
  id: 'ventilated-roof',
  against: ['indoor-vapour', 'air-leak', 'built-in'],
  effort: 3,
  propose: ({ wall: { outside }, sheathing, cavity = -1, isRoof, units }) => {
    const isSloping = surfaceOf(outside).inclination >= LEAST_VENTILATED_SLOPE;
    if (!isRoof || !isSloping || sheathing === undefined || cavity > sheathing) return [];
    const gap = { id: 'air-layer', thickness: sold(0.05, units), airChanges: OPEN_CAVITY.underRoofDeck };
    return [
      {
        words: 'Ventilate under the roof deck, with a gap of {size}',
        size: thick(gap.thickness),
        caution: 'The gap must be open from the eaves to the ridge.',
        edit: (wall) => add(wall, sheathing + 1, gap, BREATHER),
      },
    ];
  },
};
