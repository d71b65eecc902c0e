import type { ElementWord } from '../../solver/assess/verdict.ts';
import { elementName } from '../../solver/climate/surface.ts';
import { detailEditor } from './detail-editor.svelte.ts';
import { editor } from './editor.svelte.ts';

/** "wall", "roof", "floor" or "detail": what the open construction is called. */
export function openElement(): ElementWord {
  return detailEditor.id ? 'detail' : elementName(editor.draft?.case.outside ?? {});
}
