import { answerWithReserve, type Trial } from '../../solver/assess/reserve.ts';
import { layerMaterial } from '../../solver/case/resolve-layer.ts';
import type { Case } from '../../solver/case/schema.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { Summary } from '../../solver/solution/outcome.ts';
import type { Solution } from '../../solver/solution/solution.ts';
import { fingerprint, wallName } from './drafts.ts';
import type { PackedSolution } from './packing.ts';
import type { RunOutput, RunRecord, WallDraft } from './records.ts';
import { RunTable, type RunKind, type StoredOutput } from './run-table.ts';
import { packSolution, unpackSolution } from './solution-packing.ts';
import { completed, type StoredAssessment } from './stored-assessment.ts';

const OF_WALLS: RunKind<WallDraft> = {
  subject: 'wall',
  about: (draft) => ({
    name: wallName(draft),
    fingerprint: fingerprint(draft),
    durationHours: draft.case.durationHours,
  }),
};

/** For the runs of earlier releases, whose solutions lack it. They stay readable even if a material is refused today. */
function saturationsOfCase(wall: Case): number[] | undefined {
  try {
    return wall.layers.map((_, layer) => layerMaterial(wall, layer).waterContent(1));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export class RunStore extends RunTable<RunRecord, WallDraft, StoredAssessment> {
  protected readonly kind = OF_WALLS;

  /** The finished run of the same wall that was started last before this one. */
  previous(id: string): RunRecord | undefined {
    const sql = `AND status = 'finished' AND wall_id = (SELECT wall_id FROM runs WHERE id = @id)
      AND (created_at, rowid) < (SELECT created_at, rowid FROM runs WHERE id = @id)
      ORDER BY created_at DESC, rowid DESC LIMIT 1`;
    return this.select(sql, { id }).at(0);
  }

  /** Its assessment is that of the wall as drawn, without the reserve. */
  output(id: string): RunOutput {
    const stored = this.storedOutput(id);
    const solution = unpackSolution(stored.solution);
    solution.saturation ??= saturationsOfCase(this.draft(id).case);
    return { ...stored, solution, assessment: completed(stored.assessment) };
  }

  finish(
    id: string,
    { solution, ...rest }: StoredOutput<RunRecord, StoredAssessment, Solution | PackedSolution>,
  ): void {
    this.storeOutput(id, { ...rest, solution: 'bytes' in solution ? solution : packSolution(solution) });
  }

  setEstimate(id: string, estimate: Summary['estimatedError']): void {
    this.db
      .prepare("UPDATE runs SET summary = json_set(summary, '$.estimatedError', json(?)) WHERE id = ?")
      .run(JSON.stringify(estimate), id);
  }

  /** The run's verdict follows, while its assessment stays as it is. Does nothing for a run that has been erased. */
  setReserve(id: string, trials: Trial[]): void {
    const sql = 'SELECT assessment FROM run_results WHERE run_id = ?';
    const json = this.db.prepare<[string], string>(sql).pluck().get(id);
    if (json === undefined) return;
    const { status } = answerWithReserve(completed(JSON.parse(json)).answer, trials);
    this.db.prepare('UPDATE runs SET reserve = ?, verdict = ? WHERE id = ?').run(JSON.stringify(trials), status, id);
  }
}
