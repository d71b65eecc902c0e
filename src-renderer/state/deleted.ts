import { toasts } from '../ui/toasts.svelte.ts';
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

/** For an open wall or detail that is gone. Nothing is said if this window deleted it, or shows a conflict about it. */
export function tellIfDeletedElsewhere(
  gone: { id: string; name: string; projectId: string },
  conflicts: { original: { id: string } }[],
): void {
  const known = [...recentlyDeleted(), ...conflicts.map(({ original }) => original)];
  if (!known.some(({ id }) => id === gone.id || id === gone.projectId))
    toasts.show(`“${gone.name}” was deleted outside this window.`);
}
