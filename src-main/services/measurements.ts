// Measurements belong to a wall and may come long after its run, so a run is compared with the wall's present ones.
import { tableColumnsIn, withoutMeasurements, type RunInput } from '../../solver/case/input.ts';
import type { Case } from '../../solver/case/schema.ts';
import type { RunRecord, WallDraft } from '../store/records.ts';
import type { Store } from '../store/store.ts';

/** Whether a depth means the same place in both. A layer may have another material, but not that of another layer. */
function haveSameDepths({ layers }: Case, other: Case): boolean {
  const isInPlace = ({ material, thickness }: Case['layers'][number], index: number): boolean =>
    thickness === other.layers[index].thickness &&
    (material === other.layers[index].material || !other.layers.some((layer) => layer.material === material));
  return layers.length === other.layers.length && layers.every(isInPlace);
}

/** A run's input with the measurements of `wall`. If the layers have changed since, it is returned as it is, with its own. */
export function withMeasurementsOf({ attachments }: Store, input: RunInput, wall: WallDraft | undefined): RunInput {
  if (!wall || !haveSameDepths(input.case, wall.case)) return input;
  const tables = new Map(input.attachments);
  const loads = new Set(tableColumnsIn(withoutMeasurements(input.case)).map(({ file }) => file));
  const measurements = wall.case.measurements?.map((measurement) => {
    if (!Object.hasOwn(wall.files, measurement.file)) return measurement;
    const table = attachments.get(wall.files[measurement.file]);
    // The name may have stood for another file when the wall was run.
    let { file } = measurement;
    while ((loads.has(file) || tables.get(file)?.kind === 'weather') && tables.get(file) !== table) file = `_${file}`;
    tables.set(file, table);
    return { ...measurement, file };
  });
  return { case: { ...input.case, measurements }, attachments: tables };
}

/** The same for a stored run and its stored wall. */
export function withWallMeasurements(store: Store, input: RunInput, { wallId }: RunRecord): RunInput {
  return withMeasurementsOf(store, input, store.walls.find(wallId ?? '')?.draft);
}

/** What a wall that is made from a run starts as. */
export function measuredDraft(store: Store, run: RunRecord): WallDraft {
  const { attachments, runs } = store;
  return attachments.draftOf(withWallMeasurements(store, attachments.inputOf(runs.draft(run.id)), run));
}
