// Corrections to U that a construction of this kind usually has, but that were not entered.
import { isInsulation, isMineral, isWood } from '../../materials/category.ts';
import { firstCountedLayer, type DesignLayer, type DesignWall } from './design-wall.ts';
import { invertedInsulation } from './waterproofing.ts';

export interface LikelyCorrection {
  id: 'rain-cooling' | 'fixings' | 'air-gaps';
  /** From 0. */
  layer: number;
}

/** m: a thinner mineral layer is a coat, and holds no fixings. */
const THINNEST_BACKING = 0.05;

const holdsFixings = ({ category, thickness, studs }: DesignLayer): boolean =>
  studs !== undefined ||
  isWood(category) ||
  category === 'metal' ||
  (isMineral(category) && thickness >= THINNEST_BACKING);

export function likelyCorrections(wall: DesignWall): LikelyCorrection[] {
  const { layers, space, heatFlow } = wall;
  const lacks = (key: 'rainCooling' | 'fixings' | 'airGaps'): boolean =>
    layers.every((layer) => layer[key] === undefined);
  const insulation = [...layers.keys()]
    .slice(firstCountedLayer(layers))
    .filter((at) => isInsulation(layers[at].category));
  const inverted = invertedInsulation(wall);
  // Boards outside the structure are held by anchors, wall ties or brackets, unless they are ballasted or bonded.
  const fixed = insulation.find(
    (at) => at > (inverted ?? 0) && !layers[at].studs && layers.slice(at + 1).some(holdsFixings),
  );
  const isExposed = space === 'outdoors' && heatFlow !== 'downward';
  const betweenStudsOnly = insulation.length === 1 && layers[insulation[0]].studs ? insulation[0] : undefined;
  const likely: [LikelyCorrection['id'], number | undefined, boolean][] = [
    ['rain-cooling', inverted, lacks('rainCooling')],
    ['fixings', fixed, isExposed && lacks('fixings')],
    ['air-gaps', betweenStudsOnly, lacks('airGaps')],
  ];
  return likely.flatMap(([id, layer, isLacking]) => (isLacking && layer !== undefined ? { id, layer } : []));
}

const SENTENCES: Record<LikelyCorrection['id'], (layer: string) => string> = {
  'rain-cooling': (layer) =>
    `${layer} is insulation above the waterproofing, but no rain cooling was entered, so the U-value is too low.`,
  fixings: (layer) => `${layer} is usually held by fixings or wall ties, but none were entered.`,
  'air-gaps': (layer) => `${layer} lies between framing, where gaps are usual, but none were entered.`,
};

export function likelySentence({ id, layer }: LikelyCorrection): string {
  return SENTENCES[id](`Layer ${layer + 1}`);
}
