// Viitanen and others (2010), for brown rot on untreated pine sapwood.
import { findingFor, type Finding, type Hourly } from './finding.ts';
import { History, Peak } from './history.ts';
import { straightOutlook } from './outlook.ts';

const REASONS = { rots: 'fail', rising: 'too-early', close: 'watch', 'short-spells': 'pass', none: 'pass' } as const;
export type VttDecayFinding = Finding<keyof typeof REASONS, 'massLoss'>;

/** Percent. */
const LEAST_RH = 95;
/** °C. The fit's time to activation falls to zero at 35 °C. */
const WARMEST = 30;
/** In dry or frozen hours, full activation fades in two years. */
const FADING_PER_HOUR = 1 / 17_520;
export const CLOSE = 0.5;

/** The share of its activation that the fungus gains in a wet hour. The fit turns negative near 0 °C and 95 %. */
function gainPerHour(celsius: number, percent: number): number {
  const months =
    (2.3 * celsius + 0.035 * percent - 0.024 * celsius * percent) / (-42.9 + 0.14 * celsius + 0.45 * percent);
  return months > 0 ? 1 / (720 * months) : 0;
}

/** The model has no pass mark of its own: wood fails here when the fungus is active, and so starts to eat it. */
export class VttDecayJudge {
  /** The fungus's activation at each whole hour, 0 to 1. */
  readonly activation: History;
  private readonly peak = new Peak();
  private alpha = 0;
  /** Of the wood's mass, while the activation was 1. */
  private lostPercent = 0;
  private lastHour = 0;

  /** `longestCycle` [h] is the longest that a finding before the horizon will be asked for. */
  constructor(longestCycle: number) {
    this.activation = new History(longestCycle + 1);
  }

  /** Returns the activation at each hour. */
  add({ firstHour, temperature, rh }: Hourly): Float32Array {
    const activation = new Float32Array(rh.length);
    let { alpha } = this;
    for (let row = firstHour === 0 ? 1 : 0; row < rh.length; row++) {
      const percent = 100 * rh[row];
      if (percent > LEAST_RH && temperature[row] > 0) {
        const celsius = Math.min(WARMEST, temperature[row]);
        if (alpha === 1) this.lostPercent += Math.max(0, -0.0596 + 1.96e-4 * celsius + 6.25e-4 * percent);
        alpha = Math.min(1, alpha + gainPerHour(celsius, percent));
      } else alpha = Math.max(0, alpha - FADING_PER_HOUR);
      activation[row] = alpha;
    }
    this.alpha = alpha;
    this.activation.add(activation);
    this.peak.add(activation, firstHour);
    this.lastHour = firstHour + rh.length - 1;
    return activation;
  }

  /** `cycleHours` is the stretch at the end of the run that stands for the years to come. */
  finding(cycleHours: number): VttDecayFinding {
    const { value, at } = this.peak;
    const reason = (): VttDecayFinding['reason'] => {
      if (value === 1) return 'rots';
      if (straightOutlook(this.activation, value, this.lastHour, cycleHours) >= 1) return 'rising';
      return value >= CLOSE ? 'close' : value > 0 ? 'short-spells' : 'none';
    };
    const figures = value === 1 ? { massLoss: Math.min(1, this.lostPercent / 100) } : {};
    return findingFor(REASONS, reason(), { value, limit: 1, atHours: value > 0 ? at : null, figures });
  }
}
