import type { ClimateEntry } from '../../src-main/api/climates.ts';
import { api } from '../host/index.ts';
import { detailEditor } from '../state/detail-editor.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { attempt, toasts } from '../ui/toasts.svelte.ts';
import { useWeather } from './climate-edits.ts';

export interface DownloadWish {
  /** What the search for a site begins with. */
  query?: string;
  /** Takes the climate in place of the open wall. */
  onchoose?: (climate: ClimateEntry) => void;
}

/** The climates to choose from, and the one that the Climates screen shows. */
class Library {
  entries = $state.raw<ClimateEntry[]>([]);
  selectedId = $state<string>();
  /** The download dialog is open while this is set. It lies over any other. */
  download = $state.raw<DownloadWish>();

  async refresh(): Promise<void> {
    this.entries = (await attempt(() => api.climates.list())) ?? this.entries;
  }

  async remove({ id, name, fileName }: ClimateEntry): Promise<void> {
    await api.climates.remove({ id });
    await this.refresh();
    toasts.show(`Removed ${name}. Walls that use it keep it.`, async () => {
      await api.climates.restore({ id, fileName });
      await this.refresh();
    });
  }
}

export const library = new Library();

/** A run that would end before `leastHours` is lengthened. One that settles meets every year anyway. */
export function useForOpenWall(climate: ClimateEntry, leastHours = 0): void {
  editor.edit('Change climate', (draft) => {
    useWeather(draft, climate);
    if (!draft.case.untilSettled) draft.case.durationHours = Math.max(draft.case.durationHours, leastHours);
  });
  editor.tab = 'outside';
  detailEditor.open(undefined);
  navigation.screen = 'walls';
}

export const isOwn = (group: string): boolean => group === 'Downloaded' || group === 'Imported';

export function byGroup(entries: ClimateEntry[]): { group: string; members: ClimateEntry[] }[] {
  const order = (group: string): string => (isOwn(group) ? ` ${group}` : group);
  return entries
    .map(({ group }) => group)
    .filter((group, index, all) => all.indexOf(group) === index)
    .sort((a, b) => order(a).localeCompare(order(b)))
    .map((group) => ({ group, members: entries.filter((entry) => entry.group === group) }));
}
