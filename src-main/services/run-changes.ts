import { Recent } from '../../solver/core/recent.ts';
import type { UnitSystem } from '../../solver/core/units.ts';
import type { RunInputs } from '../../solver/present/case-diff.ts';
import { describeChange } from '../../solver/present/run-labels.ts';
import type { RunRecord } from '../store/records.ts';
import type { Store } from '../store/store.ts';

export interface RunChange {
  /** The name of the wall's run before it. */
  since: string;
  text: string;
}

/** A run's inputs never change, while lists of runs are loaded at every event. */
const described = new Recent<string>(1000);

/** By id, what each run changed against its wall's previous one. The first run, and a repeated one, have no entry. */
export function runChanges({ runs, attachments }: Store, ids: string[], units?: UnitSystem): Record<string, RunChange> {
  const inputsOf = ({ id, settings }: RunRecord): RunInputs => ({
    input: attachments.inputOf(runs.draft(id)),
    settings,
  });
  const entries = ids.flatMap((id): [string, RunChange][] => {
    const [run, before] = [runs.find(id), runs.previous(id)];
    if (!run || !before) return [];
    const key = `${before.id} ${id} ${units}`;
    const text = described.get(key) ?? described.set(key, describeChange(inputsOf(before), inputsOf(run), units));
    return text ? [[id, { since: before.name, text }]] : [];
  });
  return Object.fromEntries(entries);
}
