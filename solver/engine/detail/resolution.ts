import type { TransientModel } from '../../case/detail/model.ts';
import { clamp } from '../../core/statistics.ts';
import { busynessOf, loosenessOf, type Looseness } from '../wall/resolution.ts';

/** How the mesh is laid. */
export interface Fineness {
  /** The highest degree of an element. */
  degree: number;
  /** Multiply the gaps between nodes that grading.ts asks for, and the rates at which they widen. */
  gap: number;
  growth: number;
}

/** All that the accuracy setting decides for a transient detail. */
export interface DetailResolution {
  fineness: Fineness;
  /** At the worst node, in K, in rh and as a share of the water: of one time step, and of what an iteration leaves. */
  step: [temperature: number, rh: number, waterShare: number, liquidShare: number];
  iteration: [temperature: number, rh: number, waterShare: number];
  /** Relative step in suction between the rows of the material tables. */
  tableSpacing: number;
  /** Of a load given as a formula, as a share of its range. */
  loadTolerance: number;
}

export function steadyFineness(accuracy: Looseness): Fineness {
  const looseness = loosenessOf(accuracy);
  return { degree: looseness < 0.3 ? 5 : 4, gap: looseness ** 0.6, growth: looseness ** 0.12 };
}

/** The share of a step's tolerances that is left to a run with hardly any load changes. */
const QUIETEST = 0.02;

/** The constants were tuned so that `normal` keeps details of many kinds well within 0.15 K, 0.015 in rh and 3 % of each region's water. */
export function transientResolution(
  { sides, durationHours, freezing }: TransientModel,
  accuracy: Looseness,
  refinement = 1,
): DetailResolution {
  const looseness = loosenessOf(accuracy);
  // Few load changes make a cheap run, and one in which single events weigh more. It can afford tighter tolerances.
  const busyness = busynessOf(
    sides.map(({ face }) => face),
    durationHours,
  );
  const quietness = clamp(8 * busyness, QUIETEST, 1);
  // The errors fall faster than these tolerances, so a finer setting need not tighten them in proportion.
  const [inTime, inIteration] = [quietness * looseness ** 0.7, quietness * looseness ** 0.5];
  // The edge of the ice is a kink in the temperature, which takes more nodes.
  const inSpace = looseness * (freezing ? 0.1 : 1) * clamp(24 * busyness, 0.03, 1);
  return {
    fineness: {
      degree: inSpace < 0.3 ? 4 : 3,
      gap: inSpace ** 0.25 / refinement,
      growth: inSpace ** 0.15 / refinement,
    },
    step: [0.3 * inTime, 0.03 * inTime, 0.12 * inTime, inTime],
    iteration: [0.15 * inIteration, 0.03 * inIteration, 0.045 * inIteration],
    tableSpacing: 0.1 * Math.sqrt(Math.max(inSpace, 0.05)),
    loadTolerance: 2e-4 * quietness * looseness,
  };
}
