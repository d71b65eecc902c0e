import type { LayerSpec } from '../case/layer-schema.ts';
import type { Case } from '../case/schema.ts';
import { editedCase, type Edit } from '../variants/solve.ts';

/** A wall that was made from an original. For each layer, `origins` has its number there, from 0, or null if it is new. */
export interface ChangedWall {
  case: Case;
  origins: (number | null)[];
}

export function unchanged(wall: Case): ChangedWall {
  return { case: wall, origins: [...wall.layers.keys()] };
}

/** Throws an `InputError` if the edit makes no case. */
export function changedBy({ case: wall, origins }: ChangedWall, edit: Edit): ChangedWall {
  let next = origins;
  const changed = editedCase(wall, (copy) => {
    const before = [...copy.layers];
    edit(copy);
    next = copy.layers.map((layer) => origins[before.indexOf(layer)] ?? null);
  });
  return { case: changed, origins: next };
}

/** What is built. How wet a layer starts, and its leaks, are no part of that. */
function built({ materials }: Case, { material, thickness, airChanges, studs }: LayerSpec): string {
  return JSON.stringify([materials[material], thickness, airChanges, studs]);
}

/** The layers, from 0, that are new, altered or moved. Of two that have changed places, the thinner has moved. */
export function changedLayers(original: Case, { case: wall, origins }: ChangedWall): number[] {
  const hasMoved = (origin: number, index: number): boolean =>
    origins.some(
      (other, at) =>
        other !== null && at < index !== other < origin && wall.layers[at].thickness > wall.layers[index].thickness,
    );
  return origins.flatMap((origin, index) =>
    origin === null ||
    built(original, original.layers[origin]) !== built(wall, wall.layers[index]) ||
    hasMoved(origin, index)
      ? index
      : [],
  );
}

/** Whether each `locked` layer of the original is as it was, and still shows if it was a face of the wall. */
export function respectsLocks(original: Case, changed: ChangedWall, locked: readonly number[]): boolean {
  const { origins } = changed;
  const altered = changedLayers(original, changed);
  return locked.every((layer) => {
    const now = origins.indexOf(layer);
    const isCovered = (layer === 0 && now > 0) || (layer === original.layers.length - 1 && now < origins.length - 1);
    return now >= 0 && !altered.includes(now) && !isCovered;
  });
}
