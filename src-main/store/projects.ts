import type { Project, ProjectDetails, ProjectRecord } from './records.ts';
import { found, inTransaction, newId, now } from './rows.ts';
import type { Database } from './sqlite.ts';

type Row = Omit<ProjectRecord, 'details'> & { details: string };

export interface ProjectChanges {
  name?: string;
  /** Merged into the details that it has. */
  details?: ProjectDetails;
  logo?: string | null;
}

const SELECT = 'SELECT id, name, details, created_at AS createdAt FROM projects WHERE deleted_at IS NULL';
const toRecord = (row: Row): ProjectRecord => ({ ...row, details: JSON.parse(row.details) });

export class ProjectStore {
  constructor(private readonly db: Database) {}

  /** Oldest first. */
  list(): ProjectRecord[] {
    return this.db.prepare<[], Row>(`${SELECT} ORDER BY created_at, rowid`).all().map(toRecord);
  }

  get(id: string): Project {
    const row = found(this.db.prepare<[string], Row>(`${SELECT} AND id = ?`).get(id), 'project', id);
    const logo = this.db.prepare<[string], string>('SELECT data_url FROM project_logos WHERE project_id = ?').pluck();
    return { ...toRecord(row), logo: logo.get(id) ?? null };
  }

  create(project: ProjectChanges & { name: string }): Project {
    const id = newId();
    return inTransaction(this.db, () => {
      this.db.prepare("INSERT INTO projects (id, name, details, created_at) VALUES (?, '', '{}', ?)").run(id, now());
      return this.update(id, project);
    });
  }

  update(id: string, { name, details, logo }: ProjectChanges): Project {
    return inTransaction(this.db, () => {
      const old = this.get(id);
      this.db
        .prepare('UPDATE projects SET name = ?, details = ? WHERE id = ?')
        .run(name ?? old.name, JSON.stringify({ ...old.details, ...details }), id);
      if (logo === null) this.db.prepare('DELETE FROM project_logos WHERE project_id = ?').run(id);
      if (logo)
        this.db.prepare('INSERT OR REPLACE INTO project_logos (project_id, data_url) VALUES (?, ?)').run(id, logo);
      return this.get(id);
    });
  }

  /** Hides it, with its walls and runs, until `restore`. */
  remove(id: string): void {
    this.db.prepare('UPDATE projects SET deleted_at = ? WHERE id = ?').run(now(), id);
  }

  restore(id: string): Project {
    this.db.prepare('UPDATE projects SET deleted_at = NULL WHERE id = ?').run(id);
    return this.get(id);
  }
}
