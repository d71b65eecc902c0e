import type { MouldClass } from '../materials/schema.ts';
import type { Hourly } from './finding.ts';

export type MouldModel = 'finnish' | 'ashrae';

/** Growth rates below and from index 1, the terms of the highest index reachable, and the lowest rh in percent. */
const CLASSES: Record<MouldClass, { early: number; late: number; a: number; b: number; c: number; lowest: number }> = {
  'very-sensitive': { early: 1, late: 2, a: 1, b: 7, c: 2, lowest: 80 },
  sensitive: { early: 0.578, late: 0.386, a: 0.3, b: 6, c: 1, lowest: 80 },
  'medium-resistant': { early: 0.072, late: 0.097, a: 0, b: 5, c: 1.5, lowest: 85 },
  resistant: { early: 0.033, late: 0.014, a: 0, b: 3, c: 1, lowest: 85 },
};
/** Decline per hour in the first six unfavourable hours, and after the first day. ASHRAE 160 rounds the daily rates. */
const DECLINE: Record<MouldModel, [number, number]> = {
  finnish: [0.032 / 24, 0.016 / 24],
  ashrae: [0.00133, 0.000667],
};
const HOURS_PER_WEEK = 168;
const HOTTEST_GROWTH = 50;

function criticalPercent(celsius: number, lowest: number, model: MouldModel): number {
  const cubic = ((-0.00267 * celsius + 0.16) * celsius - 3.13) * celsius + 100;
  if (model === 'finnish') return Math.max(lowest, cubic);
  return celsius > (lowest === 80 ? 20 : 7) ? lowest : cubic;
}

/** The rh (0 to 1) above which mould grows in the Finnish model, between 0 and 50 °C. */
export function criticalRh(celsius: number, mouldClass: MouldClass): number {
  return Math.min(100, criticalPercent(celsius, CLASSES[mouldClass].lowest, 'finnish')) / 100;
}

export interface MouldSettings {
  model: MouldModel;
  mouldClass: MouldClass;
  /** Speed of decline relative to pine. */
  decline: number;
}

/**
 * Follows the mould index from hour to hour: 1 is growth under a microscope, 3 visible growth, 6 full cover. The Finnish
 * model is that of Ojanen, Viitanen and others; ASHRAE 160 adopted it with small changes.
 */
export class MouldGrowth {
  private unfavourableHours = 0;

  constructor(
    private readonly settings: MouldSettings,
    private index = 0,
  ) {}

  /** The index at each hour of the next block. */
  through({ firstHour, temperature: celsius, rh }: Omit<Hourly, 'water'>): Float32Array {
    const { model, mouldClass, decline } = this.settings;
    const { early, late, a, b, c, lowest } = CLASSES[mouldClass];
    const finnish = model === 'finnish';
    const delay = 66.02 + (finnish || mouldClass === 'very-sensitive' ? 0 : 0.14);
    const [firstLoss, laterLoss] = DECLINE[model].map((rate) => rate * decline);
    const series = new Float32Array(rh.length);
    let { index, unfavourableHours } = this;
    series[0] = index;
    for (let row = firstHour === 0 ? 1 : 0; row < series.length; row++) {
      const temperature = celsius[row];
      const percent = Math.min(100, 100 * rh[row]);
      const critical = percent >= lowest && temperature > 0 ? criticalPercent(temperature, lowest, model) : Infinity;
      if (finnish ? percent >= critical && temperature < HOTTEST_GROWTH : percent > critical) {
        unfavourableHours = 0;
        const excess = (percent - critical) / (100 - critical);
        const reachable = a + (b - c * excess) * excess;
        if (index < reachable) {
          const perWeek = Math.exp(0.68 * Math.log(temperature) + 13.9 * Math.log(percent) - delay);
          index += ((index < 1 ? early : late) * (1 - Math.exp(2.3 * (index - reachable))) * perWeek) / HOURS_PER_WEEK;
        }
      } else {
        unfavourableHours++;
        if (unfavourableHours <= 6) index = Math.max(0, index - firstLoss);
        else if (unfavourableHours > 24) index = Math.max(0, index - laterLoss);
      }
      series[row] = index;
    }
    [this.index, this.unfavourableHours] = [index, unfavourableHours];
    return series;
  }
}
