import type { Case } from '../../../solver/case/schema.ts';
import type { UnitSystem } from '../../../solver/core/units.ts';
import { categoryOf } from '../../../solver/materials/category.ts';
import { curveChart } from '../../../solver/materials/curve-charts.ts';
import { resolveMaterial } from '../../../solver/materials/resolve.ts';
import { materialUses } from './construction.ts';
import type { Block } from './model.ts';
import { sharedBy } from './reported-run.ts';

/** m. A material without a kind is a membrane if it is no thicker. */
const THICKEST_MEMBRANE = 0.002;
/** A retarder is variable if it is so many times as open when damp as when dry. */
const LEAST_OPENING = 2;
/** They play no part in the curve, but a chart needs a whole material, and an isothermal case may lack them. */
const ANY_THERMAL = { density: 1000, heatCapacity: 1000, conductivity: 0.2 };
const [DRY_RH, DAMP_RH] = [0.3, 0.9];

function isVariableRetarder(wall: Case, name: string, thickness: number): boolean {
  const spec = wall.materials[name];
  const category = categoryOf(spec);
  if (category !== 'membrane' && (category !== 'other' || thickness > THICKEST_MEMBRANE)) return false;
  const use = { path: ['materials', name], thickness, isothermal: wall.isothermal !== undefined };
  const { vapourPermeability } = resolveMaterial(spec, use);
  return vapourPermeability(DAMP_RH) > LEAST_OPENING * vapourPermeability(DRY_RH);
}

/** How the walls' variable retarders open with humidity. One figure in a table cannot say that. */
export function retarderBlocks(walls: Case[], units: UnitSystem): Block[] {
  const retarders = sharedBy(
    walls.map((wall) =>
      materialUses(wall)
        .filter(([name, thickness]) => isVariableRetarder(wall, name, thickness))
        .map(([name, thickness]) => ({ name, thickness, material: { ...ANY_THERMAL, ...wall.materials[name] } })),
    ),
  ).map(({ item, letters }) => ({ ...item, name: letters ? `${letters}: ${item.name}` : item.name }));
  if (retarders.length === 0) return [];
  const title = `How the variable vapour ${retarders.length > 1 ? 'retarders open' : 'retarder opens'} with humidity`;
  const note = 'It holds vapour back in dry air, and lets the construction dry when it is damp';
  return [
    { kind: 'chart', spec: { ...curveChart('vapour', retarders, units), title, note }, height: 150, section: 'charts' },
  ];
}
