// How wet a layer starts, whether its start is a humidity or a water content, a number or a profile.
import { layerFaces } from '../case/faces.ts';
import type { Layer } from '../case/model.ts';
import { layerMaterial, resolveStart } from '../case/resolve-layer.ts';
import type { Case } from '../case/schema.ts';

/** m from the outside face, and kg/m³. */
type WaterProfile = [x: number, water: number][];

/** Of a layer's thickness. A profile may jump at the very faces. */
const SHARES = [0.02, 0.25, 0.5, 0.75, 0.98];

/** `outerFace` [m] is where the layer begins. */
export function startingWater(
  { material, thickness, initial: { moisture } }: Pick<Layer, 'material' | 'thickness' | 'initial'>,
  outerFace: number,
): WaterProfile {
  return SHARES.map((share) => {
    const x = outerFace + share * thickness;
    return [x, moisture.as === 'rh' ? material.waterContent(moisture.at(x)) : moisture.at(x)];
  });
}

/** The same from a case. Undefined for a layer that is kept from an earlier run. */
export function newLayerWater(wall: Case, index: number): WaterProfile | undefined {
  const { thickness, initial: own = {} } = wall.layers[index];
  if (own.kept) return undefined;
  const initial = resolveStart(wall, own, ['layers', index, 'initial']);
  return startingWater({ material: layerMaterial(wall, index), thickness, initial }, layerFaces(wall.layers)[index]);
}
