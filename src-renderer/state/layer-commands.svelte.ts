import { setBuiltInMoisture } from '../../solver/case/built-in-moisture.ts';
import {
  duplicateLayer,
  insertLayer,
  moveLayer,
  removeLayer,
  setThickness,
  swapLayer,
} from '../../solver/case/layer-edits.ts';
import { dropUnusedMaterials, embedMaterial } from '../../solver/case/material-edits.ts';
import { followingColour } from '../../solver/case/outer-colour.ts';
import { drainIfBallast } from '../../solver/case/roof-covering.ts';
import type { Case } from '../../solver/case/schema.ts';
import {
  COMMON_STUDS,
  framingName,
  sizedStuds,
  STEEL_GAUGE,
  STUD_TIMBER,
  type CommonStuds,
} from '../../solver/case/studs.ts';
import { roundDefault } from '../../solver/core/round-values.ts';
import { categoryOf } from '../../solver/materials/category.ts';
import { KINDS } from '../../solver/materials/kinds.ts';
import type { MaterialSpec } from '../../solver/materials/schema.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { editor } from './editor.svelte.ts';
import { picker, type MaterialQuestion } from './picker.svelte.ts';
import { settings } from './settings.svelte.ts';
import { snapThickness } from './snap.ts';

/** m: a retarder of usual tightness, to be overwritten from the datasheet. */
const USUAL_SD = 10;

/** One step of undo that leaves a layer selected. */
function command(label: string, select: number, change: (wall: Case) => void): void {
  editor.closeStep();
  let colour: number | undefined;
  if (!editor.edit(label, ({ case: wall }) => (colour = followingColour(wall, () => change(wall))))) return;
  editor.select(select);
  if (colour)
    toasts.show(`The solar absorptance is now ${colour}, to suit the outer layer. You can change it under Outside.`);
}

/** m: the product's own thickness, or else that of its kind, as it is sold in the user's units. */
function newThickness(material: MaterialSpec, own = KINDS[categoryOf(material)].thickness): number {
  return roundDefault(own, 'thickness', settings.units);
}

const framing = (): string => `${framingName(editor.draft?.case.outside ?? {})}s`;

function add(name: string, material: MaterialSpec, thickness?: number, index = editor.layer + 1): void {
  command('Add layer', index, (wall) => {
    insertLayer(wall, index, {
      material: embedMaterial(wall, name, material),
      thickness: newThickness(material, thickness),
    });
    setBuiltInMoisture(wall.layers[index], material);
    drainIfBallast(wall, index);
  });
}

/** Each acts on the selected layer. New layers go on its inner side. */
export const layerCommands = {
  add(index?: number): void {
    picker.question = {
      title: 'Add a layer',
      onpick: (name, material, thickness) => add(name, material, thickness, index),
    };
  },
  addAir: (): void => add('Air layer', { category: 'air', airLayer: {} }),
  addMembrane: (): void => add('Membrane', { category: 'membrane', sd: roundDefault(USUAL_SD, 'sd', settings.units) }),
  duplicate: (): void => command('Duplicate layer', editor.layer + 1, (wall) => duplicateLayer(wall, editor.layer)),
  remove: (): void => command('Delete layer', editor.layer, (wall) => removeLayer(wall, editor.layer)),

  moveTo(index: number): void {
    if (editor.draft?.case.layers[index]) command('Move layer', index, (wall) => moveLayer(wall, editor.layer, index));
  },

  swap(): void {
    const index = editor.layer;
    const onpick: MaterialQuestion['onpick'] = (name, material, thickness) =>
      command('Swap material', index, (wall) => {
        const former = wall.materials[wall.layers[index].material];
        swapLayer(wall, index, name, material, newThickness(material, thickness));
        setBuiltInMoisture(wall.layers[index], material, former);
        drainIfBallast(wall, index);
      });
    picker.question = { title: `Swap the material of layer ${index + 1}`, onpick };
  },

  async addStuds(): Promise<void> {
    const { layer: index, wallId } = editor;
    const { name, material } = (await import('../../solver/materials/library.ts')).builtinMaterial(STUD_TIMBER);
    if (editor.wallId !== wallId) return;
    command(`Add ${framing()}`, index, (wall) => {
      wall.layers[index].studs = sizedStuds(embedMaterial(wall, name, material), COMMON_STUDS[settings.units][0]);
    });
  },

  /** The layer becomes as thick as they are deep. */
  sizeStuds(size: CommonStuds): void {
    const index = editor.layer;
    command(`Change ${framing()}`, index, (wall) => {
      const layer = wall.layers[index];
      layer.studs &&= sizedStuds(layer.studs.material, size);
      setThickness(wall, index, size.depth);
    });
  },

  swapStuds(): void {
    const index = editor.layer;
    const onpick: MaterialQuestion['onpick'] = (name, material) =>
      command(`Change ${framing()}`, index, (wall) => {
        const layer = wall.layers[index];
        if (!layer.studs) return;
        const [wasSteel, isSteel] = [wall.materials[layer.studs.material], material].map(
          (each) => categoryOf(each) === 'metal',
        );
        const embedded = embedMaterial(wall, name, material);
        // A timber's width is no gauge of steel, nor the other way round.
        const [usual] = COMMON_STUDS[settings.units];
        const size = {
          width: isSteel ? STEEL_GAUGE[settings.units] : usual.width,
          spacing: layer.studs.spacing ?? usual.spacing,
        };
        layer.studs = wasSteel === isSteel ? { ...layer.studs, material: embedded } : sizedStuds(embedded, size);
        dropUnusedMaterials(wall);
      });
    picker.question = { title: `Choose the material of the ${framing()}`, onpick };
  },

  resize(index: number, thickness: number): void {
    editor.edit(`Change thickness of layer ${index + 1}`, (draft) => setThickness(draft.case, index, thickness));
  },

  nudge(steps: number): void {
    const layer = editor.draft?.case.layers[editor.layer];
    if (!layer) return;
    const thickness = snapThickness(layer.thickness, settings.units, steps);
    if (Math.sign(thickness - layer.thickness) === Math.sign(steps)) layerCommands.resize(editor.layer, thickness);
  },
};
