import type { Detail } from '../../solver/case/detail/schema.ts';
import type { DetailDraft } from '../state/detail-draft.ts';
import { detailEditor } from '../state/detail-editor.svelte.ts';
import { detailView } from '../state/detail-view.svelte.ts';
import type { DraftProps } from '../state/draft.ts';
import { editAsWall, standIn } from './stand-in.ts';

/** The first, until the user picks one. */
export function selectedSide({ sides }: Detail): string | undefined {
  const names = Object.keys(sides);
  return names.find((name) => name === detailView.side) ?? names.at(0);
}

/** The properties with which a wall's panel edits the open drawing, or one of its sides. */
export function asWall(drawing: DetailDraft, side?: string): DraftProps {
  return {
    draft: standIn(drawing, side),
    edit: (label, mutate) => void detailEditor.draw(label, (next) => editAsWall(next, mutate, side)),
  };
}
