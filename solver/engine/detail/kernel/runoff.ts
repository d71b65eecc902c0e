// A node on an open face that saturates is held there, and what it cannot take runs off, until it would draw water.
import { WATER_HEAT_CAPACITY } from '../../../core/constants.ts';
import { EXCHANGE_RUNOFF } from '../../wall/kernel-layout.ts';
import { at } from '../../wall/kernel/heap.ts';
import { first, pair, second } from '../../wall/kernel/vector.ts';
import { Patch, patchCount, patches } from './network.ts';

/** How many times a node has come to be held. */
export let saturations: i32 = 0;

/** Run-off comes last among the patches, and the faces first. */
// @inline
function lastPatch(): Patch {
  return at(patches, patchCount - 1);
}

/** Takes the surplus from a trial state, and leaves its temperature as it is. */
function trim(runoff: Patch): void {
  const node = runoff.point.node;
  const excess = second(node.trial) - runoff.saturated;
  node.trial = pair(
    first(node.trial) - WATER_HEAT_CAPACITY * first(runoff.point.potentials) * excess,
    runoff.saturated,
  );
}

/** Holds the nodes whose trial states lie beyond saturation, and lets go the others. Tells whether that is a change. */
export function switchFaces(): bool {
  let switched = false;
  for (let runoff = lastPatch(); runoff.kind == EXCHANGE_RUNOFF; runoff = at(runoff, -1)) {
    const excess = second(runoff.point.node.trial) - runoff.saturated;
    if (runoff.held ? excess >= 0 : excess <= 0) continue;
    runoff.held = !runoff.held;
    runoff.watch.column.isStale = switched = true;
    if (!runoff.held) continue;
    trim(runoff);
    saturations++;
  }
  return switched;
}

/** A guess neither leaves saturation nor passes it: only an iteration can tell whether it should. */
export function keepFaces(): void {
  for (let runoff = lastPatch(); runoff.kind == EXCHANGE_RUNOFF; runoff = at(runoff, -1))
    if (runoff.held || second(runoff.point.node.trial) > runoff.saturated) trim(runoff);
}
