import type { Case } from '../../case/schema.ts';
import { INSIDE_RESISTANCE } from '../../case/steady/air-spaces.ts';
import type { DesignWall } from '../../case/steady/design-wall.ts';
import { SECONDS_PER_HOUR } from '../../core/constants.ts';
import { indexOfHighest } from '../../core/statistics.ts';
import { findingFor, type Finding } from '../../criteria/finding.ts';
import type { Limits } from '../../criteria/limits.ts';
import type { Located } from '../verdict.ts';
import { glaserNodes, glaserPlace, glaserProfile, type GlaserNode, type GlaserProfile } from './glaser.ts';
import type { MonthClimate } from './monthly-climate.ts';

export interface GlaserMonth {
  /** 0 is January. */
  month: number;
  /** As the month begins. */
  profile: GlaserProfile;
  /** Condensate in the wall as it ends, kg/m². */
  stored: number;
}

/** ISO 13788's balance over twelve months, in the order computed: from the first month that condenses. */
export interface GlaserMonthly {
  nodes: GlaserNode[];
  months: GlaserMonth[];
  /** The node that holds the most water at any month's end. */
  wettestNode: number;
}

/** K by which a roof is taken to be colder than the air, for what it radiates to the sky. */
const ROOF_COOLING = 2;

/** `climate` holds the twelve months from January. */
export function glaserMonthly(wall: Case, design: DesignWall, climate: MonthClimate[]): GlaserMonthly {
  const inside = INSIDE_RESISTANCE[design.heatFlow];
  const cooling = design.heatFlow === 'upward' && design.space === 'outdoors' ? ROOF_COOLING : 0;
  const nodes = glaserNodes(wall, design, () => true);
  const water = nodes.map(() => 0);
  const most = nodes.map(() => 0);
  const profileOf = (month: number): GlaserProfile => {
    const air = climate[month];
    const outside = { ...air.outside, celsius: air.outside.celsius - cooling };
    return glaserProfile(nodes, inside, { outside, inside: air.inside }, (node) => water[node] > 0);
  };

  // A plane that dries during a month no longer shields the others, so the month is split there.
  const pass = (month: number): GlaserMonth => {
    const profile = profileOf(month);
    let { rates } = profile;
    for (let left = climate[month].hours * SECONDS_PER_HOUR; left > 0;) {
      const lasts = rates.map((rate, node) => (rate < 0 && water[node] > 0 ? -water[node] / rate : Infinity));
      const step = Math.min(left, ...lasts);
      for (const node of nodes.keys())
        water[node] = lasts[node] <= step ? 0 : Math.max(0, water[node] + step * rates[node]);
      left -= step;
      if (left > 0) ({ rates } = profileOf(month));
    }
    for (const node of nodes.keys()) most[node] = Math.max(most[node], water[node]);
    return { month, profile, stored: water.reduce((sum, each) => sum + each) };
  };

  const condenses = climate.map((_, month) => profileOf(month).rates.some((rate) => rate > 0));
  const start = Math.max(
    0,
    condenses.findIndex((wet, month) => wet && !condenses.at(month - 1)),
  );
  const months = climate.map((_, count) => pass((start + count) % climate.length));
  return { nodes, months, wettestNode: indexOfHighest(most) };
}

const REASONS = { remains: 'fail', 'runs-down': 'fail', dries: 'pass', none: 'pass' } as const;
export type GlaserMonthlyFinding = Finding<keyof typeof REASONS, 'remaining'>;

export function judgeGlaserMonthly(
  { nodes, months, wettestNode }: GlaserMonthly,
  { layers }: DesignWall,
  { runOff: limit }: Limits,
): Located<GlaserMonthlyFinding> {
  const value = Math.max(...months.map((month) => month.stored));
  if (value === 0) return findingFor(REASONS, 'none', { value, limit });
  const remaining = months[months.length - 1].stored;
  const reason = remaining > 0 ? 'remains' : value > limit ? 'runs-down' : 'dries';
  const place = glaserPlace(nodes[wettestNode], layers);
  return { ...findingFor(REASONS, reason, { value, limit, figures: { remaining } }), place };
}
