import type { Diagnosis } from '../../../solver/advice/causes.ts';
import type { Remedy } from '../../../solver/advice/remedy.ts';
import type { RunInput } from '../../../solver/case/input.ts';
import type { Case } from '../../../solver/case/schema.ts';
import type { RunSettings } from '../../../solver/engine/run-settings.ts';
import { letterOf } from '../../../solver/present/run-labels.ts';
import type { RunOutput, RunRecord } from '../../store/records.ts';
import type { Versions } from '../../store/versions.ts';

/** A finished run, recorded hourly. Previews and runs that ended early have no place in a report. */
export interface ReportedRun extends RunOutput, Versions {
  /** What the report calls it. */
  name: string;
  /** As it was run: for the solution's own length. */
  input: RunInput;
  /** As it was given, which may be with `untilSettled` and a shorter duration. */
  statedCase: Case;
  settings: RunSettings;
  /** Of a wall that is not safe. */
  diagnosis?: Diagnosis;
  /** If they have been searched for. */
  remedies?: Remedy[];
  /** Of a stored run. */
  record?: Pick<RunRecord, 'name' | 'note' | 'createdAt'>;
}

/** Each distinct item once, with the runs that have it: "A, C", or nothing if all of them do. */
export function sharedBy<Item>(itemsOfRuns: Item[][]): { item: Item; letters: string }[] {
  const found = new Map<string, { item: Item; runs: Set<number> }>();
  itemsOfRuns.forEach((items, run) => {
    for (const item of items) {
      const key = JSON.stringify(item);
      found.set(key, { item, runs: (found.get(key)?.runs ?? new Set<number>()).add(run) });
    }
  });
  return [...found.values()].map(({ item, runs }) => ({
    item,
    letters: runs.size === itemsOfRuns.length ? '' : [...runs].map(letterOf).join(', '),
  }));
}

/** Each distinct sentence once, led by its runs' letters unless it holds for all. */
export function sharedSentences(sentencesOfRuns: string[][]): string[] {
  return sharedBy(sentencesOfRuns).map(({ item, letters }) => (letters ? `${letters}: ${item}` : item));
}
