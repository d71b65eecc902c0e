import { lengthOf, type Box, type Spot } from '../../solver/case/detail/geometry.ts';
import {
  addRegion,
  duplicateRegion,
  removeRegion,
  reorderRegion,
  setRegionBox,
  setRegionMaterial,
  shiftedBox,
} from '../../solver/case/detail/region-edits.ts';
import type { Detail, RegionSpec } from '../../solver/case/detail/schema.ts';
import { roundDefault } from '../../solver/core/round-values.ts';
import { detailEditor } from './detail-editor.svelte.ts';
import { detailView } from './detail-view.svelte.ts';
import { picker } from './picker.svelte.ts';
import { settings } from './settings.svelte.ts';
import { same } from './three-way.ts';

/** m, for a new rectangle whose material has no usual thickness. */
const USUAL_WIDTH = 0.1;

const regions = (): RegionSpec[] => detailEditor.draft?.drawing?.detail.regions ?? [];

/** One step of undo. `change` returns the rectangle to select. */
function command(label: string, change: (detail: Detail) => number | undefined): void {
  let selected: number | undefined;
  detailEditor.closeStep();
  if (detailEditor.draw(label, ({ detail }) => (selected = change(detail))))
    [detailView.region, detailView.tab] = [selected, 'shape'];
}

function onSelected(label: string, change: (detail: Detail, index: number) => number | undefined): void {
  const index = detailView.selected;
  if (index !== undefined && regions()[index]) command(label, (detail) => change(detail, index));
}

/** Against the right side of the selected rectangle, or of the last. */
function boxBeside(width = USUAL_WIDTH): Box {
  const { x, y } = regions()[detailView.selected ?? -1] ?? regions().at(-1);
  return { x: [x[1], x[1] + roundDefault(width, 'thickness', settings.units)], y };
}

/** Each acts on the selected rectangle of a free drawing. */
export const regionCommands = {
  add(box?: Box): void {
    if (regions().length === 0) return;
    picker.question = {
      title: 'Choose the material of the new region',
      onpick: (name, material, thickness) =>
        command('Add region', (detail) => addRegion(detail, box ?? boxBeside(thickness), name, material)),
    };
  },
  swap(): void {
    picker.question = {
      title: 'Swap the material of the region',
      onpick: (name, material) =>
        onSelected('Swap material', (detail, index) => (setRegionMaterial(detail, index, name, material), index)),
    };
  },
  duplicate: (): void => onSelected('Duplicate region', (detail, index) => duplicateRegion(detail, index)),
  remove: (): void => onSelected('Delete region', (detail, index) => void removeRegion(detail, index)),

  /** In the order of painting. */
  moveTo(to: number): void {
    if (regions()[to]) onSelected('Change order', (detail, index) => (reorderRegion(detail, index, to), to));
  },

  /** A box without an area is passed over, as a drag meets one on its way. Back in its first box, nothing has changed. */
  place(index: number, box: Box): void {
    if (lengthOf(box, 'x') === 0 || lengthOf(box, 'y') === 0) return;
    detailEditor.redraw(`Move or size region ${index + 1}`, ({ detail }) => {
      const { x, y } = detail.regions[index];
      if (!same({ x, y }, box)) setRegionBox(detail, index, box);
    });
  },

  /** Moves it, or else only its right and upper sides. */
  nudge(shift: Spot, sizes: boolean): void {
    const index = detailView.selected ?? -1;
    const region = regions()[index];
    if (!region) return;
    const moved = shiftedBox(region, shift);
    const box: Box = sizes ? { x: [region.x[0], moved.x[1]], y: [region.y[0], moved.y[1]] } : moved;
    if (lengthOf(box, 'x') > 0 && lengthOf(box, 'y') > 0) regionCommands.place(index, box);
  },
};
