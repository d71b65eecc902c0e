import type { Side } from '../../case/model.ts';
import type { Case } from '../../case/schema.ts';
import { OUTSIDE_RESISTANCE, SHELTERED_INSIDE_RESISTANCE } from '../../case/steady/air-spaces.ts';
import { firstCountedLayer, type DesignLayer, type DesignWall } from '../../case/steady/design-wall.ts';
import { SECONDS_PER_HOUR } from '../../core/constants.ts';
import { indexOfHighest } from '../../core/statistics.ts';
import { findingFor, type Finding } from '../../criteria/finding.ts';
import { GLASER_WINTER, limitsOf, type Limits } from '../../criteria/limits.ts';
import { isWood, shedsWater } from '../../materials/category.ts';
import { saturationPressure, type Air } from '../../physics/humid-air.ts';
import type { Located } from '../verdict.ts';
import {
  GLASER_PERMEABILITY,
  glaserNodes,
  glaserPlace,
  glaserProfile,
  type GlaserNode,
  type GlaserProfile,
} from './glaser.ts';

/** DIN 4108-3's balance of a fixed winter against a fixed summer. Water is in kg/m². */
export interface GlaserPeriod {
  condensed: number;
  /** What the summer could dry; 0 where nothing condenses. */
  evaporable: number;
  nodes: GlaserNode[];
  winter: GlaserProfile;
}

const SECONDS_PER_DAY = 24 * SECONDS_PER_HOUR;
const SUMMER_DAYS = 90;
/** Pa, as the standard rounds them. */
const WINTER_PRESSURES = { outside: 321, inside: 1168 };
/** Pa: in the air on both sides, and at a wet plane. */
const SUMMER = { air: 1200, wall: 1700, roof: 2000 };
/** K. The standard joins the faces of a layer by a straight line, which misses too much across a larger drop. */
const LARGEST_DROP = 10;

interface Plane {
  sd: number;
  water: number;
}

/** Whether the case has a winter of its own in place of the standard's. */
export function hasOwnWinter(limits: Limits): boolean {
  return Object.entries(GLASER_WINTER).some(([key, standard]) => limits[key as keyof Limits] !== standard);
}

function winterAir(limits: Limits): Record<Side, Air> {
  const air = (side: Side, celsius: number, rh: number): Air => ({
    celsius,
    pressure: hasOwnWinter(limits) ? rh * saturationPressure(celsius) : WINTER_PRESSURES[side],
  });
  return {
    outside: air('outside', limits.glaserOutsideTemperature, limits.glaserOutsideRh),
    inside: air('inside', limits.glaserInsideTemperature, limits.glaserInsideRh),
  };
}

/** Wet nodes within a layer form one zone with their neighbours, which dries from its middle. */
function wetPlanes(nodes: GlaserNode[], rates: number[], seconds: number): Plane[] {
  const zones: { from: number; to: number; water: number }[] = [];
  const within = (node: number): boolean => nodes[node].outer === nodes[node].inner;
  rates.forEach((rate, node) => {
    if (rate <= 0) return;
    const zone = zones.at(-1);
    const water = rate * seconds;
    if (zone?.to === node - 1 && (within(node) || within(zone.to)))
      Object.assign(zone, { to: node, water: zone.water + water });
    else zones.push({ from: node, to: node, water });
  });
  return zones.map(({ from, to, water }) => ({ sd: (nodes[from].sd + nodes[to].sd) / 2, water }));
}

/** The outermost and the innermost plane each dry to their own side. The last one left dries both ways. */
function evaporable(planes: Plane[], totalSd: number, drive: number, seconds: number): number {
  if (planes.length === 0) return 0;
  const last = planes.length - 1;
  const rates = planes.map(
    ({ sd }, plane) => (plane === 0 ? drive / sd : 0) + (plane === last ? drive / (totalSd - sd) : 0),
  );
  const lasts = planes.map(({ water }, plane) => water / rates[plane]);
  const step = last === 0 ? seconds : Math.min(seconds, ...lasts);
  const dried = step * rates.reduce((sum, rate) => sum + rate);
  if (step === seconds) return dried;
  const left = planes.flatMap(({ sd, water }, plane) =>
    lasts[plane] > step ? [{ sd, water: water - step * rates[plane] }] : [],
  );
  return dried + evaporable(left.length > 0 ? left : [{ sd: planes[0].sd, water: 0 }], totalSd, drive, seconds - step);
}

export function glaserPeriod(wall: Case, design: DesignWall): GlaserPeriod {
  const { layers, heatFlow } = design;
  const limits = limitsOf(wall.criteria);
  const air = winterAir(limits);
  const inside = SHELTERED_INSIDE_RESISTANCE;
  const total = layers
    .slice(firstCountedLayer(layers))
    .reduce((sum, layer) => sum + layer.resistance, inside + OUTSIDE_RESISTANCE);
  const drop = Math.abs(air.inside.celsius - air.outside.celsius) / total;
  const nodes = glaserNodes(wall, design, (layer) => drop * layer.resistance > LARGEST_DROP);
  const winter = glaserProfile(nodes, inside, air);
  const planes = wetPlanes(nodes, winter.rates, limits.glaserWinterDays * SECONDS_PER_DAY);
  const drive = GLASER_PERMEABILITY * ((heatFlow === 'upward' ? SUMMER.roof : SUMMER.wall) - SUMMER.air);
  return {
    condensed: planes.reduce((sum, plane) => sum + plane.water, 0),
    evaporable: evaporable(planes, nodes[nodes.length - 1].sd, drive, SUMMER_DAYS * SECONDS_PER_DAY),
    nodes,
    winter,
  };
}

const REASONS = {
  remains: 'fail',
  'too-much': 'fail',
  'little-reserve': 'watch',
  dries: 'pass',
  none: 'pass',
} as const;
export type GlaserPeriodFinding = Finding<keyof typeof REASONS, 'evaporable' | 'reserve'>;

/** kg/m². */
const MOST = { anywhere: 1, nonAbsorbent: 0.5 };
/** kg/m² that timber construction should be able to dry beyond its condensate. */
export const DRYING_RESERVE = { roof: 0.25, wall: 0.1 };
/** 0.5 kg/(m² √h), in kg/(m² √s). */
const ABSORBENT = 0.5 / 60;

function absorbs({ absorptionCoefficient, category, curves }: DesignLayer): boolean {
  if (absorptionCoefficient !== undefined) return absorptionCoefficient >= ABSORBENT;
  return curves.liquid !== undefined && !shedsWater(category) && !isWood(category) && category !== 'concrete';
}

/** The condensate that a layer may have at its faces or within it. */
function allowedAt(layer: DesignLayer): number {
  const amount = absorbs(layer) ? MOST.anywhere : MOST.nonAbsorbent;
  if (!isWood(layer.category) || layer.density === undefined) return amount;
  return Math.min(amount, (layer.category === 'timber' ? 0.05 : 0.03) * layer.density * layer.thickness);
}

export function judgeGlaserPeriod(
  period: GlaserPeriod,
  { layers, heatFlow }: DesignWall,
  limits: Limits,
): Located<GlaserPeriodFinding> {
  const { condensed: value, evaporable, nodes, winter } = period;
  if (value === 0) return findingFor(REASONS, 'none', { value, limit: MOST.anywhere });

  // Each layer's own limit is scaled up to the whole, so that one value and one limit tell the result.
  const shares = layers.map((layer, index) => {
    const own = nodes.reduce(
      (sum, { outer, inner }, node) => sum + (outer === index || inner === index ? winter.rates[node] : 0),
      0,
    );
    return (own * limits.glaserWinterDays * SECONDS_PER_DAY) / allowedAt(layer);
  });
  const allowed = Math.min(MOST.anywhere, value / Math.max(...shares));
  const timber = layers
    .slice(firstCountedLayer(layers))
    .some(({ category, studs }) => isWood(studs?.category ?? category));
  const reserve = timber ? (limits.dryingReserve ?? DRYING_RESERVE[heatFlow === 'upward' ? 'roof' : 'wall']) : 0;
  const place = glaserPlace(nodes[indexOfHighest(winter.rates)], layers);
  const reason = (): GlaserPeriodFinding['reason'] => {
    if (value > evaporable) return 'remains';
    if (value > allowed) return 'too-much';
    return evaporable - value < reserve ? 'little-reserve' : 'dries';
  };
  const figures = { evaporable, ...(timber && { reserve }) };
  return { ...findingFor(REASONS, reason(), { value, limit: Math.min(evaporable, allowed), figures }), place };
}
