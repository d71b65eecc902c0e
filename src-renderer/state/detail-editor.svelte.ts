import type { Recipe } from '../../solver/case/detail/junctions/recipe.ts';
import type { WallRecord } from '../../src-main/store/records.ts';
import { api } from '../host/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { catalogue } from './catalogue.svelte.ts';
import {
  mergeDetailEdits,
  opened,
  sameResults,
  toStore,
  type DetailDraft,
  type DetailEdits,
  type OpenDetail,
} from './detail-draft.ts';
import { editedCopy } from './edited-copy.ts';
import { History, type StateRules } from './history.ts';
import { Saving } from './saving.svelte.ts';
import { settings } from './settings.svelte.ts';
import { same } from './three-way.ts';

export const detailSaving = new Saving<OpenDetail>({
  async save(base, draft) {
    const saved = await api.details.save({ id: base.id, revision: base.revision, ...toStore(base, draft) });
    return { ...opened(saved), draft };
  },
  find: (id) => api.details.find({ id }).then((found) => found && opened(found)),
  merge: mergeDetailEdits,
  branch: (base, draft) => api.details.duplicate({ id: base.id, ...toStore(base, draft) }).then(opened),
  named: (draft, name) => ({ ...draft, name }),
  onsaved: (detail) => catalogue.replaceDetail(detail),
});

/** The wall and any roof that a junction is built from, with undefined for one that has been deleted. */
export function wallsOf({ wallId, roofId }: Recipe): (WallRecord | undefined)[] {
  return [wallId, ...(roofId ? [roofId] : [])].map((id) => catalogue.wall(id));
}

const UNDO_RULES: StateRules<DetailEdits> = {
  same,
  replay(from, to, current) {
    const next = mergeDetailEdits(from, to, current);
    const lacksWall = next?.recipe && !sameResults(next, current) && wallsOf(next.recipe).includes(undefined);
    return lacksWall || same(next, current) ? undefined : next;
  },
};

/** The open detail. While there is one, it stands on the Walls screen in place of the open wall. */
class DetailEditor {
  stored = $state.raw<OpenDetail>();
  /** Plain data that is replaced, never altered: change it through `edit`. */
  draft = $state.raw<DetailEdits>();
  undoLabel = $state<string>();
  redoLabel = $state<string>();

  readonly id = $derived(this.stored?.id);
  /** A junction's follows its recipe as soon as that is saved. */
  readonly drawing = $derived(this.draft?.drawing ?? this.stored?.drawn);

  readonly #histories: Record<string, History<DetailEdits> | undefined> = {};
  #history: History<DetailEdits> | undefined;
  /** The step of undo that is still open, and the drawing before it. */
  #step: { label: string; before?: DetailDraft } | undefined;

  /** That of the runs which describe the draft. Unknown until the draft is saved. */
  get fingerprint(): string | undefined {
    const { stored, draft } = this;
    return stored && draft && sameResults(stored.draft, draft) ? stored.fingerprint : undefined;
  }

  open(detail: OpenDetail | undefined): void {
    const unsaved = detail && detailSaving.unsaved(detail.id);
    this.closeStep();
    this.stored = unsaved?.base ?? detail;
    this.#history = detail && (this.#histories[detail.id] ??= new History(UNDO_RULES));
    this.#show(unsaved?.draft ?? detail?.draft);
    settings.lastDetailId = detail?.id;
  }

  /** Goes on from a newer state of the open detail. `draft` is that with this window's unsaved edits. */
  rebase(stored: OpenDetail, draft = stored.draft): void {
    this.stored = stored;
    if (same(this.draft, draft)) return;
    this.closeStep();
    this.#show(draft);
  }

  /** As a wall's `Edit`. Returns whether anything changed. */
  edit(label: string, mutate: (draft: DetailEdits) => void): boolean {
    const before = this.draft;
    const draft = before && editedCopy(before, mutate);
    if (!before || !draft || same(draft, before)) return false;
    if (this.#step?.label !== label) this.#step = { label, before: before.drawing };
    this.#history?.record(label, before, draft);
    this.#commit(draft);
    return true;
  }

  /** Does nothing to a junction. */
  draw(label: string, mutate: (drawing: DetailDraft) => void): boolean {
    return this.edit(label, ({ drawing }) => drawing && mutate(drawing));
  }

  /** For a drag, or the keys of a number: each starts from the drawing before the first, so that the way leaves no trace. */
  redraw(label: string, mutate: (drawing: DetailDraft) => void): void {
    const start = this.#step?.label === label ? this.#step.before : undefined;
    this.edit(label, (draft) => {
      if (start) draft.drawing = structuredClone(start);
      if (draft.drawing) mutate(draft.drawing);
    });
  }

  rename(name: string): void {
    if (this.draft) this.#commit({ ...this.draft, name });
  }

  /** The next edit starts a new step of undo, whatever its label. */
  closeStep(): void {
    this.#step = undefined;
    this.#history?.closeStep();
  }

  travel(direction: 'undo' | 'redo'): void {
    const label = direction === 'undo' ? this.undoLabel : this.redoLabel;
    if (!this.draft || !label) return;
    this.#step = undefined;
    const target = this.#history?.[direction](this.draft);
    if (target) return this.#commit(target);
    this.#show(this.draft);
    toasts.show(`Cannot ${direction} “${label}”: the detail or its wall has been changed elsewhere since.`);
  }

  #commit(draft: DetailEdits): void {
    this.#show(draft);
    if (this.stored) detailSaving.save(this.stored, draft);
  }

  #show(draft: DetailEdits | undefined): void {
    this.draft = draft;
    this.undoLabel = this.#history?.undoLabel;
    this.redoLabel = this.#history?.redoLabel;
  }
}

export const detailEditor = new DetailEditor();
