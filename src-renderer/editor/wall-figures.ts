import type { Case } from '../../solver/case/schema.ts';
import { designWall, type DesignLayer } from '../../solver/case/steady/design-wall.ts';
import { uValue, type UValue } from '../../solver/case/steady/u-value.ts';
import { InputError, unlessRefused } from '../../solver/core/input-error.ts';

/** A figure is absent where the materials don't give what it needs. */
export interface WallFigures {
  /** m. */
  thickness: number;
  uValue?: UValue;
  /** Of all layers, m. */
  sd?: number;
  /** Dry, with studs, kg/m². */
  mass?: number;
}

export function wallFigures(wall: Case): WallFigures {
  const thickness = wall.layers.reduce((sum, layer) => sum + layer.thickness, 0);
  try {
    const { layers } = designWall(wall);
    let [sd, mass] = [0, 0];
    for (const { studs, curves, ...layer } of layers) {
      const density = studs
        ? curves.density + studs.fraction * (studs.curves.density - curves.density)
        : curves.density;
      sd += layer.sd;
      mass += density * layer.thickness;
    }
    const weighed = wall.isothermal === undefined || layers.every(({ density }) => density !== undefined);
    return { thickness, uValue: uValue(wall) ?? undefined, sd, mass: weighed ? mass : undefined };
  } catch (error) {
    // The preview meets the same fault, and reports it.
    if (error instanceof InputError) return { thickness };
    throw error;
  }
}

/** Undefined if its material has a fault, which the preview meets too, and reports. */
export function designLayer(wall: Case, index: number): DesignLayer | undefined {
  return unlessRefused(() => designWall({ ...wall, layers: [wall.layers[index]] }).layers[0]);
}
