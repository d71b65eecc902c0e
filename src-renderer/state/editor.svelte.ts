import type { Edit, WallDraft } from './draft.ts';

export type InspectorTab = 'layer' | 'outside' | 'inside' | 'simulation';

/** The open wall. */
class Editor {
  wallId = $state<string>();
  projectId = $state<string>();
  /** Plain data that is replaced, never altered: change it through `edit`. */
  draft = $state.raw<WallDraft>();
  /** The selected layer, counted from 0. */
  layer = $state(0);
  tab = $state<InspectorTab>('layer');

  readonly edit: Edit = (_label, mutate) => {
    if (!this.draft) return;
    const next = structuredClone(this.draft);
    mutate(next);
    this.draft = $state.snapshot(next) as WallDraft;
  };
}

export const editor = new Editor();
