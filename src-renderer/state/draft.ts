import type { WallDraft } from '../../src-main/store/records.ts';

export type { WallDraft };

/**
 * Changes the open wall: `mutate` gets a copy to alter. The change is saved, previewed and can be undone under its
 * label, such as "Change azimuth". Changes under one label make one step until the user turns to something else.
 */
export type Edit = (label: string, mutate: (draft: WallDraft) => void) => void;

export interface DraftProps {
  draft: WallDraft;
  edit: Edit;
}

/** Text that is equal for two drafts unless they differ in more than their names. */
export function contentOf(draft: WallDraft): string {
  return JSON.stringify([{ ...draft.case, name: undefined }, draft.files]);
}

/** Text that is equal for two drafts that give the same results. */
export function physicsOf(draft: WallDraft): string {
  return contentOf({ ...draft, case: { ...draft.case, notes: undefined } });
}
