// Says how a source's water reaches the place of the trouble and what keeps it there, from the layers on either side.
import type { JudgedRun } from '../assess/judged-run.ts';
import { insulates, isMassive } from '../assess/places/layout.ts';
import type { Verdict } from '../assess/verdict.ts';
import { SAME_POSITION } from '../case/faces.ts';
import type { Model, Source } from '../case/model.ts';
import { colderSide } from '../case/seasons.ts';
import { clamp, highestBy, sum } from '../core/statistics.ts';
import { isWatertight } from '../materials/category.ts';
import type { WaterWay } from '../present/water-way.ts';
import { START_RH, wetLayers, type CauseId } from './water-sources.ts';

/** m of s_d from which a sheet, and any other layer, is named as holding vapour back. */
const RETARDING_SD = { sheet: 0.5, other: 1 };
/** Of the thermal resistance. With more on its inner side, a place follows the weather rather than the room. */
const COLD_SHARE = 0.5;

const BEYOND = { outdoors: 'the outside air', room: 'the other room', unheated: 'the unheated space' };

/** What lies around the place of the trouble. */
interface Setting {
  wall: JudgedRun;
  model: Model;
  x: number;
  /** The tightest layer on the way out and on the way in, if it holds vapour back. */
  outer?: number;
  inner?: number;
  /** Whether insulation stands between the place and the room. */
  isBehindInsulation: boolean;
  isOnRoomSide: boolean;
}

/** `holders` are layers that the words name as keeping the water in. */
type Telling = (
  setting: Setting,
) => Omit<WaterWay, 'to' | 'barriers'> & { words: string; holders: (number | undefined)[] };

function settingOf(wall: JudgedRun, model: Model, x: number): Setting {
  const { layers, faces, flushed } = wall;
  const indices = [...layers.keys()];
  const outwards = indices.filter((layer) => faces[layer + 1] <= x + SAME_POSITION);
  const inwards = indices.filter((layer) => faces[layer] >= x - SAME_POSITION);
  const tightest = (some: number[]): number | undefined =>
    highestBy(
      some.filter(
        (layer) => layers[layer].sd >= RETARDING_SD[isWatertight(layers[layer].category) ? 'sheet' : 'other'],
      ),
      (layer) => layers[layer].sd,
    );
  const innerShare = (layer: number): number => clamp((faces[layer + 1] - x) / layers[layer].thickness, 0, 1);
  const resistances = layers.map(({ resistance }) => resistance);
  const innerResistance = sum(resistances.map((resistance, layer) => innerShare(layer) * resistance));
  return {
    wall,
    model,
    x,
    outer: tightest(outwards.slice(outwards.findLastIndex((layer) => flushed[layer]) + 1)),
    inner: tightest(inwards),
    isBehindInsulation:
      innerResistance > COLD_SHARE * sum(resistances) &&
      layers.some((layer, index) => innerShare(index) > 0 && insulates(layer)),
    isOnRoomSide: inwards.length === 0 && faces[layers.length] - x < SAME_POSITION,
  };
}

/** The layer that holds the water is not what keeps it in. */
function around(wall: JudgedRun, model: Model, layer: number): Setting {
  const { outer } = settingOf(wall, model, wall.faces[layer]);
  return { ...settingOf(wall, model, wall.faces[layer + 1]), outer };
}

/** "the OSB". A name keeps its capital only where it is an abbreviation. */
function the({ wall }: Setting, layer: number): string {
  return `the ${wall.layers[layer].name.replace(/^\p{Lu}(?=\p{Ll})/u, (capital) => capital.toLowerCase())}`;
}

/** ", and it cannot dry between the render and the foil", or less where one side is open. */
function trapped(setting: Setting): string {
  const { outer, inner } = setting;
  if (outer !== undefined && inner !== undefined)
    return `, and cannot dry between ${the(setting, outer)} and ${the(setting, inner)}`;
  if (outer !== undefined) return `, and cannot dry outwards through ${the(setting, outer)}`;
  return inner === undefined ? '' : `, and cannot dry inwards through ${the(setting, inner)}`;
}

const rain: Telling = (setting) => {
  const { wall, x, inner, isBehindInsulation } = setting;
  if (wall.layers[0].drains) {
    const words = `Rain keeps ${the(setting, 0)} wet and cool, so the ${wall.element} cannot dry outwards${inner === undefined ? '' : `, nor inwards through ${the(setting, inner)}`}.`;
    return { liquid: true, from: 'outside', words, holders: [inner] };
  }
  const open = wall.layers.findIndex(
    (layer) => insulates(layer) || layer.category === 'air' || isWatertight(layer.category),
  );
  const solid = wall.layers.slice(0, open < 0 ? undefined : open).findIndex(isMassive);
  const soaks = `${wall.heatFlow === 'upward' ? 'Rain' : 'Driving rain'} soaks ${the(setting, Math.max(0, solid))}`;
  const way = { liquid: true, from: 'outside' } as const;
  const told = (words: string, holders: (number | undefined)[] = [inner]): ReturnType<Telling> => ({
    ...way,
    words,
    holders,
  });
  if (isBehindInsulation) {
    if (inner === undefined) return told(`${soaks}, and the insulation keeps it too cold to dry.`);
    return told(`${soaks}. The insulation keeps it cold, and it cannot dry inwards through ${the(setting, inner)}.`);
  }
  const isBeyondGap = open > 0 && x > wall.faces[open] + SAME_POSITION;
  if (isBeyondGap && inner !== undefined)
    return told(`${soaks}. Warmth drives the water inwards as vapour, and ${the(setting, inner)} stops it.`);
  return told(`${soaks}${isBeyondGap ? ', and its water moves on inwards' : ' faster than it dries'}.`, []);
};

const leak: Telling = ({ wall, model }) => {
  const isLeak = ({ kind }: Source): boolean => kind === 'rain-leak' || kind === 'moisture';
  const layer = model.layers.findIndex(({ sources, drains }) => !drains && sources.some(isLeak));
  const { kind, depth = wall.layers[layer].thickness / 2 } = model.layers[layer].sources.filter(isLeak)[0];
  const setting = around(wall, model, layer);
  return {
    liquid: true,
    from: kind === 'rain-leak' ? 'outside' : wall.faces[layer] + depth,
    words: `${kind === 'rain-leak' ? 'Rain' : 'Water'} leaks into ${the(setting, layer)}${trapped(setting)}.`,
    holders: [setting.outer, setting.inner],
  };
};

const airLeak: Telling = (setting) => {
  const layer = setting.model.layers.findIndex(({ sources }) => sources.some(({ kind }) => kind === 'air-leak'));
  const isInwards = colderSide(setting.model) === 'inside';
  const words =
    layer < 0
      ? 'Air flows through the construction, and leaves its vapour where it cools'
      : `${isInwards ? 'Warm air from outside' : 'Room air'} leaks in. Its vapour condenses on ${the(setting, layer)}${trapped(setting)}`;
  const from = (layer < 0 ? setting.isBehindInsulation : !isInwards) ? 'inside' : 'outside';
  return { liquid: false, from, words: `${words}.`, holders: layer < 0 ? [] : [setting.outer, setting.inner] };
};

const indoorVapour: Telling = (setting) => {
  const { outer, isOnRoomSide } = setting;
  const way = { liquid: false, from: 'inside' } as const;
  if (isOnRoomSide) return { ...way, words: 'The inside surface is too cold for the room’s humidity.', holders: [] };
  const end = outer === undefined ? 'gathers on the cold side' : `${the(setting, outer)} holds it on the cold side`;
  return { ...way, words: `Vapour from the room diffuses outwards, and ${end}.`, holders: [outer] };
};

const outdoorVapour: Telling = (setting) => {
  const { wall, x, inner, isBehindInsulation } = setting;
  const way = { liquid: false, from: 'outside' } as const;
  if (wall.space === 'room' && x === 0)
    return { ...way, words: 'The outer surface is too cold for the other room’s humidity.', holders: [] };
  if (wall.space === 'ground') {
    const held = inner === undefined ? '' : `, and cannot dry inwards through ${the(setting, inner)}`;
    return { ...way, words: `Vapour from the ground diffuses into the ${wall.element}${held}.`, holders: [inner] };
  }
  if (isBehindInsulation && wall.space !== 'room') {
    const closed = inner === undefined ? '' : `, and they cannot dry inwards through ${the(setting, inner)}`;
    return {
      ...way,
      words: `Damp ${wall.space === 'outdoors' ? 'outside air' : 'air in the unheated space'} keeps the layers beyond the insulation wet${closed}.`,
      holders: [inner],
    };
  }
  const end = inner === undefined ? 'gathers on the cool side' : `${the(setting, inner)} holds it on the cool side`;
  return { ...way, words: `Vapour from ${BEYOND[wall.space]} diffuses inwards, and ${end}.`, holders: [inner] };
};

const builtIn: Telling = ({ wall, model }) => {
  const held = (layer: number): number =>
    wall.layers[layer].thickness * wall.layers[layer].curves.waterContent(START_RH.usual);
  const wet = wetLayers(model, START_RH.usual);
  const wettest = highestBy(wet.length > 0 ? wet : [...wall.layers.keys()], held) ?? 0;
  const setting = around(wall, model, wettest);
  return {
    liquid: false,
    from: (wall.faces[wettest] + wall.faces[wettest + 1]) / 2,
    words: `Water is built in with ${the(setting, wettest)}${trapped(setting) || ', and dries out too slowly'}.`,
    holders: [setting.outer, setting.inner],
  };
};

const TELLINGS: Record<CauseId, Telling> = {
  rain,
  leak,
  'air-leak': airLeak,
  'indoor-vapour': indoorVapour,
  'outdoor-vapour': outdoorVapour,
  'built-in': builtIn,
};

export function mechanismOf(
  id: CauseId,
  wall: JudgedRun,
  model: Model,
  trouble: readonly Verdict[],
): { mechanism: string; way: WaterWay } {
  // A layer that gains water is a vaguer place than any other criterion's.
  const placed = trouble.filter(({ place }) => place);
  const { place } = placed.find((verdict) => verdict.id !== 'drying') ?? placed.at(0) ?? {};
  const to = place?.x ?? wall.faces[wall.layers.length] / 2;
  const { words, holders, ...way } = TELLINGS[id](settingOf(wall, model, to));
  return { mechanism: words, way: { ...way, to, barriers: holders.filter((layer) => layer !== undefined) } };
}
