import type { DetailInput } from '../../case/detail/input.ts';
import type { TransientModel } from '../../case/detail/model.ts';
import { listOf } from '../../core/prose.ts';
import { isZero } from '../../core/signal.ts';
import { formatQuantity } from '../../core/units.ts';
import { quote } from '../../core/wording.ts';
import { guessedKinds, NO_SOIL_WATER, weatherSideAssumptions } from '../assumptions.ts';
import { rainStanding, type RainStanding } from '../rain-standing.ts';
import { STRIP_WIDTH } from './liquid.ts';
import type { Section, Sections } from './sections.ts';
import { inputAsWall, modelAsWall } from './stand-ins.ts';

/** One for each different wall that begins at a cell on the outline. */
function facings({ all }: Sections): Section[] {
  return [...new Map(all.filter(({ layer }) => layer === 0).map((section) => [section.wall, section])).values()];
}

/** How far the run has tested the detail against rain, and the sides that would absorb some but get none. */
export function detailRain(
  input: DetailInput,
  model: TransientModel,
  sections: Sections,
): { standing: RainStanding; drySides: string[] } {
  const found = facings(sections).map(({ outerSide, innerSide, wall }) => ({
    side: model.sides[outerSide],
    standing: rainStanding(inputAsWall(input, outerSide, innerSide), modelAsWall(model, outerSide, innerSide), wall),
  }));
  // A sheltered side beside one in the rain is part of the design.
  const rains = found.some(({ side }) => !isZero(side.face.rain));
  const order: RainStanding[] = rains ? ['missing', 'doubtful'] : ['missing', 'none'];
  return {
    standing: order.find((worst) => found.some(({ standing }) => standing === worst)) ?? 'trusted',
    drySides: [...new Set(found.flatMap(({ side, standing }) => (standing === 'none' ? side.name : [])))],
  };
}

/** What the verdicts on a transient detail take for granted, for whoever signs them. */
export function detailAssumptions(sections: Sections, drySides: string[], isThinned: boolean): string[] {
  const ofWalls = facings(sections).flatMap(({ wall }) => weatherSideAssumptions(wall));
  const sentences = [
    guessedKinds(sections.materials),
    ...new Set(ofWalls),
    facings(sections).some(({ wall }) => wall.space === 'ground') && NO_SOIL_WATER,
    drySides.length > 0 && `No rain falls on ${listOf(drySides.map(quote))}.`,
    `Condensate is summed through the construction in strips about ${formatQuantity(STRIP_WIDTH, 'thickness')} wide. Drying is judged for each region as a whole.`,
    'No reserve was tried, so the verdicts hold for a detail that is built without faults.',
    isThinned &&
      'This detail is large, so along its joints the criteria follow the ends and only some of the nodes between.',
    sections.materials.some(({ ventilated }) => ventilated) &&
      'As in ISO 6946, the steady figures leave out a well ventilated cavity and its cladding. External dimensions end behind them.',
    'The steady figures use the surface resistances of ISO 6946, not those of the simulation.',
  ];
  return sentences.filter((sentence) => sentence !== false);
}
