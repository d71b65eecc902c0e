// What steel studs, a taper, gaps, fixings and rain add to a U-value: ISO 6946's annexes, and BRE Digest 465.
import { clamp, highestBy, sum } from '../../core/statistics.ts';
import { isInsulation } from '../../materials/category.ts';
import { DEFAULT_FIXING_CONDUCTIVITY, DEFAULT_FLANGE, DEFAULT_RAIN_COOLING, type TaperSpec } from '../layer-schema.ts';
import { firstCountedLayer, type DesignLayer, type DesignWall } from './design-wall.ts';
import { resistanceBounds, type Bounds } from './resistance-bounds.ts';
import type { UCorrection } from './u-correction.ts';

/** W/(m² K), by level. */
const AIR_GAP_U = [0, 0.01, 0.04];
/** A fixing loses this share of what a bare rod would conduct. */
const FIXING_SHARE = 0.8;

/** The layers that count, each with its place among all. */
function counted({ layers }: DesignWall): (DesignLayer & { layer: number })[] {
  return layers.map((design, layer) => ({ ...design, layer })).slice(firstCountedLayer(layers));
}

/** p, the weight of the upper bound. Of several frames, the one that lowers it most counts. */
function steelWeight(wall: DesignWall, { upper, lower }: Bounds): { layer: number; weight: number } | undefined {
  const frames = counted(wall).flatMap(({ studs, category, thickness, layer }) => {
    if (studs?.category !== 'metal' || studs.spacing === undefined) return [];
    const flanges = (studs.flange ?? DEFAULT_FLANGE) > DEFAULT_FLANGE ? 0.24 : 0.32;
    const weight = (0.8 * lower) / upper + flanges - 0.12 / studs.spacing - 0.4 * thickness;
    return { layer, weight: isInsulation(category) ? clamp(weight, 0, 1) : 0.5 };
  });
  return highestBy(frames, ({ weight }) => -weight);
}

/** Between the two bounds: halfway, or lower for a steel frame. */
function combinedResistance(wall: DesignWall): number {
  const bounds = resistanceBounds(wall);
  const { weight = 0.5 } = steelWeight(wall, bounds) ?? {};
  return weight * bounds.upper + (1 - weight) * bounds.lower;
}

function steelFrame(wall: DesignWall, bounds: Bounds): UCorrection[] {
  const frame = steelWeight(wall, bounds);
  if (!frame) return [];
  const value = 1 / combinedResistance(wall) - 2 / (bounds.upper + bounds.lower);
  return [{ id: 'steel-frame', layer: frame.layer, value, figures: { weight: frame.weight } }];
}

/** The mean U-value over a wedge that adds from nothing to `wedge` to the `thinnest` resistance. */
function taperedU(shape: TaperSpec['shape'], thinnest: number, wedge: number): number {
  // The formulas lose their digits as the wedge vanishes.
  if (wedge < 1e-5 * thinnest) return 1 / thinnest;
  const logarithm = Math.log1p(wedge / thinnest);
  if (shape === 'thick-apex') return (2 / wedge) * ((1 + thinnest / wedge) * logarithm - 1);
  return shape === 'thin-apex' ? (2 / wedge) * (1 - (logarithm * thinnest) / wedge) : logarithm / wedge;
}

function taper(wall: DesignWall): UCorrection[] {
  return counted(wall).flatMap(({ layer, ...design }): UCorrection[] => {
    if (!design.taper) return [];
    const { thinnest, thickest, shape } = design.taper;
    const perMetre = design.resistance / design.thickness;
    const layers = wall.layers.with(layer, { ...design, resistance: perMetre * thinnest });
    const figures = {
      thinnestResistance: combinedResistance({ ...wall, layers }),
      wedgeResistance: perMetre * (thickest - thinnest),
    };
    const value = taperedU(shape, figures.thinnestResistance, figures.wedgeResistance) - 1 / combinedResistance(wall);
    return [{ id: 'taper', layer, value, figures }];
  });
}

/** Gaps, fixings and rain each bypass some of the resistance, and count with the square of its share. */
function bypasses(wall: DesignWall, totalResistance: number): UCorrection[] {
  const layers = counted(wall);
  const bypass = (about: Omit<UCorrection, 'value'>, bareU: number, ownResistance: number): UCorrection => ({
    ...about,
    value: bareU * (ownResistance / totalResistance) ** 2,
    figures: { ...about.figures, ownResistance, totalResistance },
  });
  const gaps = layers.flatMap(({ layer, airGaps: level, resistance }) =>
    level ? bypass({ id: 'air-gaps', layer, figures: { level } }, AIR_GAP_U[level], resistance) : [],
  );
  const fixings = layers.flatMap(({ layer, fixings, thickness, resistance }) => {
    if (!fixings) return [];
    const { perM2, area, conductivity = DEFAULT_FIXING_CONDUCTIVITY, length = thickness } = fixings;
    const figures = { perArea: perM2, crossSection: area, fixingConductivity: conductivity };
    const bareU = (FIXING_SHARE * conductivity * area * perM2) / thickness;
    return bypass({ id: 'fixings', layer, figures }, bareU, (resistance * length) / thickness);
  });
  const rain = layers.flatMap(({ layer, rainCooling }) => {
    if (!rainCooling) return [];
    const { rain_mm_day: rain = DEFAULT_RAIN_COOLING.rain_mm_day, fx = DEFAULT_RAIN_COOLING.fx } = rainCooling;
    const cooled = layers.filter(
      (above) => above.layer === layer || (above.layer < layer && isInsulation(above.category)),
    );
    const resistance = sum(cooled.map((above) => above.resistance));
    return bypass({ id: 'rain-cooling', layer, figures: { rain, drainageFactor: fx } }, rain * fx, resistance);
  });
  return [...gaps, ...fixings, ...rain];
}

/** Layers outside a well ventilated cavity add nothing. */
export function layerCorrections(wall: DesignWall, bounds: Bounds): UCorrection[] {
  return [...steelFrame(wall, bounds), ...taper(wall), ...bypasses(wall, bounds.bay)];
}
