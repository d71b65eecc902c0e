// What the readers of energy models share: layers that are only a resistance, tables of moisture, and constructions.
import { significant } from '../../../solver/core/statistics.ts';
import type { CurveSpec } from '../../../solver/core/value-schema.ts';
import type { MaterialFigures } from '../../../solver/materials/figures.ts';
import { KINDS } from '../../../solver/materials/kinds.ts';
import { sortedByX, type Point } from '../../../solver/materials/points.ts';
import type { FoundConstruction } from './imported.ts';

/** A layer that has only a resistance is given the conductivity [W/(m K)] and density [kg/m³] of light insulation. */
const NO_MASS = { conductivity: 0.04, density: 20 };

export type MoistureTables = Partial<
  Record<'isotherm' | 'suction' | 'redistribution' | 'diffusion' | 'thermal', Point[]>
>;

function curveOf(of: 'rh' | 'w', points: Point[] | undefined): CurveSpec | undefined {
  return points && (points.length === 1 ? points[0][1] : { of, points: sortedByX(points) });
}

function liquidOf({ suction, redistribution, isotherm = [] }: MoistureTables): MaterialFigures {
  if (!suction) return {};
  if (suction.every(([, diffusivity]) => diffusivity === 0)) return { absorptionCoefficient: 0 };
  const wettest = suction.reduce((most, [water]) => Math.max(most, water), 0);
  const differs = JSON.stringify(redistribution) !== JSON.stringify(suction);
  return {
    liquidDiffusivity: curveOf('w', suction),
    redistributionDiffusivity: differs ? curveOf('w', redistribution) : undefined,
    // These tables end at free saturation by custom, which the isotherms seldom reach.
    ...(isotherm.every(([rh, water]) => rh < 1 && water < wettest) &&
      wettest > 0 && {
        freeSaturation: wettest,
        estimated: { waterContent: 'Free saturation is taken from the end of the suction table.' },
      }),
  };
}

/** The curves of a material with the `dry` conductivity and these tables. */
export function curvesOf(dry: number | undefined, tables: MoistureTables, warnings: string[]): MaterialFigures {
  const { isotherm, diffusion, thermal } = tables;
  const ratio = dry && thermal ? thermal[0][1] / dry : 1;
  // So far off, the table was copied from another material.
  const isForeign = ratio < 1 / 3 || ratio > 3;
  if (thermal && Math.abs(ratio - 1) > 0.05) {
    warnings.push(
      `Its conductivity is ${dry} W/(m K), but its moisture table starts at ${thermal[0][1]}. The table is ${isForeign ? 'left out' : 'used'}.`,
    );
  }
  return {
    conductivity: curveOf('w', isForeign ? undefined : thermal) ?? dry,
    fixedConductivity: true,
    waterContent: isotherm && { of: 'rh', points: isotherm },
    vapourResistance: curveOf('rh', diffusion),
    ...liquidOf(tables),
  };
}

/** An air gap with this resistance, m² K/W. */
export function airGap(resistance: number, warnings: string[]): MaterialFigures {
  const { thickness } = KINDS.air;
  warnings.push(`The file gives only its thermal resistance. Its thickness is assumed to be ${1000 * thickness} mm.`);
  return { category: 'air', airLayer: {}, thickness, conductivity: significant(thickness / resistance) };
}

/** A layer without mass that has this resistance, m² K/W. */
export function massless(resistance: number, warnings: string[]): MaterialFigures {
  const thickness = significant(resistance * NO_MASS.conductivity);
  const rule = 'Assumed: the file gives only a thermal resistance.';
  warnings.push(
    `The file gives only its thermal resistance. Its thickness is assumed to be ${significant(1000 * thickness)} mm.`,
  );
  return { ...NO_MASS, thickness, fixedConductivity: true, estimated: { conductivity: rule, density: rule } };
}

/** Whether a layer's name says that it is air, and not a barrier against it. */
export function namesAir(name: string): boolean {
  return (
    /(?<![a-z])air(?![a-z])|air.?(gap|space)|cavity/i.test(name) && !/barrier|insul|retarder|fill|film/i.test(name)
  );
}

/** What a construction is, by its surface's type and boundary, or by its own name. */
export function useOf(text: string): FoundConstruction['use'] {
  if (/roof/i.test(text)) return 'roof';
  if (/wall/i.test(text) || !/floor|slab|ceiling/i.test(text)) return 'wall';
  if (!/floor|slab/i.test(text)) return /outdoors/i.test(text) ? 'roof' : 'ceiling';
  if (/outdoors|exposed|raised|exterior/i.test(text)) return 'exposed floor';
  return /inter(ior|nal|mediate)|\b(surface|zone|space|adiabatic)$/i.test(text) ? 'inner floor' : 'ground floor';
}

/** Returns a function that numbers a name if it has been given before. */
export function distinctNames(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  };
}
