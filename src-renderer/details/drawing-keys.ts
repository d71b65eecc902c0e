import { lengthOf, type Box, type Spot } from '../../solver/case/detail/geometry.ts';
import { shiftedBox } from '../../solver/case/detail/region-edits.ts';
import { INCH } from '../../solver/core/quantities.ts';
import { detailView } from '../state/detail-view.svelte.ts';
import { regionCommands } from '../state/region-commands.ts';
import { settings } from '../state/settings.svelte.ts';
import { scaledView } from './viewport.ts';

/** m. */
const KEY_STEP = { si: 0.005, ip: INCH / 4 };
const ARROWS: Partial<Record<string, Spot>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
export const ZOOM_STEP = 1.5;

/** What a key does on the drawing. `count` is that of the rectangles that may be edited. */
export function actionFor(
  { key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent,
  view: Box,
  count: number,
): (() => unknown) | undefined {
  if (ctrlKey || metaKey) return undefined;
  const [arrow, { selected: region = -1 }] = [ARROWS[key], detailView];
  const isSelected = region >= 0 && region < count;
  if (arrow) {
    const step = isSelected ? KEY_STEP[settings.units] * (shiftKey ? 10 : 1) : lengthOf(view, 'y') / 10;
    const shift: Spot = [arrow[0] * step, arrow[1] * step];
    return () => (isSelected ? regionCommands.nudge(shift, altKey) : (detailView.zoom = shiftedBox(view, shift)));
  }
  if (altKey) return undefined;
  if (['+', '=', '-'].includes(key))
    return () => (detailView.zoom = scaledView(view, key === '-' ? ZOOM_STEP : 1 / ZOOM_STEP));
  if (key === '0') return () => (detailView.zoom = undefined);
  if (key === 'Escape') return () => ([detailView.region, detailView.isDrawing] = [undefined, false]);
  if (key.toLowerCase() === 'r' && count > 0) return () => (detailView.isDrawing = !detailView.isDrawing);
  // Beyond the first and the last, Tab leaves the drawing.
  const next = region + (shiftKey ? -1 : 1);
  if (key === 'Tab' && next >= 0 && next < count) return () => ([detailView.region, detailView.tab] = [next, 'shape']);
  if (!isSelected) return undefined;
  if (key === 'Enter') return regionCommands.swap;
  return key === 'Delete' || key === 'Backspace' ? regionCommands.remove : undefined;
}
