import type { ClimateEntry } from '../../src-main/api/climates.ts';
import { api } from '../host/index.ts';
import { editor } from '../state/editor.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import { attempt, toasts } from '../ui/toasts.svelte.ts';
import { useWeather } from './climate-edits.ts';

/** The climates to choose from, and the one that the Climates screen shows. */
class Library {
  entries = $state.raw<ClimateEntry[]>([]);
  selectedId = $state<string>();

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

export function useForOpenWall(climate: ClimateEntry): void {
  editor.edit('Change climate', (draft) => useWeather(draft, climate));
  editor.tab = 'outside';
  navigation.screen = 'walls';
}

export function byGroup(entries: ClimateEntry[]): { group: string; members: ClimateEntry[] }[] {
  const order = (group: string): string => (group === 'Imported' ? '' : group);
  return entries
    .map(({ group }) => group)
    .filter((group, index, all) => all.indexOf(group) === index)
    .sort((a, b) => order(a).localeCompare(order(b)))
    .map((group) => ({ group, members: entries.filter((entry) => entry.group === group) }));
}
