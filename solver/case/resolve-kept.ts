import { parseStart } from '../core/calendar.ts';
import { phrase, type KeyPath } from '../core/input-error.ts';
import { checkRising, integrateLinearly, interpolateLinearly } from '../core/points.ts';
import { checkRange, RANGES, type Range } from '../core/range.ts';
import { indexOfHighest, sum } from '../core/statistics.ts';
import type { Material } from '../physics/material.ts';
import { layerFaces, SAME_POSITION } from './faces.ts';
import { columnsOf } from './kept-state.ts';
import type { KeptState } from './layer-schema.ts';
import type { Layer } from './model.ts';
import type { Case } from './schema.ts';

/** Values at rising x, m from the wall's outside face. */
type Profile = [xs: number[], values: number[]];

const CONDENSATE: Range = { low: 0, high: 1e5, unit: 'kg/m²' };

/** The start of a layer that is kept from an earlier run, at the layer's present place and thickness. */
export function resolveKept(kept: KeptState, wall: Case, index: number, material: Material): Layer['initial'] {
  const path = ['layers', index, 'initial', 'kept'];
  parseStart(kept.day, [...path, 'day']);
  const [left, right] = layerFaces(wall.layers).slice(index);
  const depthRange = { low: 0, high: kept.thickness, unit: 'm, the thickness in kept' };
  const profileOf = (key: 'temperature' | 'waterContent' | 'condensate', range: Range): Profile => {
    const rowName = (row: number): KeyPath => [...path, key, 'points', row];
    const [depths, values] = columnsOf(kept[key]?.points ?? []);
    checkRising(depths, 'depth', rowName);
    const shares = depths.map(
      (depth, row) => checkRange(depth, depthRange, phrase`The depth in ${rowName(row)}`) / kept.thickness,
    );
    return [
      shares.map((share) => left + share * (right - left)),
      values.map((value, row) => checkRange(value, range, phrase`The value in ${rowName(row)}`)),
    ];
  };
  const temperature = profileOf('temperature', RANGES.temperature);
  const water = profileOf('waterContent', RANGES.initialWater);
  const [planes, amounts] = profileOf('condensate', CONDENSATE);
  // The isotherm may have been edited since.
  const atLeastDry = (content: number): number => Math.max(content, material.waterContent(0));

  const onNodes = (xs: number[], widths: number[]): number[] => {
    const contents = keepingWater(water, xs, widths).map(atLeastDry);
    // A plane between two elements goes to the inner one.
    const end = right - xs[xs.length - 1] < SAME_POSITION ? Infinity : xs[xs.length - 1];
    planes.forEach((plane, row) => {
      if (plane < xs[0] - SAME_POSITION || plane >= end - SAME_POSITION) return;
      const nearest = indexOfHighest(xs.map((x) => -Math.abs(x - plane)));
      contents[nearest] += amounts[row] / widths[nearest];
    });
    return contents;
  };
  return {
    temperature: (x) => interpolateLinearly(...temperature, x),
    moisture: {
      as: 'waterContent',
      at: (x) => atLeastDry(interpolateLinearly(...water, x)),
      condensate: sum(amounts),
      onNodes,
    },
  };
}

/**
 * A profile's values at one element's nodes. They may miss a wet zone between them, so they are moved towards the
 * profile's wettest or driest value there until they hold its water. The end nodes, which neighbours share, stay if they can.
 */
function keepingWater([depths, values]: Profile, xs: number[], widths: number[]): number[] {
  const [from, to] = [xs[0], xs[xs.length - 1]];
  const contents = xs.map((x) => interpolateLinearly(depths, values, x));
  const lacking =
    integrateLinearly(depths, values, from, to) - sum(contents.map((content, node) => content * widths[node]));
  const reached = [...contents, ...values.filter((_, row) => depths[row] >= from && depths[row] <= to)];
  const extreme = reached.reduce((a, b) => (lacking > 0 ? Math.max(a, b) : Math.min(a, b)));
  const roomIn = (nodes: number[]): number => sum(nodes.map((node) => widths[node] * (extreme - contents[node])));
  const all = [...xs.keys()];
  const moved = Math.abs(roomIn(all.slice(1, -1))) >= Math.abs(lacking) ? all.slice(1, -1) : all;
  const share = roomIn(moved) === 0 ? 0 : lacking / roomIn(moved);
  for (const node of moved) contents[node] += share * (extreme - contents[node]);
  return contents;
}
