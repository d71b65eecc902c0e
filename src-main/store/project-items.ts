// What the walls and the details of a project share.
import { found } from './rows.ts';
import type { Database } from './sqlite.ts';

export const VISIBLE = 'deleted_at IS NULL AND project_id IN (SELECT id FROM projects WHERE deleted_at IS NULL)';

export class StaleRevision extends Error {
  constructor(subject: 'wall' | 'detail') {
    super(`The ${subject} has been changed or deleted since it was read, so this edit was not saved.`);
  }
}

export function checkProject(db: Database, id: string): void {
  found(db.prepare('SELECT 1 FROM projects WHERE id = ? AND deleted_at IS NULL').get(id), 'project', id);
}

/** Puts a project's items in the order in which `ids` first names them. */
export function setOrder(db: Database, table: 'walls' | 'details', projectId: string, ids: string[]): void {
  const place = db.prepare(`UPDATE ${table} SET position = ? WHERE id = ? AND project_id = ?`);
  [...new Set(ids)].forEach((id, index) => place.run(index + 1, id, projectId));
}

/** "Brick (variant 2)": a name that none of the others has. */
export function freeName(name: string, label: string, others: { name: string }[]): string {
  const stem = name.replace(/ \((copy|variant|retrofit)( \d+)?\)$/, '');
  for (let count = 1; ; count++) {
    const candidate = `${stem} (${label}${count > 1 ? ` ${count}` : ''})`;
    if (!others.some((other) => other.name === candidate)) return candidate;
  }
}
