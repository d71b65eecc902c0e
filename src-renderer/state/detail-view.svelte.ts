import type { CriterionId } from '../../solver/assess/verdict.ts';
import type { Box, Spot } from '../../solver/case/detail/geometry.ts';
import type { Field } from '../../solver/solution/solution.ts';
import { RunPicks } from './view.svelte.ts';

/** The materials, the steady temperatures, or a field of a run over time. */
export type Shown = 'drawing' | 'steady' | Field;
export type DetailTab = 'shape' | 'sides' | 'simulation';

/** What the drawing, the inspector, the verdicts and the charts of a detail look at together. */
class DetailView extends RunPicks {
  shows = $state<Shown>('drawing');
  tab = $state<DetailTab>('shape');
  results = $state<'figures' | 'verdict' | 'point' | 'water'>('figures');
  /** The selected rectangle, counted from 0, and the selected side. */
  region = $state<number>();
  side = $state<string>();
  /** Whether a drag draws a new rectangle. */
  isDrawing = $state(false);
  /** The part that is shown. Unset while the whole is. */
  zoom = $state.raw<Box>();
  /** The part that was shown when a drag began. Until that ends, nothing may move the picture under the pointer. */
  held = $state.raw<Box>();
  /** The stretch of the outline that the list of sides points at. */
  stretch = $state.raw<Box>();
  /** Until they are picked, these three are those of the leading verdict. */
  spot = $state.raw<Spot>();
  timeHours = $state<number>();
  criterion = $state<CriterionId>();

  /** The region that shows as selected, and that commands act on: none while the inspector is on another tab. */
  get selected(): number | undefined {
    return this.tab === 'shape' ? this.region : undefined;
  }

  /** For another detail. */
  reset(shows: Shown): void {
    [this.shows, this.tab, this.results, this.isDrawing] = [shows, 'shape', 'figures', false];
    this.region = this.side = this.zoom = this.held = this.spot = this.timeHours = this.criterion = undefined;
  }
}

export const detailView = new DetailView();
