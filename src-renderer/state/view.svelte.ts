import { SvelteMap } from 'svelte/reactivity';
import type { CriterionId } from '../../solver/assess/verdict.ts';

export interface ShownRun {
  id: string;
  /** A draft-accuracy result that follows the editor and is not stored. */
  preview: boolean;
}

/** What the lists of runs share: those of walls have one of these, and those of details another. */
export class RunPicks {
  /** Ids of the runs picked for comparison, in the order of picking. */
  compared = $state.raw<string[]>([]);
  /** Rises whenever a stored run is added or changed; lists of runs load again when it does. */
  runsRevision = $state(0);

  toggleCompared(id: string): void {
    this.compared = this.compared.includes(id) ? this.compared.filter((other) => other !== id) : [...this.compared, id];
  }

  replaceCompared(oldId: string, id: string): void {
    this.compared = this.compared.map((other) => (other === oldId ? id : other));
  }

  forget(ids: string[]): void {
    this.runsRevision++;
    if (this.compared.some((id) => ids.includes(id))) this.compared = this.compared.filter((id) => !ids.includes(id));
  }
}

/** What the charts, verdicts and the section look at together. */
class View extends RunPicks {
  /** Only `live` sets it: see `live.pick`. */
  shown = $state.raw<ShownRun>();
  /** The shared time cursor. Until it is set, charts choose a telling time. */
  timeHours = $state<number>();
  /** The depth picked on the section, m from the outside face. */
  depth = $state<number>();
  /** The criterion that is charted. Until one is picked, it is the deciding one. */
  criterion = $state<CriterionId>();

  /** By the run's id, the share done of each reserve that is being tried, or 1 for one that has been. */
  readonly reserveShares = new SvelteMap<string, number>();
  /** The run whose remedies stand in place of the charts. They stay while its wall is edited. */
  remediesOf = $state<string>();
  /** Rises whenever a search for remedies has news. The shares done are by the run's id. */
  remediesRevision = $state(0);
  readonly remedyShares = new SvelteMap<string, number>();
}

export const view = new View();
