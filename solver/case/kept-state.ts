// What a layer keeps from an earlier run: its figures, and the words for it.
import { elementName } from '../climate/surface.ts';
import { formatDay, parseStart } from '../core/calendar.ts';
import { unlessRefused } from '../core/input-error.ts';
import { integrateLinearly } from '../core/points.ts';
import { listOf } from '../core/prose.ts';
import { sum } from '../core/statistics.ts';
import type { KeptState } from './layer-schema.ts';
import type { Case } from './schema.ts';

export interface KeptLayer {
  /** Counted from 0. */
  index: number;
  kept: KeptState;
}

export function keptLayers({ layers }: Case): KeptLayer[] {
  return layers.flatMap(({ initial }, index) => (initial?.kept ? { index, kept: initial.kept } : []));
}

export function columnsOf(points: readonly [number, number][]): [depths: number[], values: number[]] {
  return [points.map(([depth]) => depth), points.map(([, value]) => value)];
}

/** kg/m² that a layer of this thickness [m] starts with. `water` includes the condensate. */
export function keptWater(kept: KeptState, thickness: number): { water: number; condensate: number } {
  const held = integrateLinearly(...columnsOf(kept.waterContent.points), 0, kept.thickness);
  const condensate = sum(kept.condensate?.points.map(([, amount]) => amount) ?? []);
  return { water: (held * thickness) / kept.thickness + condensate, condensate };
}

/** "1 Oct". A day that cannot be read is left as it is, for `resolveCase` to refuse. */
export function keptDay({ day }: KeptState): string {
  const calendar = unlessRefused(() => parseStart(day));
  return calendar ? formatDay(calendar) : day;
}

/** “Old wall” on 1 Oct. */
export function keptOrigin(kept: KeptState): string {
  return `“${kept.from}” on ${keptDay(kept)}`;
}

/** "layer 2", "layers 1 and 3". */
function layerNumbers(layers: KeptLayer[]): string {
  return `layer${layers.length > 1 ? 's' : ''} ${listOf(layers.map(({ index }) => String(index + 1)))}`;
}

/** Which layers start from which run. Nothing for a wall that is all new. */
export function keptSentences(wall: Case): string[] {
  const layers = keptLayers(wall);
  const resized = layers.filter(({ index, kept }) => wall.layers[index].thickness !== kept.thickness);
  return [
    ...[...new Set(layers.map(({ kept }) => keptOrigin(kept)))].map((run) => {
      const own = layerNumbers(layers.filter(({ kept }) => keptOrigin(kept) === run));
      return `The ${elementName(wall.outside)} starts from an earlier run: the moisture and temperature of ${own} are those of ${run}.`;
    }),
    ...(resized.length > 0
      ? [`The thickness of ${layerNumbers(resized)} has changed since that run, so the profiles are scaled to fit.`]
      : []),
  ];
}
