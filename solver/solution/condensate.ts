// Where condensate lies. It is a film on an interface or a zone of drops, and the solution holds both as peaks on nodes.
// Their heights follow the mesh, but the amount near a plane does not. So each layer's condensate is shared out among
// three planes, by which is nearest: its two faces and its middle.
import { lobatto } from '../core/basis.ts';
import { lastAtOrBelow } from '../core/signal.ts';
import { clamp } from '../core/statistics.ts';
import { FIELD_COUNT, FIELDS, type Segment, type Solution } from './solution.ts';

/** Every face and the middle of every layer, outside first, m. Layer `n` has the planes `2n` to `2n + 2`. */
export function condensatePlanes({ faces }: Pick<Solution, 'faces'>): number[] {
  return faces.flatMap((x, face) => (face === 0 ? [x] : [(faces[face - 1] + x) / 2, x]));
}

/** The index of the plane that is nearest to a depth [m]. */
export function nearestPlane(solution: Pick<Solution, 'faces'>, x: number): number {
  const planes = condensatePlanes(solution);
  const before = lastAtOrBelow(planes, x);
  return planes[before + 1] - x < x - planes[before] ? before + 1 : before;
}

interface Cell {
  /** Of its node's water within a frame. */
  slot: number;
  /** m: all that the node stands for, and the part of it that is nearest to the plane. */
  width: number;
  near: number;
}

function cellsOf({ elements }: Segment, layer: number, from: number, to: number): Cell[] {
  return elements
    .filter((element) => element.layer === layer)
    .flatMap(({ left, right, degree, firstPoint }) => {
      let end = left;
      return lobatto(degree).weights.map((weight, node) => {
        const width = (weight * (right - left)) / 2;
        end += width;
        const near = clamp(end, from, to) - clamp(end - width, from, to);
        return { slot: (firstPoint + node) * FIELD_COUNT + FIELDS.water, width, near };
      });
    });
}

/** Adds to `series` the part of a layer's condensate that is nearest to the plane at `x`. */
function addShare(series: Float64Array, solution: Solution, layer: number, x: number): void {
  const { faces, layerCondensate, saturation } = solution;
  const layers = faces.length - 1;
  const reach = (faces[layer + 1] - faces[layer]) / 4;
  const saturated = Math.fround(saturation?.[layer] ?? Infinity);
  for (const segment of solution.segments) {
    const { values, firstFrame, frameCount, pointCount } = segment;
    let cells: Cell[] | undefined;
    for (let row = 0; row < frameCount; row++) {
      const condensate = layerCondensate[(firstFrame + row) * layers + layer];
      if (condensate === 0) continue;
      let [all, nearPlane] = [0, 0];
      for (const { slot, width, near } of (cells ??= cellsOf(segment, layer, x - reach, x + reach))) {
        const excess = Math.max(0, values[row * pointCount * FIELD_COUNT + slot] - saturated);
        all += excess * width;
        nearPlane += excess * near;
      }
      if (all > 0) series[firstFrame + row] += (condensate * nearPlane) / all;
    }
  }
}

/** The condensate at the face or mid-layer that is nearest to depth `x` [m], in every frame, kg/m². */
export function condensateAt(solution: Solution, x: number): Float64Array {
  const plane = nearestPlane(solution, x);
  const series = new Float64Array(solution.timesHours.length);
  const lastLayer = Math.min(Math.floor(plane / 2), solution.faces.length - 2);
  for (let layer = Math.max(0, Math.ceil(plane / 2) - 1); layer <= lastLayer; layer++)
    addShare(series, solution, layer, condensatePlanes(solution)[plane]);
  return series;
}
