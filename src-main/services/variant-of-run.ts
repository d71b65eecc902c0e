import { withOwnNotes } from '../../solver/case/own-notes.ts';
import type { Case } from '../../solver/case/schema.ts';
import { renamed, withOwnFilesOnly } from '../store/drafts.ts';
import { freeName } from '../store/project-items.ts';
import type { RunRecord, Wall, WallDraft } from '../store/records.ts';
import type { Store } from '../store/store.ts';

/** For a wall that is made from the run. A run that a command saved has none of its own. */
export function projectIdFor({ projects }: Store, run: RunRecord): string {
  return run.projectId ?? (projects.list().at(0) ?? projects.create({ name: 'Project' })).id;
}

/** Adds a wall with the run's files, as a variant of the run's wall if that still exists. `label` ends its name. */
export function addVariantOfRun(
  store: Store,
  run: RunRecord,
  wall: Case,
  label: string,
  measuredFiles: WallDraft['files'] = {},
): Wall {
  const { walls } = store;
  const projectId = projectIdFor(store, run);
  const siblings = walls.list(projectId);
  const files = { ...store.runs.draft(run.id).files, ...measuredFiles };
  const draft = withOwnFilesOnly({ files, case: withOwnNotes(wall) });
  const name = freeName(run.wallName, label, siblings);
  const original = siblings.find(({ id }) => id === run.wallId);
  return original
    ? walls.duplicate(original.id, { asVariant: true, name, draft })
    : walls.create(projectId, renamed(draft, name));
}
