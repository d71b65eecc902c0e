import { SvelteSet } from 'svelte/reactivity';
import type { RunSettings } from '../../solver/engine/run-settings.ts';
import type { DetailRunRecord } from '../../src-main/store/detail-records.ts';
import { api } from '../host/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { clearAutomaticRuns, keepRun } from './automatic-runs.ts';
import type { DetailEdits } from './detail-draft.ts';
import { detailEditor, detailSaving } from './detail-editor.svelte.ts';
import { detailView } from './detail-view.svelte.ts';
import { showText } from './format.ts';
import { onScreen } from './preview.ts';
import { RunsUnderWay } from './runs-under-way.svelte.ts';
import { settings } from './settings.svelte.ts';

/** The open detail's runs, and which of them is on screen. */
class DetailRuns {
  readonly underWay = new RunsUnderWay<DetailRunRecord>();
  /** The runs whose check was stopped or failed. It starts again only when the user asks. */
  readonly unchecked = new SvelteSet<string>();
  #list = $state.raw<DetailRunRecord[]>([]);
  /** The user's pick holds until the detail is edited, or its wall is. */
  #pick = $state.raw<{ id: string; draft?: DetailEdits; fingerprint?: string }>();
  #loads = 0;

  /** Those of the detail as it stands, the newest first. */
  readonly current = $derived(
    this.#list
      .filter(
        (run) => run.detailId === detailEditor.id && run.fingerprint === detailEditor.fingerprint && !run.outdated,
      )
      .toSorted((a, b) => b.createdAt.localeCompare(a.createdAt)),
  );
  readonly #picked = $derived(
    this.#pick?.draft === detailEditor.draft && this.#pick?.fingerprint === detailEditor.fingerprint
      ? this.#list.find(({ id }) => id === this.#pick?.id)
      : undefined,
  );
  readonly shown = $derived(this.#picked ?? this.current.find(({ status }) => status === 'finished'));
  /** The shown run, if it is of the detail as it was then, or by another version of Dewline. */
  readonly earlier = $derived(this.shown && !this.current.includes(this.shown) ? this.shown : undefined);

  get runSettings(): Pick<RunSettings, 'accuracy'> {
    return { accuracy: settings.runSettings[detailEditor.id ?? '']?.accuracy ?? 'normal' };
  }

  changeSettings({ accuracy }: RunSettings): void {
    if (detailEditor.id) settings.runSettings = { ...settings.runSettings, [detailEditor.id]: { accuracy } };
  }

  /** Without an id, back to the detail as it stands. */
  pick(id?: string): void {
    const { draft, fingerprint } = detailEditor;
    this.#pick = id === undefined ? undefined : { id, draft, fingerprint };
  }

  async load(): Promise<void> {
    const [detailId, load] = [detailEditor.id, ++this.#loads];
    const runs = detailId ? await api.detailRuns.list({ detailId, limit: Number.MAX_SAFE_INTEGER }) : [];
    if (load !== this.#loads) return;
    this.#list = runs;
    this.underWay.list = this.underWay.list.filter(({ run }) => runs.some(({ id }) => id === run.id));
    const ended = runs.toReversed().filter((run) => this.underWay.update(run));
    for (const run of ended) await clearAutomaticRuns(run, () => this.#picked?.id);
  }

  /** A run that is kept. Returns it as it starts. */
  async run(): Promise<DetailRunRecord | undefined> {
    const { id } = detailEditor;
    this.underWay.discardAutomatic();
    await detailSaving.flush();
    return id && id === detailEditor.id ? this.#start(id, false) : undefined;
  }

  /** Unless the detail has been run as it stands. */
  async runAutomatically(): Promise<void> {
    const { id, fingerprint } = detailEditor;
    const { accuracy } = this.runSettings;
    const tried = this.current.filter(({ status }) => status !== 'cancelled' && status !== 'interrupted');
    if (!id || !fingerprint || tried.some((run) => (run.settings.accuracy ?? 'normal') === accuracy)) return;
    this.underWay.discardAutomatic();
    await this.#start(id, true);
  }

  /** As a wall's: once finished, the new run takes the old one's place on screen, and in the comparison if that is out of date. */
  async runAgain(old: DetailRunRecord, changes: { settings?: Pick<RunSettings, 'accuracy'> } = {}): Promise<void> {
    const { id } = await api.detailRuns.rerun({ id: old.id, ...changes });
    const { status, message } = await api.detailRuns.wait({ id });
    if (message) toasts.error(showText(message));
    if (status !== 'finished') return;
    if (old.outdated) detailView.replaceCompared(old.id, id);
    await this.load();
    if (this.earlier?.id === old.id) this.pick(id);
  }

  /** The id of a stored run of what is on screen, for which it may have to wait. */
  async keepShown(): Promise<string | undefined> {
    const started = this.shown ?? this.current.find(({ status }) => status === 'running') ?? (await this.run());
    if (!started) return undefined;
    await keepRun(started);
    const { id, status } = await api.detailRuns.wait({ id: started.id });
    return status === 'finished' ? id : undefined;
  }

  async #start(detailId: string, automatic: boolean): Promise<DetailRunRecord> {
    if (!automatic) this.pick();
    const run = await api.detailRuns
      .start({ detailId, settings: this.runSettings, automatic })
      .catch((error: unknown) => {
        throw onScreen(error);
      });
    if (run.detailId === detailEditor.id) this.underWay.update(run);
    await this.load();
    return run;
  }
}

export const detailRuns = new DetailRuns();
