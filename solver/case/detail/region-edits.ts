// Edits of a detail's rectangles and output points. They change it in place, and its sides follow the outline.
import { InputError } from '../../core/input-error.ts';
import { LIMITS } from '../../core/limits.ts';
import { categoryOf } from '../../materials/category.ts';
import type { MaterialSpec } from '../../materials/schema.ts';
import { clearKeys } from '../key-edits.ts';
import { embedMaterial } from '../material-edits.ts';
import { AXES, EMPTY, lengthOf, paint, regionAt, tidySpan, type Box, type Spot } from './geometry.ts';
import type { Detail, RegionSpec } from './schema.ts';
import { keepingSides } from './side-edits.ts';

const tidyBox = ({ x, y }: Box): Box => ({ x: tidySpan(x), y: tidySpan(y) });

export function shiftedBox({ x, y }: Box, [right, up]: Spot): Box {
  return tidyBox({ x: [x[0] + right, x[1] + right], y: [y[0] + up, y[1] + up] });
}

function checkedBox(given: Box): Box {
  const box = tidyBox(given);
  if (AXES.every((axis) => lengthOf(box, axis) > 0 && Number.isFinite(lengthOf(box, axis)))) return box;
  throw new InputError('A rectangle needs a width and a height.');
}

function dropUnusedMaterials(detail: Detail): void {
  const used = new Set(detail.regions.map(({ material }) => material));
  detail.materials = Object.fromEntries(Object.entries(detail.materials).filter(([name]) => used.has(name)));
}

function insertRegion(detail: Detail, index: number, make: () => RegionSpec): number {
  if (detail.regions.length >= LIMITS.detail.regions)
    throw new InputError(`A detail has at most ${LIMITS.detail.regions} rectangles.`);
  keepingSides(detail, () => detail.regions.splice(index, 0, make()));
  return index;
}

/** On top of the others. The ends of `box` may come in either order. Returns its index. */
export function addRegion(detail: Detail, box: Box, name: string, material: MaterialSpec): number {
  const place = checkedBox(box);
  return insertRegion(detail, detail.regions.length, () => ({
    material: embedMaterial(detail, name, material),
    ...place,
  }));
}

/** Just above the original in the order of painting, and by default against its long side. Returns its index. */
export function duplicateRegion(detail: Detail, index: number, shift?: Spot): number {
  const copy: RegionSpec = JSON.parse(JSON.stringify(detail.regions[index]));
  const [width, height] = AXES.map((axis) => lengthOf(copy, axis));
  const box = shiftedBox(copy, shift ?? (width <= height ? [width, 0] : [0, height]));
  return insertRegion(detail, index + 1, () => ({ ...copy, ...box }));
}

/** Moves or sizes it. While it is dragged, apply each step to a copy of the detail as it was before the drag. */
export function setRegionBox(detail: Detail, index: number, box: Box): void {
  const place = checkedBox(box);
  keepingSides(detail, () => Object.assign(detail.regions[index], place));
}

export function moveRegion(detail: Detail, index: number, shift: Spot): void {
  setRegionBox(detail, index, shiftedBox(detail.regions[index], shift));
}

/** In the order of painting, where later ones cover earlier ones. */
export function reorderRegion({ regions }: Detail, from: number, to: number): void {
  regions.splice(to, 0, ...regions.splice(from, 1));
}

export function removeRegion(detail: Detail, index: number): void {
  if (detail.regions.length === 1)
    throw new InputError('A detail needs at least one rectangle. Swap its material instead.');
  keepingSides(detail, () => detail.regions.splice(index, 1));
  dropUnusedMaterials(detail);
}

/** What made sense only for the old material goes with it. */
export function setRegionMaterial(detail: Detail, index: number, name: string, material: MaterialSpec): void {
  const region = detail.regions[index];
  if (categoryOf(material) !== 'air') clearKeys(region, 'airChanges');
  if (!material.airLayer) clearKeys(region, 'inclination');
  delete region.initial?.waterContent;
  region.material = '';
  dropUnusedMaterials(detail);
  region.material = embedMaterial(detail, name, material);
}

/** The first one takes the place of the default points, one in each region. */
export function addOutputPoint(detail: Detail, spot: Spot): void {
  const { points = [] } = detail.output ?? {};
  if (points.length >= LIMITS.detail.points)
    throw new InputError(`A detail has at most ${LIMITS.detail.points} points.`);
  if (regionAt(paint(detail), spot) === EMPTY) throw new InputError('That point lies outside the detail.');
  detail.output = { ...detail.output, points: [...points, [...spot]] };
}

export function removeOutputPoint({ output }: Detail, index: number): void {
  output?.points?.splice(index, 1);
  if (output?.points?.length === 0) clearKeys(output, 'points');
}
