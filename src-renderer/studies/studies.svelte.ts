import type { AppEvent } from '../../src-main/services/events.ts';
import type { StudyEntry } from '../../src-main/services/studies.ts';
import { api, saveFile } from '../host/index.ts';
import { catalogue } from '../state/catalogue.svelte.ts';
import { live } from '../state/live.svelte.ts';
import { settings } from '../state/settings.svelte.ts';
import { openWall } from '../state/wall-actions.ts';
import { attempt, toasts } from '../ui/toasts.svelte.ts';

/** After these, the list may be out of date. A study goes and comes with its project. */
const LIST_EVENTS: AppEvent['kind'][] = ['listening', 'studies-changed', 'walls-changed', 'data-changed'];

/** The stored studies, and the one on screen. */
class Studies {
  entries = $state.raw<StudyEntry[]>();
  /** Without one, the screen shows the form for a new study. */
  selectedId = $state<string>();
  readonly selected = $derived(this.entries?.find(({ id }) => id === this.selectedId));
  /** Whether its report dialog is open. */
  reporting = $state(false);
  #asked = 0;

  async refresh(): Promise<void> {
    const asked = ++this.#asked;
    const entries = await api.studies.list();
    if (asked !== this.#asked) return;
    // After a quit, what was left unfinished is the first thing to see.
    if (!this.entries) this.selectedId = entries.at(0)?.id;
    this.entries = entries;
  }

  /** Keeps the entries up to date until `signal` aborts. */
  async listen(signal: AbortSignal): Promise<void> {
    for await (const event of await api.events.listen(undefined, { signal })) {
      if (event.kind === 'study-progress') {
        const { studyId, progress } = event;
        this.entries = this.entries?.map((entry) =>
          entry.id === studyId && entry.status === 'running' ? { ...entry, done: progress.done, progress } : entry,
        );
      } else if (LIST_EVENTS.includes(event.kind)) void attempt(() => this.refresh());
    }
  }

  /** Shows the study that a call starts or resumes. */
  async follow(started: Promise<StudyEntry>): Promise<void> {
    const { id } = await started;
    await this.refresh();
    this.selectedId = id;
  }

  async remove({ id, name }: StudyEntry): Promise<void> {
    await api.studies.remove({ id });
    await this.refresh();
    this.selectedId = this.entries?.at(0)?.id;
    toasts.show(`Deleted “${name}”.`, async () => {
      await api.studies.restore({ id });
      await this.refresh();
      this.selectedId = id;
    });
  }
}

export const studies = new Studies();

export async function exportVariants(id: string): Promise<void> {
  const file = await api.studies.export({ id });
  await saveFile(file, file.name);
}

/** Runs a variant in full and shows it among its wall's runs, or as a new wall if that is gone. */
export async function openVariant(id: string, index: number): Promise<void> {
  const started = await api.studies.runVariant({ id, index, units: settings.units });
  const run = await api.runs.wait({ id: started.id });
  if (run.status !== 'finished') throw new Error(run.message ?? 'The run was cancelled.');
  const wall = catalogue.wall(run.wallId ?? undefined) ?? (await api.runs.restoreWall({ id: run.id }));
  await openWall(wall.id);
  await live.pick(run.id);
}
