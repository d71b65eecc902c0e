import type { Axis, ChartSpec, LineSeries } from '../core/chart-spec.ts';
import { materialLabel } from '../core/text-units.ts';
import { quantityName, type UnitSystem } from '../core/units.ts';
import { rhAtSuction, suctionAt } from '../physics/humid-air.ts';
import type { Material } from '../physics/material.ts';
import { rhGrid } from '../physics/rh-grid.ts';
import { resistanceFactor, usableMaterial } from './check.ts';
import type { MaterialEntry } from './entry.ts';

export const CURVE_VIEWS = [
  { value: 'isotherm', label: 'Isotherm' },
  { value: 'retention', label: 'Retention' },
  { value: 'vapour', label: 'Vapour' },
  { value: 'liquid', label: 'Liquid' },
  { value: 'heat', label: 'Heat' },
] as const;
export type CurveView = (typeof CURVE_VIEWS)[number]['value'];

type Plotted = Pick<MaterialEntry, 'name' | 'material' | 'thickness'>;
type Line = Pick<LineSeries, 'x' | 'y'>;

const RH: Axis = { label: 'Relative humidity', quantity: 'rh', min: 0, max: 1 };
const WATER: Axis = { label: 'Water content', quantity: 'waterContent', min: 0 };
/** Above it the isotherm climbs so steeply that the rest would lie flat on the axis. */
const HYGROSCOPIC_END = 0.95;
const EVEN_RH = Array.from({ length: 101 }, (_, index) => index / 100);
/** Pa: 100 Pa to 1 GPa. */
const SUCTIONS = Array.from({ length: 141 }, (_, index) => 10 ** (2 + index / 20));

function overWater(material: Material, valueAt: (rh: number) => number): Line {
  const grid = [...rhGrid(0.15)];
  return { x: grid.map(material.waterContent), y: grid.map(valueAt).map((value) => (value > 0 ? value : null)) };
}

/** D_w = K · |d suction / dw|, so that materials of either description share one chart. */
function diffusivity({ liquid, waterContent }: Material, rh: number): number {
  if (liquid?.drivenBy !== 'suction') return liquid?.coefficient(rh) ?? 0;
  const suction = suctionAt(rh);
  const drop = waterContent(rhAtSuction(0.95 * suction)) - waterContent(rhAtSuction(1.05 * suction));
  return drop > 0 ? (liquid.coefficient(rh) * 0.1 * suction) / drop : 0;
}

export function curveChart(view: CurveView, entries: readonly Plotted[], units: UnitSystem = 'si'): ChartSpec {
  const materials = entries.map(({ material, thickness }) => usableMaterial(material, thickness));
  const lines = (line: (material: Material, entry: Plotted) => Line | undefined, dashed = false): LineSeries[] =>
    entries.flatMap((entry, index): LineSeries[] => {
      const points = line(materials[index], entry);
      const label = materialLabel(entry.name, units) + (dashed ? ', redistribution' : '');
      return points ? [{ kind: 'line', label, colour: index, dashed, unlisted: dashed, ...points }] : [];
    });
  switch (view) {
    case 'isotherm': {
      const x = EVEN_RH.filter((rh) => rh <= HYGROSCOPIC_END);
      const series = lines(({ waterContent }) => ({ x, y: x.map(waterContent) }));
      return { title: 'Water content up to 95 % RH', x: RH, y: WATER, series };
    }
    case 'retention': {
      const series = lines(({ waterContent }) => ({ x: SUCTIONS, y: SUCTIONS.map(rhAtSuction).map(waterContent) }));
      const x: Axis = { label: 'Suction', quantity: 'suction', scale: 'log' };
      return { title: 'Water content up to saturation', x, y: WATER, series };
    }
    case 'vapour': {
      const asSd = entries.some(({ material }) => material.sd !== undefined);
      const series = lines((material, { thickness }) => ({
        x: EVEN_RH,
        // At saturation itself some materials close altogether, which no axis can show.
        y: EVEN_RH.map((rh) => resistanceFactor(material, Math.min(rh, 0.995)) * (asSd ? thickness : 1)),
      }));
      const quantity = asSd ? 'sd' : 'mu';
      const y: Axis = { label: quantityName(quantity, units, 'short'), quantity, scale: 'log' };
      const title = quantityName(quantity, units) + (asSd ? ' at the usual thickness' : '');
      return { title, x: RH, y, series };
    }
    case 'liquid': {
      const suction = lines((material) => material.liquid && overWater(material, (rh) => diffusivity(material, rh)));
      const after = lines((material) => material.redistribution && overWater(material, material.redistribution), true);
      return {
        title: 'Liquid diffusivity',
        note: after.length > 0 ? 'Solid: suction, while rain wets the wall. Dashed: redistribution.' : undefined,
        x: WATER,
        y: { label: 'Diffusivity', quantity: 'diffusivity', scale: 'log' },
        series: [...suction, ...after],
      };
    }
    case 'heat': {
      const series = lines((material) => overWater(material, material.conductivity));
      // The unit R/in names its axis itself. There, a conductivity of 0 would lie at infinity.
      const y: Axis =
        units === 'si' ? { label: 'λ', quantity: 'conductivity', min: 0 } : { label: '', quantity: 'conductivity' };
      return { title: quantityName('conductivity', units), x: WATER, y, series };
    }
  }
}
