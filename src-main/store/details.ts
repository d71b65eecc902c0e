import { detailFingerprint, detailName, renamedDetail } from './detail-records.ts';
import type { DetailDraft, DetailRecord, JunctionLink, StoredDetail } from './detail-records.ts';
import { checkProject, freeName, setOrder, StaleRevision, VISIBLE } from './project-items.ts';
import { found, inTransaction, newId, now } from './rows.ts';
import type { Database } from './sqlite.ts';

type Row = Omit<DetailRecord, 'junction'> & { junction: string | null };
export type DetailContent = Pick<StoredDetail, 'draft' | 'junction'>;

const COLUMNS = 'id, project_id AS projectId, name, fingerprint, revision, updated_at AS updatedAt, junction';
const toRecord = (row: Row): DetailRecord => ({ ...row, junction: JSON.parse(row.junction ?? 'null') });

function columnsOf(draft: DetailDraft, junction: JunctionLink | null): Record<string, string | null> {
  const texts = { draft: JSON.stringify(draft), junction: junction && JSON.stringify(junction) };
  return { name: detailName(draft), fingerprint: detailFingerprint(draft, junction), now: now(), ...texts };
}

export class DetailStore {
  constructor(private readonly db: Database) {}

  /** In the user's order; of all projects if none is named. */
  list(projectId: string | null = null): DetailRecord[] {
    const sql = `SELECT ${COLUMNS} FROM details WHERE ${VISIBLE} AND (@projectId IS NULL OR project_id = @projectId)
      ORDER BY project_id, position`;
    return this.db.prepare<[object], Row>(sql).all({ projectId }).map(toRecord);
  }

  /** Undefined if it, or its project, has been deleted. */
  find(id: string): StoredDetail | undefined {
    const sql = `SELECT ${COLUMNS}, draft FROM details WHERE ${VISIBLE} AND id = ?`;
    const row = this.db.prepare<[string], Row & { draft: string }>(sql).get(id);
    return row && { ...toRecord(row), draft: JSON.parse(row.draft) };
  }

  get(id: string): StoredDetail {
    return found(this.find(id), 'detail', id);
  }

  /** Adds it at the end of the project. */
  create(projectId: string, { draft, junction }: DetailContent): StoredDetail {
    const id = newId();
    return inTransaction(this.db, () => {
      checkProject(this.db, projectId);
      const sql = `INSERT INTO details (id, project_id, position, name, fingerprint, updated_at, junction, draft)
        SELECT @id, @projectId, coalesce(max(position), 0) + 1, @name, @fingerprint, @now, @junction, @draft
        FROM details WHERE project_id = @projectId`;
      this.db.prepare(sql).run({ id, projectId, ...columnsOf(draft, junction) });
      return this.get(id);
    });
  }

  /** With `revision`, the one that the edit builds on, it throws a `StaleRevision` unless that is still the newest. */
  save(id: string, content: DetailContent, revision?: number): StoredDetail {
    return inTransaction(this.db, () => {
      if (revision !== undefined && this.find(id)?.revision !== revision) throw new StaleRevision('detail');
      this.db.prepare('UPDATE details SET revision = revision + 1 WHERE id = ?').run(id);
      return this.redraw(id, content);
    });
  }

  /** For a junction that follows its walls. That is no edit of it, so its revision stays. */
  redraw(id: string, { draft, junction }: DetailContent): StoredDetail {
    const sql = `UPDATE details SET name = @name, fingerprint = @fingerprint, updated_at = @now, junction = @junction,
      draft = @draft WHERE id = @id`;
    this.db.prepare(sql).run({ id, ...columnsOf(draft, junction) });
    return this.get(id);
  }

  rename(id: string, name: string): StoredDetail {
    return inTransaction(this.db, () => {
      const { draft, junction } = this.get(id);
      return this.save(id, { draft: renamedDetail(draft, name), junction });
    });
  }

  /** Puts the copy after the original. With `content`, it holds that instead. */
  duplicate(id: string, name?: string, content?: DetailContent): StoredDetail {
    return inTransaction(this.db, () => {
      const original = this.get(id);
      const [{ draft, junction }, others] = [content ?? original, this.list(original.projectId)];
      const copyName = name ?? freeName(detailName(draft), 'copy', others);
      const copy = this.create(original.projectId, { draft: renamedDetail(draft, copyName), junction });
      const ids = others.map((other) => other.id);
      this.reorder(original.projectId, ids.toSpliced(ids.indexOf(id) + 1, 0, copy.id));
      return copy;
    });
  }

  /** Details that are not named follow those that are. */
  reorder(projectId: string, ids: string[]): DetailRecord[] {
    return inTransaction(this.db, () => {
      setOrder(this.db, 'details', projectId, [...ids, ...this.list(projectId).map(({ id }) => id)]);
      return this.list(projectId);
    });
  }

  /** Hides it until `restore`. Its runs stay. */
  remove(id: string): void {
    this.db.prepare('UPDATE details SET deleted_at = ? WHERE id = ?').run(now(), id);
  }

  restore(id: string): StoredDetail {
    this.db.prepare('UPDATE details SET deleted_at = NULL WHERE id = ?').run(id);
    return this.get(id);
  }
}
