import type { DetailInput } from '../../solver/case/detail/input.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { Recent } from '../../solver/core/recent.ts';
import type { DetailFields } from '../../solver/solution/detail/solution.ts';
import type { JudgedDetail } from '../../solver/variants/solve-detail.ts';
import type { DetailRunRecord } from '../store/detail-records.ts';
import { arrayBytes } from '../store/packing.ts';
import { newId } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { ENTRY_BYTES, PREVIEW_PREFIX, REPLACED } from './results.ts';

/** A finished run of a detail, with its input as it was stated. Shared: don't change it. */
export type DetailResult = JudgedDetail & { input: DetailInput; run: DetailRunRecord };

const RUN_CACHE_BYTES = 300e6;
const KEPT_PREVIEWS = 12;

export class DetailResults {
  private readonly runs = new Recent<JudgedDetail>(
    RUN_CACHE_BYTES,
    ({ solution }) => ENTRY_BYTES + arrayBytes(solution),
  );
  private readonly previews = new Recent<DetailFields>(KEPT_PREVIEWS);

  constructor(private readonly store: Store) {}

  /** Throws an `InputError` for an unknown id or an unfinished run. */
  get(id: string): DetailResult {
    const { detailRuns, attachments } = this.store;
    const run = detailRuns.get(id);
    const known = this.runs.get(id);
    // The check of its accuracy, perhaps by another process, adds to the summary and the assessment.
    const isCurrent = known && JSON.stringify(known.summary) === JSON.stringify(run.summary);
    const output = isCurrent ? known : this.runs.set(id, detailRuns.output(id));
    return { ...output, run, input: attachments.detailInputOf(detailRuns.draft(id)) };
  }

  /** Of a run or of a preview. */
  fields(id: string): DetailFields {
    if (!id.startsWith(PREVIEW_PREFIX)) return this.get(id).solution.fields;
    const fields = this.previews.get(id);
    if (!fields) throw new InputError(REPLACED);
    return fields;
  }

  /** Keeps them for a while, and returns their id. */
  addPreview(fields: DetailFields): string {
    const id = PREVIEW_PREFIX + newId();
    this.previews.set(id, fields);
    return id;
  }
}
