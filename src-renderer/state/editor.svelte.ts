import { clamp } from '../../solver/core/statistics.ts';
import type { Wall } from '../../src-main/store/records.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { sameContent, samePhysics, withName, type WallDraft } from './draft.ts';
import { editedCopy } from './edited-copy.ts';
import { History, type StateRules } from './history.ts';
import { layerOrigins } from './layer-origins.ts';
import { mergeDrafts } from './merge-drafts.ts';
import { saving } from './saving.svelte.ts';
import { same } from './three-way.ts';

export type ChangedBy = 'this-window' | 'another-window';
export type InspectorTab = 'layer' | 'outside' | 'inside' | 'simulation';

interface Snapshot {
  draft: WallDraft;
  layer: number;
}

const UNDO_RULES: StateRules<Snapshot> = {
  same: (a, b) => sameContent(a.draft, b.draft),
  replay(from, to, { draft: current }) {
    // Names lie outside undo, since a wall can be renamed while it is closed.
    const { name } = current.case;
    const draft = mergeDrafts(withName(from.draft, name), withName(to.draft, name), current);
    // If nothing is left to do, another window has set this value since.
    return draft && !same(draft, current) ? { draft, layer: followLayer(to.layer, to.draft, draft) } : undefined;
  },
};

/** Where a layer has gone among layers that were added, removed or moved. */
function followLayer(layer: number, before: WallDraft, after: WallDraft): number {
  const found = layerOrigins(before.case, after.case).indexOf(layer);
  return found < 0 ? layer : found;
}

/** The open wall. */
class Editor {
  /** The stored wall that the draft builds on. */
  stored = $state.raw<Wall>();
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
  onchange: ((by: ChangedBy) => void) | undefined;

  /** By wall id, so that looking at another wall loses no undo. */
  readonly #histories: Record<string, History<Snapshot> | undefined> = {};
  #history: History<Snapshot> | undefined;

  /** That of the runs which describe the draft. Unknown until the draft is saved. */
  get fingerprint(): string | undefined {
    const { stored, draft } = this;
    return stored && draft && samePhysics(stored.draft, draft) ? stored.fingerprint : undefined;
  }

  open(wall: Wall | undefined): void {
    const unsaved = wall && saving.unsaved(wall.id);
    this.closeStep();
    this.stored = unsaved?.base ?? wall;
    this.wallId = wall?.id;
    this.projectId = wall?.projectId;
    this.#history = wall && (this.#histories[wall.id] ??= new History(UNDO_RULES));
    this.#show(unsaved?.draft ?? wall?.draft);
  }

  /** Goes on from a newer revision of the open wall. `draft` is that revision with this window's unsaved edits. */
  rebase(stored: Wall, draft = stored.draft): void {
    const before = this.draft;
    this.stored = stored;
    if (!before || same(before, draft)) return;
    this.closeStep();
    this.layer = followLayer(this.layer, before, draft);
    this.#show(draft);
    if (!samePhysics(before, draft)) this.onchange?.('another-window');
  }

  /** Goes on in the variant that has taken this window's edits. Their undo goes with them. */
  moveTo(variant: Wall): void {
    if (this.wallId) this.#histories[this.wallId] = undefined;
    this.#histories[variant.id] = this.#history;
    this.open(variant);
  }

  /** See `Edit`. Returns whether anything changed; a refusal by `mutate` is shown. */
  readonly edit = (label: string, mutate: (draft: WallDraft) => void): boolean => {
    const { draft: before, layer } = this;
    if (!before) return false;
    const draft = editedCopy(before, mutate);
    if (!draft || same(draft, before)) return false;
    this.#history?.record(label, { draft: before, layer }, { draft, layer });
    this.#commit(draft);
    return true;
  };

  rename(name: string): void {
    if (this.draft) this.#commit(withName(this.draft, name));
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
    const label = direction === 'undo' ? this.undoLabel : this.redoLabel;
    if (!draft || !label) return;
    const target = this.#history?.[direction]({ draft, layer });
    if (target) {
      this.layer = target.layer;
      this.#commit(target.draft);
    } else {
      this.#show(draft);
      toasts.show(`Cannot ${direction} “${label}”: another window has changed that part of the wall since.`);
    }
  }

  #commit(draft: WallDraft): void {
    const before = this.draft;
    this.#show(draft);
    // The preview goes first: the user is waiting for it, and not for the disk.
    if (before && !samePhysics(before, draft)) this.onchange?.('this-window');
    if (this.stored) saving.save(this.stored, draft);
  }

  #show(draft: WallDraft | undefined): void {
    this.draft = draft;
    this.layer = this.#nearestLayer(this.layer);
    this.undoLabel = this.#history?.undoLabel;
    this.redoLabel = this.#history?.redoLabel;
  }

  #nearestLayer(layer: number): number {
    return clamp(layer, 0, (this.draft?.case.layers.length ?? 1) - 1);
  }
}

export const editor = new Editor();
