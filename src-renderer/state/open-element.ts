import { elementName, type ElementName } from '../../solver/climate/surface.ts';
import { editor } from './editor.svelte.ts';

/** "wall", "roof" or "floor": what the open construction is called. */
export function openElement(): ElementName {
  return elementName(editor.draft?.case.outside ?? {});
}
