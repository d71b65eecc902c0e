import type { LayerSpec } from '../../solver/case/layer-schema.ts';
import type { Case } from '../../solver/case/schema.ts';
import { startingCase } from '../../solver/case/starting-case.ts';
import { builtinMaterial } from '../../solver/materials/library.ts';

export type Layer = [libraryId: string, thickness: number, more?: Partial<LayerSpec>];

/** Three years from 1 October, with no word on settling, as release 1.0.0 wrote a new wall. */
export function libraryWall(layers: Layer[], outside: Case['outside'], more: Partial<Case> = {}): Case {
  const ids = layers.flatMap(([id, , keys]) => (keys?.studs ? [id, keys.studs.material] : id));
  const wall = startingCase({
    materials: Object.fromEntries(ids.map((id) => [id, builtinMaterial(id).material])),
    layers: layers.map(([material, thickness, keys]) => ({ material, thickness, ...keys })),
    outside,
    inside: { model: 'en15026-normal' },
  });
  delete wall.untilSettled;
  return { ...wall, ...more };
}

/** Wool between joists, sealed by roofing above and a barrier below. With `leak`, room air reaches the deck. */
export function tightFlatRoof(weather: string, leak: boolean, more: Partial<Case> = {}): Case {
  return libraryWall(
    [
      ['pvc-roofing-membrane', 0.0015],
      ['osb-650', 0.018, leak ? { sources: [{ kind: 'air-leak', depth: 0.018 }] } : {}],
      ['glass-wool-batt-22', 0.24, { studs: { material: 'spruce-across-the-grain', fraction: 0.1 } }],
      ['barrier-sd-100-m', 0.0002],
      ['plasterboard-700', 0.0125],
    ],
    { weather, inclination: 2, solarAbsorptance: 0.6 },
    more,
  );
}
