// What is done on site, and what the occupants do.
import { setKey } from '../../case/key-edits.ts';
import { DEFAULT_AIR_LEAK_PERMEANCE, type SourceSpec } from '../../case/layer-schema.ts';
import type { Case } from '../../case/schema.ts';
import { damperRoom } from '../../variants/harder-loads.ts';
import { addSource, airLeakPlace, hasSource } from '../../variants/leaks.ts';
import { newLayerWater } from '../../variants/starting-water.ts';
import type { BuildUp } from '../build-up.ts';
import { START_RH } from '../water-sources.ts';
import { add, type Change, type Rule } from './rule.ts';

/** The default is for q50 = 3 m³/(m² h), and careful work reaches 1. No envelope is without leaks. */
const TESTED_PERMEANCE = Number((DEFAULT_AIR_LEAK_PERMEANCE / 3).toPrecision(2));
/** Wood then holds about 12 % of water by mass. */
const WELL_DRIED_RH = 0.65;

function changeSources(wall: Case, change: (sources: SourceSpec[]) => SourceSpec[]): void {
  for (const layer of wall.layers.filter(({ drains }) => !drains)) {
    const sources = change(layer.sources ?? []);
    setKey(layer, 'sources', sources.length > 0 ? sources : undefined);
  }
}

export const airtightness: Rule = {
  id: 'airtightness',
  against: ['air-leak'],
  effort: 1,
  propose: ({ wall: own, layers, coldSide, hasAirFlow }) => {
    const isLeakier = (source: SourceSpec): boolean =>
      source.kind === 'air-leak' && (source.permeance ?? DEFAULT_AIR_LEAK_PERMEANCE) > TESTED_PERMEANCE;
    if (hasAirFlow) {
      const words = 'Add an air barrier on the room side';
      return [{ words, edit: (wall) => add(wall, layers.length - 1, { id: 'retarder-sd-50-cm' }) }];
    }
    // A wall that has no leak of its own gets the one that the reserve would try, but smaller.
    const place = hasSource(own, 'air-leak') ? undefined : airLeakPlace(own, coldSide);
    if (!place && !own.layers.some(({ sources }) => sources?.some(isLeakier))) return [];
    return [
      {
        words: 'Build it airtight, with a blower-door test',
        caution: 'This assumes a third of the usual leakage.',
        edit: (wall) => {
          if (place) addSource(wall, place.layer, { kind: 'air-leak', depth: place.depth });
          changeSources(wall, (sources) =>
            sources.map((source) => (isLeakier(source) ? { ...source, permeance: TESTED_PERMEANCE } : source)),
          );
        },
      },
    ];
  },
};

export const mendedLeak: Rule = {
  id: 'mended-leak',
  against: ['leak'],
  // It is soon done, but hard to keep so.
  effort: 3,
  propose: ({ wall: own }) =>
    hasSource(own, 'rain-leak') || hasSource(own, 'moisture')
      ? [
          {
            words: 'Stop the leak',
            caution: 'Joints and flashings must then stay tight for the life of the building.',
            edit: (wall) =>
              changeSources(wall, (sources) =>
                sources.filter(({ kind }) => kind !== 'rain-leak' && kind !== 'moisture'),
              ),
          },
        ]
      : [],
};

/** The new layers whose stated start is anywhere wetter than `rh`. */
function wetterThan({ wall, layers }: BuildUp, rh: number): number[] {
  return [...layers.keys()].filter((index) =>
    newLayerWater(wall, index)?.some(([, water]) => water > layers[index].curves.waterContent(rh)),
  );
}

export const dryBeforeClosing: Rule = {
  id: 'dry-before-closing',
  against: ['built-in'],
  effort: 2,
  propose: (buildUp) =>
    [START_RH.usual, WELL_DRIED_RH].flatMap((rh): Change[] => {
      const wet = wetterThan(buildUp, rh);
      const edit: Change['edit'] = (wall) =>
        wet.forEach((index) => setKey((wall.layers[index].initial ??= {}), 'rh', rh));
      const words = 'Let it dry to {size} RH before closing it up';
      const caution = 'Measure it on site. Thick concrete needs many months.';
      return wet.length > 0 ? [{ words, size: { value: rh, quantity: 'rh' }, caution, edit }] : [];
    }),
};

export const drierRoom: Rule = {
  id: 'drier-room',
  against: ['indoor-vapour', 'air-leak', 'cold-surface'],
  effort: 2,
  changesUse: true,
  propose: ({ wall: own, space, coldSide }) =>
    [1, 2].flatMap((steps): Change[] => {
      const side = space === 'room' && coldSide === 'inside' ? 'outside' : 'inside';
      const room = damperRoom(own, -steps, side);
      const words = `Ventilate more, to keep the ${space === 'room' ? 'warmer ' : ''}room about ${5 * steps} points of RH drier`;
      const caution = 'It holds only while the room is used that way.';
      return room ? [{ words, caution, edit: (wall) => (wall[side] = room) }] : [];
    }),
};
