import type { Case } from '../../solver/case/schema.ts';

/** A wall as it is edited: its case, and the attachment that each of the case's file names stands for. */
export interface WallDraft {
  case: Case;
  files: Record<string, string>;
}

/**
 * Changes the open wall: `mutate` gets a copy to alter. The change is saved, previewed and can be undone under its
 * label, such as "Change azimuth". Quick changes under one label make one step.
 */
export type Edit = (label: string, mutate: (draft: WallDraft) => void) => void;

export interface DraftProps {
  draft: WallDraft;
  edit: Edit;
}
