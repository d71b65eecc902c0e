import { withOwnNotes } from '../../solver/case/own-notes.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { fingerprint, renamed, wallName } from './drafts.ts';
import { checkProject, freeName, setOrder, StaleRevision, VISIBLE } from './project-items.ts';
import type { Wall, WallDraft, WallRecord } from './records.ts';
import { found, inTransaction, newId, now } from './rows.ts';
import type { Database } from './sqlite.ts';

// A variant of a deleted wall stands on its own until that wall comes back.
const COLUMNS = `id, project_id AS projectId, name, fingerprint, revision, updated_at AS updatedAt,
  json_extract(draft, '$.case.outside.inclination') AS inclination,
  (SELECT id FROM walls AS base WHERE base.id = walls.variant_of AND base.deleted_at IS NULL) AS variantOf`;

interface CopyOptions {
  asVariant?: boolean;
  name?: string;
  /** What the copy holds, if not what the wall does. */
  draft?: WallDraft;
}

export class WallStore {
  constructor(private readonly db: Database) {}

  /** In the user's order; of all projects if none is named. */
  list(projectId?: string): WallRecord[] {
    return this.db
      .prepare<[{ projectId: string | null }], WallRecord>(
        `SELECT ${COLUMNS} FROM walls WHERE ${VISIBLE} AND (@projectId IS NULL OR project_id = @projectId)
         ORDER BY project_id, position`,
      )
      .all({ projectId: projectId ?? null });
  }

  /** Undefined if it, or its project, has been deleted. */
  find(id: string): Wall | undefined {
    const sql = `SELECT ${COLUMNS}, draft FROM walls WHERE ${VISIBLE} AND id = ?`;
    const row = this.db.prepare<[string], WallRecord & { draft: string }>(sql).get(id);
    return row && { ...row, draft: JSON.parse(row.draft) };
  }

  get(id: string): Wall {
    return found(this.find(id), 'wall', id);
  }

  /** Adds a wall at the end of the project. */
  create(projectId: string, draft: WallDraft, variantOf?: string | null): Wall {
    const id = newId();
    return inTransaction(this.db, () => {
      checkProject(this.db, projectId);
      const base = variantOf ? this.get(variantOf) : undefined;
      if (base && base.projectId !== projectId) throw new InputError('A variant belongs in the project of its wall.');
      this.db
        .prepare(
          `INSERT INTO walls (id, project_id, variant_of, position, name, fingerprint, updated_at, draft)
           SELECT @id, @projectId, @base, coalesce(max(position), 0) + 1, @name, @fingerprint, @now, @draft
           FROM walls WHERE project_id = @projectId`,
        )
        .run({ id, projectId, base: base?.variantOf ?? base?.id ?? null, ...columnsOf(draft) });
      return this.get(id);
    });
  }

  /** With `revision`, the one that the draft builds on, it throws a `StaleRevision` unless that is still the newest. */
  save(id: string, draft: WallDraft, revision?: number): Wall {
    return inTransaction(this.db, () => {
      if (revision !== undefined && this.find(id)?.revision !== revision) throw new StaleRevision('wall');
      this.db
        .prepare(
          `UPDATE walls SET name = @name, fingerprint = @fingerprint, updated_at = @now, draft = @draft,
             revision = revision + 1 WHERE id = @id`,
        )
        .run({ id, ...columnsOf(draft) });
      return this.get(id);
    });
  }

  rename(id: string, name: string): Wall {
    return inTransaction(this.db, () => this.save(id, renamed(this.get(id).draft, name)));
  }

  /** Puts the copy after the wall and its variants. */
  duplicate(id: string, { asVariant = false, name, draft }: CopyOptions = {}): Wall {
    return inTransaction(this.db, () => {
      const wall = this.get(id);
      const walls = this.list(wall.projectId);
      const { case: copied, files } = draft ?? wall.draft;
      const content = { case: withOwnNotes(copied), files };
      const copyName = name ?? freeName(wallName(content), asVariant ? 'variant' : 'copy', walls);
      const copy = this.create(wall.projectId, renamed(content, copyName), asVariant ? id : wall.variantOf);
      const place = walls.findLastIndex((other) => other.id === id || other.variantOf === id) + 1;
      this.reorder(wall.projectId, walls.map((other) => other.id).toSpliced(place, 0, copy.id));
      return copy;
    });
  }

  /** Walls that are not named follow those that are. */
  reorder(projectId: string, ids: string[]): WallRecord[] {
    return inTransaction(this.db, () => {
      setOrder(this.db, 'walls', projectId, [...ids, ...this.list(projectId).map(({ id }) => id)]);
      return this.list(projectId);
    });
  }

  /** Hides it until `restore`. Its runs and variants stay. */
  remove(id: string): void {
    this.db.prepare('UPDATE walls SET deleted_at = ? WHERE id = ?').run(now(), id);
  }

  restore(id: string): Wall {
    this.db.prepare('UPDATE walls SET deleted_at = NULL WHERE id = ?').run(id);
    return this.get(id);
  }
}

function columnsOf(draft: WallDraft): Record<string, string> {
  return { name: wallName(draft), fingerprint: fingerprint(draft), now: now(), draft: JSON.stringify(draft) };
}
