import { categoryOf } from '../materials/category.ts';
import type { MaterialSpec } from '../materials/schema.ts';
import { dropKept } from './kept-edits.ts';
import { setKey } from './key-edits.ts';
import type { Case } from './schema.ts';

const EDITED = ' (edited)';
const EDITED_SOURCE = 'Edited in this wall. Before that: ';

/** A material without the wording of its notes, which a new release of the library may change. */
function figuresText(material: MaterialSpec): string {
  const { estimated = {}, ...figures } = material;
  return JSON.stringify([{ ...figures, notes: undefined }, Object.keys(estimated)]);
}

/** Copies a material into the wall and returns its name there, which is numbered if another material has it. */
export function embedMaterial(wall: Pick<Case, 'materials'>, name: string, material: MaterialSpec): string {
  const figures = figuresText(material);
  const isFree = (key: string): boolean =>
    key !== '__proto__' && (!Object.hasOwn(wall.materials, key) || figuresText(wall.materials[key]) === figures);
  let key = name;
  for (let number = 2; !isFree(key); number++) key = `${name} (${number})`;
  wall.materials[key] = JSON.parse(JSON.stringify(material)) as MaterialSpec;
  return key;
}

export function dropUnusedMaterials(wall: Case): void {
  const used = new Set(wall.layers.flatMap(({ material, studs }) => [material, studs?.material]));
  wall.materials = Object.fromEntries(Object.entries(wall.materials).filter(([name]) => used.has(name)));
}

/** Gives one layer a material, whose name may be that of the one it replaces. */
function replaceMaterial(wall: Case, index: number, name: string, material: MaterialSpec): void {
  const others = { ...wall, layers: wall.layers.with(index, { ...wall.layers[index], material: '' }) };
  dropUnusedMaterials(others);
  wall.layers[index].material = embedMaterial(others, name, material);
  wall.materials = others.materials;
}

/** What made sense only for the old material goes with it: its ventilation, and the water that it starts with. */
export function swapMaterial(wall: Case, index: number, name: string, material: MaterialSpec): void {
  const layer = wall.layers[index];
  if (categoryOf(material) !== 'air') delete layer.airChanges;
  delete layer.initial?.waterContent;
  dropKept(layer);
  replaceMaterial(wall, index, name, material);
}

export function renameMaterial(wall: Case, index: number, name: string): void {
  replaceMaterial(wall, index, name, wall.materials[wall.layers[index].material]);
}

/** A changed value is no longer an estimate, and a sourced material is marked, so that no report credits the source. */
export function changedMaterial(old: MaterialSpec, changes: MaterialSpec): MaterialSpec {
  const material = { ...old };
  for (const key of Object.keys(changes) as (keyof MaterialSpec)[]) setKey(material, key, changes[key]);
  if (material.estimated) {
    const stays = (key: string): boolean => Object.hasOwn(material, key) === Object.hasOwn(old, key);
    const kept = Object.entries(material.estimated).filter(([key]) => stays(key) && !Object.hasOwn(changes, key));
    material.estimated = Object.fromEntries(kept);
  }
  if (material.source !== undefined && !material.source.startsWith(EDITED_SOURCE))
    material.source = EDITED_SOURCE + material.source;
  return material;
}

/** Changes values for this layer alone. */
export function changeMaterial(wall: Case, index: number, changes: MaterialSpec): void {
  const name = wall.layers[index].material;
  const old: MaterialSpec = wall.materials[name] ?? {};
  const material = changedMaterial(old, changes);
  replaceMaterial(wall, index, material.source === old.source ? name : name + EDITED, material);
}
