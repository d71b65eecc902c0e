import { buildJunction, type JunctionWalls } from '../../solver/case/detail/junctions/build.ts';
import type { Recipe } from '../../solver/case/detail/junctions/recipe.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { withOwnDetailFiles, type DetailDraft, type JunctionLink, type StoredDetail } from '../store/detail-records.ts';
import type { DetailContent } from '../store/details.ts';
import { StorageError } from '../store/storage-error.ts';
import type { Store } from '../store/store.ts';
import type { Parts } from './parts.ts';

/** Nothing while one of the walls is deleted. */
function fingerprintsOf(store: Store, { wallId, roofId }: Recipe): string | undefined {
  const walls = [wallId, roofId].flatMap((id) => (id === undefined ? [] : [store.walls.find(id)]));
  return walls.every((wall) => wall !== undefined) ? walls.map(({ fingerprint }) => fingerprint).join() : undefined;
}

export function hasWalls(store: Store, recipe: Recipe): boolean {
  return fingerprintsOf(store, recipe) !== undefined;
}

export function wallsOf(
  { walls, attachments }: Store,
  { wallId, roofId }: Omit<Recipe, 'kind' | 'parameters'>,
): JunctionWalls {
  const [wall, roof] = [wallId, roofId].map((id) => (id === undefined ? undefined : walls.find(id)));
  if (!wall || (roofId !== undefined && !roof))
    throw new InputError('A wall of this junction has been deleted. Restore it, choose another, or draw on freely.');
  return { wall: attachments.inputOf(wall.draft), roof: roof && attachments.inputOf(roof.draft) };
}

/** The drawing that a recipe gives now. It keeps the name and the notes of `old`. */
export function drawnFrom(store: Store, recipe: Recipe, old?: DetailDraft): DetailContent {
  const { detail, attachments, omissions } = buildJunction(recipe, wallsOf(store, recipe));
  const { name = detail.name, notes } = old?.detail ?? {};
  const ids = [recipe.roofId, recipe.wallId].map((id) => store.walls.find(id ?? '')?.draft.files ?? {});
  const files = Object.fromEntries(
    ids.flatMap((each) => Object.entries(each)).filter(([file]) => attachments.has(file)),
  );
  const draft = withOwnDetailFiles({ detail: { ...detail, name, notes }, files, omissions });
  return { draft, junction: { recipe, builtFrom: fingerprintsOf(store, recipe) } };
}

/** The same, but a recipe that cannot be drawn is kept with its fault, beside the old drawing. */
export function redrawn(store: Store, recipe: Recipe, old: DetailDraft): DetailContent {
  try {
    return drawnFrom(store, recipe, old);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof StorageError) throw error;
    return { draft: old, junction: { recipe, builtFrom: fingerprintsOf(store, recipe), fault: error.parts } };
  }
}

function isBehind(store: Store, junction: JunctionLink | null): junction is JunctionLink {
  const now = junction && fingerprintsOf(store, junction.recipe);
  return typeof now === 'string' && now !== junction?.builtFrom;
}

/** Rebuilds the junctions whose walls have changed, whoever changed them. Call it before details are read. */
export function followWalls({ store, events }: Parts, projectId?: string): void {
  for (const { id } of store.details.list(projectId).filter(({ junction }) => isBehind(store, junction))) {
    const stored = store.transaction(() => {
      const { draft, junction } = store.details.get(id);
      return junction && store.details.redraw(id, redrawn(store, junction.recipe, draft));
    });
    if (stored) announcedDetail({ events }, stored);
  }
}

/** As it follows from its walls now. */
export function currentDetail(parts: Parts, id: string): StoredDetail {
  followWalls(parts, parts.store.details.get(id).projectId);
  return parts.store.details.get(id);
}

export function announcedDetail({ events }: Pick<Parts, 'events'>, { draft, ...detail }: StoredDetail): StoredDetail {
  events.publish({ kind: 'detail-changed', detail });
  return { ...detail, draft };
}
