// What a wall has and a detail cannot carry. Each thing is refused, or dropped with a note.
import { elementName } from '../../../climate/surface.ts';
import type { LayerSpec, SourceSpec } from '../../layer-schema.ts';
import type { Case } from '../../schema.ts';
import { designWall } from '../../steady/design-wall.ts';
import { framingName } from '../../studs.ts';
import type { Construction } from './construction.ts';

const SOURCES: Record<SourceSpec['kind'], string> = {
  'rain-leak': 'rain leak',
  'air-leak': 'air leak',
  heat: 'heat source',
  moisture: 'moisture source',
};
const CORRECTIONS = { airGaps: 'air gaps', fixings: 'fixings', rainCooling: 'rain cooling', taper: 'taper' } as const;

/** Why no detail can be built from it, as a sentence. */
export function refusalOf({ isothermal, outside }: Case): string | undefined {
  if (isothermal !== undefined) return 'It is held at one temperature, and a detail needs a flow of heat.';
  if (outside.space === 'ground' && outside.weather !== undefined)
    return 'It lies against the ground, whose temperature a detail cannot take from the weather.';
  return undefined;
}

/** Whether water gets into it otherwise than through its faces. */
export function hasLeaks({ layers, airPressureDifference }: Case): boolean {
  return (
    airPressureDifference !== undefined || layers.some(({ sources }) => sources?.some(({ kind }) => kind !== 'heat'))
  );
}

function startsUnevenly({ initial: shared = {} }: Case, { initial: own = {} }: LayerSpec): boolean {
  const moisture = own.rh ?? own.waterContent ?? shared.rh ?? shared.waterContent;
  return [own.temperature ?? shared.temperature, moisture].some((value) => typeof value !== 'number');
}

/** Sentences for the warnings of a run. A steady detail says nothing of what acts only on moisture. */
export function leftOut(
  { case: wall, layers }: Construction,
  { overTime, drawsStuds }: { overTime: boolean; drawsStuds?: boolean },
): string[] {
  const [element, design] = [elementName(wall.outside), designWall(wall).layers];
  const ofLayers = layers.flatMap(({ index }) => {
    const layer = wall.layers[index];
    const where = `“${layer.material}”`;
    const sources = (layer.sources ?? []).filter(({ kind }) => overTime || kind === 'heat');
    const corrections = Object.entries(CORRECTIONS).filter(([key]) => layer[key as keyof typeof CORRECTIONS]);
    return [
      ...sources.map(({ kind }) => `The ${SOURCES[kind]} in ${where} is left out of this detail.`),
      ...corrections.map(([, what]) => `The U-value’s correction for ${what} in ${where} is left out of this detail.`),
      layer.drains && `In this detail ${where} does not drain, and counts as an ordinary layer.`,
      layer.studs &&
        !drawsStuds &&
        `The repeating ${framingName(wall.outside)}s in ${where} are not drawn. They count in the ${element}’s U-value, not in ψ.`,
      !overTime && design[index].ventilated && `The slightly ventilated cavity counts as unventilated in this detail.`,
      overTime &&
        (layer.initial?.kept
          ? `${where} starts evenly, at the mean of its state from the earlier run and without condensate. Added parts do not start from that run.`
          : startsUnevenly(wall, layer) && `${where} starts evenly, at the mean of its starting profile.`),
    ];
  });
  const notes = [
    ...ofLayers,
    layers[0].index > 0 &&
      `The ${element}’s ventilated cavity and its cladding are left out, and the air behind them is still, as in ISO 6946.`,
    wall.airPressureDifference !== undefined && `Air flow through the ${element} is left out of this detail.`,
    wall.outside.ground && 'The resistance of the ground is left out of this detail.',
  ];
  return notes.filter((note) => typeof note === 'string');
}
