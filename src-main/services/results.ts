import { withReserve } from '../../solver/assess/assess.ts';
import { asRun, type RunInput } from '../../solver/case/input.ts';
import type { Case } from '../../solver/case/schema.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { Recent } from '../../solver/core/recent.ts';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import { arrayBytes } from '../store/packing.ts';
import type { RunOutput, RunRecord } from '../store/records.ts';
import { newId } from '../store/rows.ts';
import type { Store } from '../store/store.ts';

/**
 * A finished run or a preview, with everything that charts, verdicts and reports need. Its assessment takes the reserve
 * into account, once that has been tried. Shared: don't change it.
 */
export interface RunResult extends RunOutput {
  id: string;
  /** The case as it was run: for a fixed time, which is that of the solution. */
  input: RunInput;
  /** The case as the user gave it, which may ask to run until moisture settles. */
  statedCase: Case;
  settings: RunSettings;
  /** Null for a preview. */
  run: RunRecord | null;
}

export const REPLACED = 'This preview has been replaced by a newer one.';
export const PREVIEW_PREFIX = 'preview-';
const RUN_CACHE_BYTES = 400e6;
const PREVIEW_CACHE_BYTES = 120e6;
/** Counted for each entry besides its fields, so that tiny results do not pile up. */
export const ENTRY_BYTES = 2e6;

function bytesOf({ solution }: RunOutput): number {
  return ENTRY_BYTES + arrayBytes(solution);
}

export class Results {
  private readonly runs = new Recent<RunOutput & { input: RunInput }>(RUN_CACHE_BYTES, bytesOf);
  // The window still reads the preview on screen while the next ones arrive, so a few stay whatever their size.
  private readonly previews = new Recent<RunResult>(PREVIEW_CACHE_BYTES, (result) =>
    Math.min(bytesOf(result), PREVIEW_CACHE_BYTES / 3),
  );

  constructor(private readonly store: Store) {}

  /** Throws an `InputError` for an unknown id, an unfinished run or a preview that has long been replaced. */
  get(id: string): RunResult {
    if (id.startsWith(PREVIEW_PREFIX)) {
      const preview = this.previews.get(id);
      if (!preview) throw new InputError(REPLACED);
      return preview;
    }
    const { runs, attachments } = this.store;
    const run = runs.get(id);
    const loaded =
      this.runs.get(id) ?? this.runs.set(id, { ...runs.output(id), input: attachments.inputOf(runs.draft(id)) });
    const assessment = run.reserve ? withReserve(loaded.assessment, run.reserve) : loaded.assessment;
    return {
      ...loaded,
      id,
      run,
      input: asRun(loaded.input, run.durationHours),
      statedCase: loaded.input.case,
      assessment,
      settings: run.settings,
      summary: run.summary ?? loaded.summary,
    };
  }

  /** Keeps an unsaved result for a while, and returns its id. */
  addPreview(result: Omit<RunResult, 'id' | 'run'>): string {
    const id = PREVIEW_PREFIX + newId();
    this.previews.set(id, { ...result, id, run: null });
    return id;
  }
}
