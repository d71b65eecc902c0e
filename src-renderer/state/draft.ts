import { referencedFiles, withoutMeasurements } from '../../solver/case/input.ts';
import type { WallDraft } from '../../src-main/store/records.ts';
import { same } from './three-way.ts';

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

export function withName(draft: WallDraft, name: string | undefined): WallDraft {
  return { ...draft, case: { ...draft.case, name } };
}

export const titleOf = (draft: WallDraft): string => draft.case.name?.trim() || 'Unnamed wall';

/** Whether two drafts differ in their names at most. */
export function sameContent(a: WallDraft, b: WallDraft): boolean {
  return same(withName(a, b.case.name), b);
}

function physicsOf({ case: stated, files }: WallDraft): unknown {
  const wall = { ...withoutMeasurements(stated), name: undefined, notes: undefined };
  return [wall, Object.fromEntries(referencedFiles(wall).map(({ name }) => [name, files[name]]))];
}

/** Whether two drafts give the same results. */
export function samePhysics(a: WallDraft, b: WallDraft): boolean {
  return same(physicsOf(a), physicsOf(b));
}
