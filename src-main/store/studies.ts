import { variantResultSchema, type VariantResult } from '../../solver/study/result.ts';
import { parseStoredStudy, type Study, type StudyKind } from '../../solver/study/schema.ts';
import type { Owners } from './owners.ts';
import type { WallDraft } from './records.ts';
import { found, newId, now } from './rows.ts';
import type { Database } from './sqlite.ts';
import { isOutdated, type Versions } from './versions.ts';

export const STUDY_STATUSES = ['running', 'finished', 'cancelled', 'interrupted'] as const;
export type StudyStatus = (typeof STUDY_STATUSES)[number];

export interface StudyRecord extends Versions {
  id: string;
  projectId: string;
  /** The wall may have been deleted since. */
  wallId: string | null;
  /** As it was when the study started. */
  wallName: string;
  name: string;
  kind: StudyKind;
  status: StudyStatus;
  /** Why it was interrupted, unless by a quit. */
  message: string | null;
  createdAt: string;
  /** Another version of the engine or of the rules made it. */
  outdated: boolean;
  /** How many variants have a result. */
  done: number;
}

/** What is varied, and in which wall. `draft.files` also holds the files that only variants name. */
export interface StudySnapshot {
  study: Study;
  draft: WallDraft;
}

type Row = Omit<StudyRecord, 'outdated'> & { owner: string | null };

const LISTED = `SELECT studies.id, project_id AS projectId, wall_id AS wallId, studies.name, kind,
    coalesce((SELECT name FROM walls WHERE walls.id = studies.wall_id), wall_name) AS wallName,
    status, message, owner, studies.created_at AS createdAt, engine_version AS engineVersion,
    rules_version AS rulesVersion,
    (SELECT count(*) FROM study_variants WHERE study_id = studies.id) AS done
  FROM studies JOIN projects ON projects.id = project_id
  WHERE studies.deleted_at IS NULL AND projects.deleted_at IS NULL`;

export class StudyStore {
  constructor(
    private readonly db: Database,
    private readonly owners: Owners,
  ) {}

  /** Newest first. */
  list(): StudyRecord[] {
    const rows = this.db.prepare<[], Row>(`${LISTED} ORDER BY studies.created_at DESC, studies.rowid DESC`).all();
    return rows.map((row) => this.recordOf(row));
  }

  find(id: string): StudyRecord | undefined {
    const row = this.db.prepare<[string], Row>(`${LISTED} AND studies.id = ?`).get(id);
    return row && this.recordOf(row);
  }

  get(id: string): StudyRecord {
    return found(this.find(id), 'study', id);
  }

  /** Returns the id. */
  insert(record: Omit<StudyRecord, 'id' | 'outdated' | 'done'>, { study, draft }: StudySnapshot): string {
    const id = newId();
    this.db
      .prepare(
        `INSERT INTO studies (id, project_id, wall_id, wall_name, name, kind, status, message, created_at, engine_version,
           rules_version, definition, draft)
         VALUES (@id, @projectId, @wallId, @wallName, @name, @kind, @status, @message, @createdAt, @engineVersion,
           @rulesVersion, @definition, @draft)`,
      )
      .run({ ...record, id, definition: JSON.stringify(study), draft: JSON.stringify(draft) });
    return id;
  }

  snapshot(id: string): StudySnapshot {
    const query = 'SELECT definition, draft FROM studies WHERE id = ?';
    const row = found(this.db.prepare<[string], { definition: string; draft: string }>(query).get(id), 'study', id);
    return { study: parseStoredStudy(JSON.parse(row.definition)), draft: JSON.parse(row.draft) };
  }

  setStatus(id: string, status: StudyStatus, message: string | null = null): void {
    const owner = status === 'running' ? this.owners.self() : null;
    this.db
      .prepare('UPDATE studies SET status = ?, message = ?, owner = ? WHERE id = ?')
      .run(status, message, owner, id);
  }

  addResult(id: string, result: Pick<VariantResult, 'index'>): void {
    this.db
      .prepare('INSERT OR IGNORE INTO study_variants VALUES (?, ?, ?)')
      .run(id, result.index, JSON.stringify(result));
  }

  /** One at a time, in order. */
  *results(id: string): Generator<VariantResult> {
    for (const json of this.storedResults(id)) yield variantResultSchema.parse(JSON.parse(json));
  }

  /** The JSON of each, exactly as the release that made it stored it. */
  storedResults(id: string): IterableIterator<string> {
    const query = this.db.prepare<[string], string>(
      'SELECT result FROM study_variants WHERE study_id = ? ORDER BY variant',
    );
    return query.pluck().iterate(id);
  }

  rename(id: string, name: string): void {
    this.db.prepare('UPDATE studies SET name = ? WHERE id = ?').run(name, id);
  }

  setDeleted(id: string, deleted: boolean): void {
    this.db.prepare('UPDATE studies SET deleted_at = ? WHERE id = ?').run(deleted ? now() : null, id);
  }

  /** A study whose process has died is interrupted, whatever its row says. */
  private recordOf({ owner, ...record }: Row): StudyRecord {
    const orphaned = record.status === 'running' && (owner === null || !this.owners.isAlive(owner));
    return { ...record, status: orphaned ? 'interrupted' : record.status, outdated: isOutdated(record) };
  }
}
