import type { Model } from '../../solver/case/model.ts';
import { sum } from '../../solver/core/statistics.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import { firstMesh } from '../../solver/engine/wall/mesh.ts';
import { resolutionFor } from '../../solver/engine/wall/resolution.ts';
import { recordingTimes } from '../../solver/solution/output-times.ts';
import { checkStoredSize } from '../store/run-table.ts';
import { frameBytes } from '../store/solution-packing.ts';

/** The memory that a run's hourly solution takes once it is opened, on its first mesh. Most runs end on a finer one. */
export function leastStoredBytes(model: Model, { method, accuracy = 'normal' }: RunSettings): number {
  const layers = model.layers.length;
  const degrees = method ? layers : sum(firstMesh(model, resolutionFor(model, accuracy)).map(({ degree }) => degree));
  return recordingTimes(model, true).length * frameBytes(degrees + layers, layers);
}

/** Refuses, before it is solved, a run that is too large for the database even on that mesh. */
export function checkStorable(model: Model, settings: RunSettings): void {
  checkStoredSize(leastStoredBytes(model, settings));
}
