import type { Diagnosis } from '../../solver/advice/causes.ts';
import type { Remedy } from '../../solver/advice/remedy.ts';
import type { Database } from './sqlite.ts';

/** One search for a run's remedies. */
export interface RemedySearch {
  state: 'searching' | 'finished' | 'stopped';
  /** Layers, from 0. */
  locked: number[];
  /** The best first. A search that has not finished has only some that pass. */
  remedies: Remedy[];
  /** Why it stopped, unless the user stopped it. */
  message?: string;
}

/** Causes and remedies can be found again from their run, so they stay out of project files. */
export class AdviceStore {
  constructor(private readonly db: Database) {}

  diagnosis(runId: string): Diagnosis | undefined {
    return this.read('diagnosis', runId);
  }

  search(runId: string): RemedySearch | undefined {
    return this.read('search', runId);
  }

  /** Does nothing for a run that has been erased. */
  setDiagnosis(runId: string, diagnosis: Diagnosis): void {
    this.db
      .prepare('INSERT OR IGNORE INTO run_advice (run_id, diagnosis) SELECT id, ? FROM runs WHERE id = ?')
      .run(JSON.stringify(diagnosis), runId);
  }

  /** Needs the diagnosis, on which the search rests. */
  setSearch(runId: string, search: RemedySearch): void {
    this.db.prepare('UPDATE run_advice SET search = ? WHERE run_id = ?').run(JSON.stringify(search), runId);
  }

  private read<Value>(column: 'diagnosis' | 'search', runId: string): Value | undefined {
    const sql = `SELECT ${column} FROM run_advice WHERE run_id = ?`;
    return JSON.parse(this.db.prepare<[string], string | null>(sql).pluck().get(runId) ?? 'null') ?? undefined;
  }
}
