import type { Wall } from '../../src-main/store/records.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { contentOf, physicsOf, type WallDraft } from './draft.ts';
import { History } from './history.ts';
import { saving } from './saving.svelte.ts';

export type InspectorTab = 'layer' | 'outside' | 'inside' | 'simulation';

interface Snapshot {
  draft: WallDraft;
  layer: number;
}

const sameContent = (a: Snapshot, b: Snapshot): boolean => contentOf(a.draft) === contentOf(b.draft);

/** The open wall. */
class Editor {
  wallId = $state<string>();
  projectId = $state<string>();
  /** Plain data that is replaced, never altered: change it through `edit`. */
  draft = $state.raw<WallDraft>();
  /** The selected layer, counted from 0. */
  layer = $state(0);
  tab = $state<InspectorTab>('layer');
  undoLabel = $state<string>();
  redoLabel = $state<string>();
  /** Told of each change that bears on the results. */
  onchange: (() => void) | undefined;

  /** By wall id, so that looking at another wall loses no undo. */
  readonly #histories: Record<string, History<Snapshot>> = {};
  #history: History<Snapshot> | undefined;

  open(wall: Wall | undefined): void {
    this.closeStep();
    this.wallId = wall?.id;
    this.projectId = wall?.projectId;
    this.#history = wall && (this.#histories[wall.id] ??= new History(sameContent));
    this.#show(wall && (saving.unsaved.get(wall.id) ?? wall.draft));
  }

  /** See `Edit`. Returns whether anything changed; a refusal by `mutate` is shown. */
  readonly edit = (label: string, mutate: (draft: WallDraft) => void): boolean => {
    const { draft: before, layer } = this;
    if (!before) return false;
    const copy = structuredClone(before);
    try {
      mutate(copy);
    } catch (error) {
      toasts.error(error);
      return false;
    }
    // Through JSON, as it will be stored: this drops cleared keys and any reactive proxy.
    const draft = JSON.parse(JSON.stringify(copy)) as WallDraft;
    if (JSON.stringify(draft) === JSON.stringify(before)) return false;
    this.#history?.record(label, { draft: before, layer }, { draft, layer });
    this.#commit(draft);
    return true;
  };

  /** Names lie outside undo, since a wall can be renamed while it is closed. */
  rename(name: string): void {
    if (this.draft) this.#commit({ ...this.draft, case: { ...this.draft.case, name } });
  }

  select(layer: number): void {
    this.layer = this.#nearestLayer(layer);
    this.tab = 'layer';
  }

  /** The next edit starts a new step of undo, whatever its label. */
  closeStep(): void {
    this.#history?.closeStep();
  }

  travel(direction: 'undo' | 'redo'): void {
    const { draft, layer } = this;
    const target = draft && this.#history?.[direction]({ draft, layer });
    if (!target) return;
    this.layer = target.layer;
    this.#commit({ ...target.draft, case: { ...target.draft.case, name: draft.case.name } });
  }

  #commit(draft: WallDraft): void {
    const before = this.draft;
    this.#show(draft);
    // The preview goes first: the user is waiting for it, and not for the disk.
    if (before && physicsOf(before) !== physicsOf(draft)) this.onchange?.();
    if (this.wallId) saving.save(this.wallId, draft);
  }

  #show(draft: WallDraft | undefined): void {
    this.draft = draft;
    this.layer = this.#nearestLayer(this.layer);
    this.undoLabel = this.#history?.undoLabel;
    this.redoLabel = this.#history?.redoLabel;
  }

  #nearestLayer(layer: number): number {
    return Math.max(0, Math.min(layer, (this.draft?.case.layers.length ?? 1) - 1));
  }
}

export const editor = new Editor();
