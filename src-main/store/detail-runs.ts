import type { DetailAssessment } from '../../solver/assess/detail/assessment.ts';
import type { JudgedDetail } from '../../solver/variants/solve-detail.ts';
import { packDetailSolution, unpackDetailSolution } from './detail-packing.ts';
import { detailFingerprint, detailName, type DetailDraft, type DetailRunRecord } from './detail-records.ts';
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
    return { ...stored, kind, solution: unpackDetailSolution(stored.solution) } as JudgedDetail;
  }

  finish(id: string, { solution, summary, assessment }: Omit<JudgedDetail, 'kind'>): void {
    this.storeOutput(id, { solution: packDetailSolution(solution), summary, assessment });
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
