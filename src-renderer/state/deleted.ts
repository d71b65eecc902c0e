import { settings } from './settings.svelte.ts';

export interface Deleted {
  kind: 'project' | 'wall' | 'run' | 'detail' | 'detail-run';
  id: string;
  name: string;
  /** The project that held it. */
  projectId?: string | null;
  /** Milliseconds since 1970. */
  at: number;
}

/** As long as the database keeps what was deleted. */
export const KEPT_DAYS = 30;

/** Newest first. */
export function recentlyDeleted(): Deleted[] {
  return settings.deleted.filter(({ at }) => Date.now() - at < KEPT_DAYS * 24 * 3600 * 1000);
}

export function noteDeleted(what: Omit<Deleted, 'at'>): Deleted {
  const deleted = { ...what, at: Date.now() };
  settings.deleted = [deleted, ...recentlyDeleted().filter(({ id }) => id !== what.id)];
  return deleted;
}

export function forgetDeleted(id: string): void {
  settings.deleted = settings.deleted.filter((deleted) => deleted.id !== id);
}
