import { SAME_POSITION } from '../case/faces.ts';
import type { KeptState } from '../case/layer-schema.ts';
import { lobatto } from '../core/basis.ts';
import { integrateLinearly } from '../core/points.ts';
import { clamp, significant, sum } from '../core/statistics.ts';
import { layerWaterIn, profileAt } from '../solution/sample.ts';
import { FIELD_COUNT, FIELDS, type Solution } from '../solution/solution.ts';

type LayerState = Pick<KeptState, 'temperature' | 'waterContent' | 'condensate'>;

/** Near saturation, a small change of water is a large one of suction. */
const DIGITS = 6;
/** kg/m². Less on one plane is rounding. */
const LEAST_CONDENSATE = 1e-4;

/** A node of the mesh: x and the width that it stands for in m, and its kg/m³ with any condensate. */
interface Node {
  x: number;
  width: number;
  water: number;
}

/** The nodes of each element of a layer. */
function nodesByElement({ segments }: Solution, frame: number, layer: number): Node[][] {
  const { elements, values, firstFrame, pointCount } =
    segments.findLast((each) => each.firstFrame <= frame) ?? segments[0];
  return elements
    .filter((element) => element.layer === layer)
    .map(({ left, right, degree, firstPoint }) => {
      const { nodes, weights } = lobatto(degree);
      return nodes.map((xi, node) => ({
        x: left + ((right - left) * (xi + 1)) / 2,
        width: ((right - left) * weights[node]) / 2,
        water: values[((frame - firstFrame) * pointCount + firstPoint + node) * FIELD_COUNT + FIELDS.water],
      }));
    });
}

/**
 * One layer in one frame, free of the mesh: profiles that are straight between their points, and the condensate as
 * kg/m² on planes. Together they hold the layer's water. `saturation` is its material's kg/m³ at rh = 1.
 */
export function layerState(
  solution: Solution,
  frame: number,
  layer: number,
  thickness: number,
  saturation: number,
): LayerState {
  const depthOf = (x: number): number => {
    const depth = x - solution.faces[layer];
    return depth < SAME_POSITION
      ? 0
      : thickness - depth < SAME_POSITION
        ? thickness
        : Math.min(thickness, significant(depth, DIGITS));
  };
  const contents = new Map<number, number>();
  const planes = new Map<number, number>();
  for (const nodes of nodesByElement(solution, frame, layer)) {
    for (const { x, width, water } of nodes) {
      const [depth, surplus] = [depthOf(x), (water - saturation) * width];
      contents.set(depth, water);
      if (surplus > LEAST_CONDENSATE) planes.set(depth, (planes.get(depth) ?? 0) + surplus);
    }
    // Beside condensate, the polynomial says nothing about the water between the nodes.
    if (nodes.some(({ water }) => water > saturation)) continue;
    const middles = nodes.slice(1).map(({ x }, before) => (x + nodes[before].x) / 2);
    profileAt(solution, frame, middles, 'water', { layer }).forEach((water, at) =>
      contents.set(depthOf(middles[at]), water),
    );
  }
  const rows = [...contents].sort(([a], [b]) => a - b);
  const depths = rows.map(([depth]) => depth);
  const held = rows.map(([, water]) => clamp(water, 0, saturation));
  // Straight lines hold a little more or less than the polynomials did.
  const scale =
    (layerWaterIn(solution, frame)[layer] - sum([...planes.values()])) / integrateLinearly(depths, held, 0, thickness);
  const temperatures = profileAt(
    solution,
    frame,
    depths.map((depth) => solution.faces[layer] + depth),
    'temperature',
    { layer },
  );
  const byDepth = (at: number[], values: ArrayLike<number>): KeptState['temperature'] => ({
    points: at.map((depth, row) => [depth, significant(values[row], DIGITS)]),
  });
  return {
    temperature: byDepth(depths, temperatures),
    waterContent: byDepth(
      depths,
      held.map((water) => clamp(water * scale || 0, 0, saturation)),
    ),
    ...(planes.size > 0 && { condensate: byDepth([...planes.keys()], [...planes.values()]) }),
  };
}
