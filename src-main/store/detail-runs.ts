import type { DetailAssessment } from '../../solver/assess/detail/assessment.ts';
import type { DetailSolution } from '../../solver/solution/detail/solution.ts';
import { hoursOf } from '../../solver/solution/sample.ts';
import type { JudgedDetail } from '../../solver/variants/solve-detail.ts';
import { detailFingerprint, detailName, type DetailDraft, type DetailRunRecord } from './detail-records.ts';
import { arrayBytes, pack, unpack } from './packing.ts';
import { inTransaction } from './rows.ts';
import { RunTable, type RunKind } from './run-table.ts';

const OF_DETAILS: RunKind<DetailDraft> = {
  subject: 'detail',
  about: (draft) => ({
    name: detailName(draft),
    fingerprint: detailFingerprint(draft),
    durationHours: draft.detail.durationHours ?? 0,
  }),
};

export class DetailRunStore extends RunTable<DetailRunRecord, DetailDraft, DetailAssessment> {
  protected readonly kind = OF_DETAILS;

  output(id: string): JudgedDetail {
    const stored = this.storedOutput(id);
    const kind = 'coupling_W_mK' in stored.summary ? 'steady' : 'transient';
    return { ...stored, kind, solution: unpack(stored.solution) as DetailSolution } as JudgedDetail;
  }

  /** The engine has thinned the fields to a bounded size, and they are stored as they are. */
  finish(id: string, { solution, summary, assessment }: Omit<JudgedDetail, 'kind'>): void {
    const packed = { bytes: pack(solution), hours: hoursOf(solution), openBytes: arrayBytes(solution) };
    this.storeOutput(id, { solution: packed, summary, assessment });
  }

  /** Stores what the check of its accuracy has added. */
  setCheck(id: string, { summary, assessment }: Omit<JudgedDetail, 'kind' | 'solution'>): void {
    inTransaction(this.db, () => {
      this.db.prepare('UPDATE run_results SET assessment = ? WHERE run_id = ?').run(JSON.stringify(assessment), id);
      this.db
        .prepare('UPDATE runs SET summary = ?, verdict = ? WHERE id = ?')
        .run(JSON.stringify(summary), assessment.answer.status, id);
    });
  }
}
