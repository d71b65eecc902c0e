import type { Statistic } from '../../solver/present/chart-depth-time.ts';
import type { Field } from '../../solver/solution/solution.ts';
import type { ResultView } from '../../src-main/api/results.ts';
import { ChartLink } from '../charts/chart-link.svelte.ts';
import { view } from '../state/view.svelte.ts';

type ResultTab = ResultView['name'] | 'measured';

export const RESULT_TABS = [
  { value: 'verdict', label: 'Criterion' },
  { value: 'series', label: 'Over time' },
  { value: 'profile', label: 'Profile' },
  { value: 'map', label: 'Map' },
  { value: 'water', label: 'Water' },
  { value: 'fluxes', label: 'Fluxes' },
  { value: 'mould', label: 'Mould' },
  { value: 'dew-point', label: 'Dew point' },
  { value: 'measured', label: 'Measured' },
] as const satisfies { value: ResultTab; label: string }[];

/** What the viewer shows. It outlasts a change of run or screen. */
class ResultChoices {
  tab = $state<ResultTab>('verdict');
  field = $state<Field>('rh');
  statistic = $state<Statistic>('highest');
  change = $state(false);
  summed = $state(false);
  /** Counted from 0. */
  measurement = $state(0);
  /** The fields drawn over the section. */
  overlay = $state({ temperature: true, rh: true, water: true, envelope: true });
  /** One cursor and one zoom for all charts over time. */
  readonly time = new ChartLink();

  /** None for the measurements, which have a request of their own. */
  get view(): ResultView | undefined {
    const { tab: name } = this;
    if (name === 'measured') return undefined;
    if (name === 'verdict') return { name, criterion: view.criterion };
    if (name === 'profile') return { name, field: this.field };
    if (name === 'map') return { name, field: this.field, statistic: this.statistic };
    if (name === 'water') return { name, change: this.change };
    return name === 'fluxes' ? { name, summed: this.summed } : { name };
  }

  get needsDepth(): boolean {
    return ['series', 'mould', 'dew-point'].includes(this.tab);
  }

  get needsTime(): boolean {
    return ['profile', 'dew-point'].includes(this.tab);
  }
}

export const choices = new ResultChoices();
