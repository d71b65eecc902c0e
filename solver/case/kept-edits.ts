// How the states of an earlier run find their layers.
import { interpolateLinearly } from '../core/points.ts';
import { sum, withoutRoundingNoise } from '../core/statistics.ts';
import { SAME_POSITION } from './faces.ts';
import { columnsOf } from './kept-state.ts';
import type { KeptState, LayerSpec } from './layer-schema.ts';

/** Each further likeness of two layers adds this share to the thickness that they have in common. */
const LIKENESS = 0.01;

/** The layer then starts as the wall does. */
export function dropKept(layer: LayerSpec): void {
  if (!layer.initial?.kept) return;
  delete layer.initial.kept;
  if (layer.initial.temperature === undefined) delete layer.initial;
}

function ownMoisture({ initial }: LayerSpec): string | undefined {
  const { rh, waterContent, kept } = initial ?? {};
  return (rh ?? waterContent ?? kept) === undefined ? undefined : JSON.stringify([rh, waterContent, kept]);
}

/** A starting moisture marks a layer as new, unless it was merely copied along with the old layer. */
function mayRemain(old: LayerSpec, layer: LayerSpec): boolean {
  return old.material === layer.material && [undefined, ownMoisture(old)].includes(ownMoisture(layer));
}

/** Whether any of `layers` is one of `olds`. */
export function remainsOf(olds: LayerSpec[], layers: LayerSpec[]): boolean {
  return olds.some((old) => layers.some((layer) => mayRemain(old, layer)));
}

/**
 * For each of `layers`, the old layer that it is, if any: one of the same material, with their order kept. Of several
 * ways to pair them, that with the most thickness in common wins; then that with like thicknesses and neighbours.
 */
function matchLayers(olds: LayerSpec[], layers: LayerSpec[]): (number | undefined)[] {
  const worth = (from: number, to: number): number => {
    const [old, layer] = [olds[from], layers[to]];
    if (!mayRemain(old, layer)) return -Infinity;
    const sameNeighbour = (side: number): boolean =>
      from + side in olds && olds[from + side].material === layers[to + side]?.material;
    const likenesses = [old.thickness === layer.thickness, sameNeighbour(-1), sameNeighbour(1)].filter(Boolean);
    return Math.min(old.thickness, layer.thickness) * (1 + LIKENESS * likenesses.length);
  };
  // The longest common subsequence: `best[from][to]` is the most that the layers from these two on are worth.
  const best = Array.from({ length: olds.length + 1 }, () => new Float64Array(layers.length + 1));
  const paired = (from: number, to: number): number => worth(from, to) + best[from + 1][to + 1];
  for (let from = olds.length - 1; from >= 0; from--)
    for (let to = layers.length - 1; to >= 0; to--)
      best[from][to] = Math.max(paired(from, to), best[from + 1][to], best[from][to + 1]);

  const origins = layers.map((): number | undefined => undefined);
  for (let [from, to] = [0, 0]; from < olds.length && to < layers.length;) {
    if (best[from][to] === paired(from, to)) origins[to++] = from++;
    else if (best[from][to] === best[from + 1][to]) from++;
    else to++;
  }
  return origins;
}

/** The state of the part of a layer that begins at a depth [m]. */
function partOf(kept: KeptState, from: number, thickness: number): KeptState {
  const to = withoutRoundingNoise(from + thickness);
  const shifted = (points: [number, number][]): KeptState['temperature'] => ({
    points: points.map(([depth, value]) => [Math.min(thickness, withoutRoundingNoise(depth - from)), value]),
  });
  const cut = ({ points }: KeptState['temperature']): KeptState['temperature'] => {
    const at = (depth: number): [number, number] => [depth, interpolateLinearly(...columnsOf(points), depth)];
    return shifted([at(from), ...points.filter(([depth]) => depth > from && depth < to), at(to)]);
  };
  const isLast = kept.thickness - to < SAME_POSITION;
  const planes = kept.condensate?.points.filter(([depth]) => depth >= from && (depth < to || isLast)) ?? [];
  return {
    ...kept,
    thickness,
    temperature: cut(kept.temperature),
    waterContent: cut(kept.waterContent),
    condensate: planes.length > 0 ? shifted(planes) : undefined,
  };
}

/** The neighbours, the one at `index` among them, that are `free` and together as thick as a layer that was split into them. */
function splitAround(
  layers: LayerSpec[],
  index: number,
  thickness: number,
  free: (at: number) => boolean,
): LayerSpec[] | undefined {
  for (let first = index; first === index || free(first); first--) {
    for (let last = index; last === index || free(last); last++) {
      const parts = layers.slice(first, last + 1);
      if (Math.abs(sum(parts.map((part) => part.thickness)) - thickness) < SAME_POSITION) return parts;
    }
  }
  return undefined;
}

/**
 * Gives those of `layers` that remain of `olds` their `states`, which are by old layer. One that was split shares its
 * state among its parts. The state takes the place of their `initial`.
 */
export function keepStates(olds: LayerSpec[], states: (KeptState | undefined)[], layers: LayerSpec[]): void {
  const origins = matchLayers(olds, layers);
  const given = new Map<LayerSpec, KeptState>();
  origins.forEach((from, index) => {
    const kept = from === undefined ? undefined : states[from];
    if (from === undefined || !kept) return;
    const free = (at: number): boolean =>
      at in layers && origins[at] === undefined && !given.has(layers[at]) && mayRemain(olds[from], layers[at]);
    const parts = splitAround(layers, index, kept.thickness, free) ?? [layers[index]];
    let depth = 0;
    for (const part of parts) {
      given.set(part, parts.length > 1 ? partOf(kept, depth, part.thickness) : kept);
      depth = withoutRoundingNoise(depth + part.thickness);
    }
  });
  for (const [layer, kept] of given) layer.initial = { kept: structuredClone(kept) };
}

/** Where a list of layers takes the place of another, those that remain go on keeping what they kept. */
export function handOnKept(olds: LayerSpec[], layers: LayerSpec[]): void {
  const states = olds.map((old) => (layers.includes(old) ? undefined : old.initial?.kept));
  if (states.some(Boolean)) keepStates(olds, states, layers);
}
