import { materialLabel } from '../core/text-units.ts';
import type { UnitSystem } from '../core/units.ts';
import { categoryOf } from '../materials/category.ts';
import type { Construction } from './section-drawing.ts';

/** Layers that play the same part in several walls. */
export interface Slot {
  /** For each wall, its layer from 0, or null where it has none. */
  layers: (number | null)[];
  /** The distinct materials, joined by a slash. */
  label: string;
}

/**
 * Lines up the layers of several walls, outside first, as Needleman and Wunsch align sequences: the same material counts
 * most, then the same kind, and layers that are left over pair up as replacements.
 */
export function alignLayers(walls: Construction[], units: UnitSystem = 'si'): Slot[] {
  let slots: Slot['layers'][] = [];
  walls.forEach((wall, placed) => {
    const likeness = (slot: number, layer: number): number =>
      Math.max(
        ...slots[slot].map((other, index) => (other === null ? 0 : similarity(walls[index], other, wall, layer))),
      );
    slots = bestPairs(slots.length, wall.layers.length, likeness).map(([slot, layer]) => [
      ...(slot === null ? new Array<null>(placed).fill(null) : slots[slot]),
      layer,
    ]);
  });
  return slots.map((layers) => {
    const names = layers.flatMap((layer, index) => (layer === null ? [] : walls[index].layers[layer].material));
    return { layers, label: [...new Set(names)].map((name) => materialLabel(name, units)).join(' / ') };
  });
}

function similarity(first: Construction, firstLayer: number, second: Construction, secondLayer: number): number {
  const [a, b] = [first.layers[firstLayer], second.layers[secondLayer]];
  const sameKind = categoryOf(first.materials[a.material]) === categoryOf(second.materials[b.material]);
  const closeness = Math.min(a.thickness, b.thickness) / Math.max(a.thickness, b.thickness);
  return (a.material === b.material ? 4 : sameKind ? 1 : 0.1) * (1 + closeness);
}

type Pair = [number | null, number | null];

/** The order-keeping pairing of two lists with the greatest sum of scores. */
function bestPairs(rows: number, columns: number, score: (row: number, column: number) => number): Pair[] {
  const best = Array.from({ length: rows + 1 }, () => new Float64Array(columns + 1));
  const paired = (row: number, column: number): number => score(row, column) + best[row + 1][column + 1];
  for (let row = rows - 1; row >= 0; row--) {
    for (let column = columns - 1; column >= 0; column--) {
      best[row][column] = Math.max(paired(row, column), best[row + 1][column], best[row][column + 1]);
    }
  }
  const pairs: Pair[] = [];
  for (let row = 0, column = 0; row < rows || column < columns;) {
    if (row < rows && column < columns && best[row][column] === paired(row, column)) pairs.push([row++, column++]);
    else if (row < rows && best[row][column] === best[row + 1][column]) pairs.push([row++, null]);
    else pairs.push([null, column++]);
  }
  return pairs;
}
