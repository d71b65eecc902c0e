// A kept run has its fields only every few hours, so what the criteria judge is noted day by day, for their charts.
import type { DesignLayer } from '../../case/steady/design-wall.ts';
import { significant } from '../../core/statistics.ts';
import { DailyMeans, DailyRecord } from '../../criteria/daily.ts';
import type { Hourly } from '../../criteria/finding.ts';
import type { Judge, Site } from '../sites.ts';
import type { Place, SimulatedId } from '../verdict.ts';

/** What one criterion saw at its worst place, or at one that it looked at where nothing happens. */
export interface Trace {
  place: Place;
  /** For each day: the worst hour of what is judged by hours, or else the mean. For the temperature factor, what each month requires. */
  values: (number | null)[];
  /** Daily means, where they drive that. */
  rh?: number[];
  temperature?: number[];
}

export const rounded = (values: ArrayLike<number>): number[] => Array.from(values, (value) => significant(value, 5));

/** The highest value of each day that has begun, or with a sign of −1 the lowest. */
export class DailyExtremes {
  readonly days: number[] = [];

  constructor(private readonly sign = 1) {}

  /** `lastHour` is that of the last value. */
  add(values: ArrayLike<number>, lastHour: number): void {
    const { days, sign } = this;
    for (let row = 0, hour = lastHour + 1 - values.length; row < values.length; row++, hour++) {
      // Midnight ends a day.
      const day = hour === 0 ? 0 : Math.ceil(hour / 24) - 1;
      if (day === days.length || sign * values[row] > sign * days[day]) days[day] = values[row];
    }
  }
}

/** A site that notes what its judges see. */
export class TracedSite implements Site {
  private readonly judges: ((hourly: Hourly, lastHour: number) => void)[] = [];
  private readonly extremes = new Map<SimulatedId, DailyExtremes>();
  private readonly rh = new DailyMeans();
  private record?: DailyRecord;

  constructor(
    readonly place: Place,
    readonly material: DesignLayer,
  ) {}

  follow<Added extends Judge>(judge: Added, id?: SimulatedId): Added {
    const extremes = id && new DailyExtremes(id === 'surface-condensation' ? -1 : 1);
    if (id && extremes) this.extremes.set(id, extremes);
    if (judge instanceof DailyRecord) this.record = judge;
    this.judges.push((hourly, lastHour) => {
      const judged = judge.add(hourly);
      extremes?.add(id === 'frost' ? hourly.water : (judged as ArrayLike<number>), lastHour);
    });
    return judge;
  }

  add(hourly: Hourly): void {
    this.rh.add(hourly.rh);
    for (const judge of this.judges) judge(hourly, hourly.firstHour + hourly.rh.length - 1);
  }

  trace(id: SimulatedId): Trace {
    const { place, material } = this;
    const [extremes, daily] = [this.extremes.get(id)?.days ?? [], this.record?.soFar()];
    const [rh, water] = [rounded(this.rh.soFar()), daily ? [...daily.water] : extremes];
    switch (id) {
      case 'wood-moisture':
      case 'fibre-moisture':
        return { place, values: rounded(water.map((content) => content / (material.density ?? NaN))) };
      case 'frost':
      case 'rain-penetration': {
        const saturated = material.curves.waterContent(1);
        return { place, values: rounded(water.map((content) => Math.min(1, content / saturated || 0))) };
      }
      case 'wood-decay':
        return { place, values: rh, temperature: rounded(daily?.temperature ?? []) };
      case 'interior-insulation':
        return { place, values: rh };
      case 'surface-condensation':
        return { place, values: rounded(extremes) };
      default:
        return { place, values: rounded(extremes), rh };
    }
  }
}
