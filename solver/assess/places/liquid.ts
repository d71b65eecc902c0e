import { highestBy } from '../../core/statistics.ts';
import { HYGROSCOPIC_RH } from '../../criteria/condensate.ts';
import { shedsWater } from '../../materials/category.ts';
import { waterBeyond } from '../../solution/sample.ts';
import { hourlyAt, type Block } from '../feed.ts';
import type { JudgedRun } from '../judged-run.ts';
import type { Place } from '../verdict.ts';
import { placeIn } from './layout.ts';
import { drainedCavity } from './outer-leaf.ts';

export interface LiquidWater {
  /** At each hour of the block, kg/m². A plane of condensate is shared between the layers that meet there, so it is their sum. */
  total: Float64Array;
  /** The wetter face of the layer that holds the most. */
  wettestAt: (hour: number) => Place | undefined;
}

function liquidIn({ layers }: JudgedRun, { solution, frames }: Block, layer: number): Float64Array {
  const { category, curves } = layers[layer];
  const liquid = shedsWater(category)
    ? waterBeyond(solution, frames, layer, curves.waterContent(HYGROSCOPIC_RH))
    : new Float64Array(frames.length);
  for (let row = 0; row < liquid.length; row++) {
    liquid[row] = Math.max(liquid[row], solution.layerCondensate[frames[row] * layers.length + layer]);
  }
  return liquid;
}

/** Those that are neither outdoors nor drained. */
export function shelteredLayers(run: JudgedRun): number[] {
  return [...run.layers.keys()]
    .slice(drainedCavity(run) + 1)
    .filter((layer) => !run.layers[layer].drains && !(run.outdoors[layer] && run.outdoors[layer + 1]));
}

/** The drops and the condensate in the sheltered layers. */
export function liquidWater(run: JudgedRun, block: Block): LiquidWater {
  const sheltered = shelteredLayers(run);
  const parts = sheltered.map((layer) => ({ layer, liquid: liquidIn(run, block, layer) }));
  const total = new Float64Array(block.frames.length);
  for (const { liquid } of parts) for (let row = 0; row < total.length; row++) total[row] += liquid[row];
  const wettestAt = (hour: number): Place | undefined => {
    const row = hour - block.firstHour;
    const layer = highestBy(parts, ({ liquid }) => liquid[row])?.layer;
    if (layer === undefined) return undefined;
    const faces = [run.faces[layer], run.faces[layer + 1]].map((x) => placeIn(run, layer, x));
    const moment = { ...block, frames: block.frames.subarray(row, row + 1), firstHour: hour, lastHour: hour };
    return highestBy(faces, (place) => hourlyAt(moment, place).rh[0]);
  };
  return { total, wettestAt };
}
