import type { Case } from '../../solver/case/schema.ts';
import { HOURS_PER_YEAR } from '../../solver/core/constants.ts';
import type { Message } from '../../solver/core/input-error.ts';
import type { Accuracy, RunSettings } from '../../solver/engine/run-settings.ts';
import type { RunRecord } from '../../src-main/store/records.ts';
import { api } from '../host/index.ts';
import { attempt, toasts } from '../ui/toasts.svelte.ts';
import { clearAutomaticRuns, keepRun } from './automatic-runs.ts';
import { samePhysics, type WallDraft } from './draft.ts';
import { editor, type ChangedBy } from './editor.svelte.ts';
import { LatestFirst } from './latest-first.ts';
import { problemOf, solvePreview, type Preview } from './preview.ts';
import { RunsUnderWay } from './runs-under-way.svelte.ts';
import { saving } from './saving.svelte.ts';
import { settings } from './settings.svelte.ts';
import { same } from './three-way.ts';
import { view } from './view.svelte.ts';

const PREVIEW_PATIENCE_MILLISECONDS = 500;
/** Longer than the gaps in typing a number, or between the steps of a drag. */
const PAUSE_MILLISECONDS = 1500;

/** How the results on screen stand to the wall in the editor. */
export type LiveState =
  | { kind: 'no-wall' }
  /** Looking for a stored run of the wall. */
  | { kind: 'opening' }
  /** Waiting for a preview. Any results on screen are from before the last edit. */
  | { kind: 'updating'; mayRun: boolean }
  | { kind: 'preview'; id: string }
  | { kind: 'full-run'; run: RunRecord }
  /** The user picked a run of the wall as it was then, or by another version of Dewline. */
  | { kind: 'earlier-run'; run: RunRecord; wall: Case }
  | { kind: 'unsolvable'; problem: Message };

/** Keeps the results on screen in step with the open wall: a preview at each edit, then a full run. */
class Live {
  state = $state.raw<LiveState>({ kind: 'no-wall' });
  readonly underWay = new RunsUnderWay();

  /** Why a full run failed, while other results stay on screen. */
  #runFailure = $state.raw<Message>();
  readonly #previews = new LatestFirst(PREVIEW_PATIENCE_MILLISECONDS);
  /** The wait for an automatic run. It ends with the state in which it began. */
  #pause: ReturnType<typeof setTimeout> | undefined;

  /** Whether the results on screen are from before the last edit. */
  get behind(): boolean {
    return this.state.kind === 'opening' || this.state.kind === 'updating';
  }

  get earlier(): Extract<LiveState, { kind: 'earlier-run' }> | undefined {
    return this.state.kind === 'earlier-run' ? this.state : undefined;
  }

  /** Why the wall as it stands cannot be solved. */
  get problem(): Message | undefined {
    return this.state.kind === 'unsolvable' ? this.state.problem : this.#runFailure;
  }

  get runSettings(): RunSettings {
    const { accuracy = 'normal', method } = settings.runSettings[editor.wallId ?? ''] ?? {};
    return method && editor.draft?.case.isothermal !== undefined ? { method } : { accuracy };
  }

  /** Starts afresh on the open wall: with its stored run if it has one, or else a preview. */
  async follow({ mayRun = true } = {}): Promise<void> {
    const { wallId, draft } = editor;
    this.#previews.clear();
    this.underWay.list = [];
    view.criterion = undefined;
    this.#enter({ kind: wallId ? 'opening' : 'no-wall' });
    if (!wallId || !draft) return;
    const runs = await this.#listRuns();
    if (editor.wallId !== wallId || this.state.kind !== 'opening') return;
    const current = runs.filter((run) => run.status === 'finished' && this.#isCurrent(run));
    const run = current.find((other) => this.#hasSettings(other)) ?? current.at(0);
    if (!run) return this.#update(mayRun);
    this.#enter({ kind: 'full-run', run });
    // Never shown: it warms the solver up for the first edit.
    const durationHours = Math.min(draft.case.durationHours, HOURS_PER_YEAR);
    void solvePreview({ ...draft, case: { ...draft.case, durationHours } });
  }

  onWallChanged(by: ChangedBy): void {
    this.#update(true);
    // The window that made the change sees to this, and may have started its own run by now.
    if (by === 'this-window') this.underWay.discardAutomatic();
  }

  /** Shows a finished run of the open wall, at the user's wish. */
  async pick(id: string): Promise<void> {
    const { draft } = editor;
    clearTimeout(this.#pause);
    const [run, asRun] = await Promise.all([api.runs.get({ id }), api.runs.draft({ id })]);
    if (editor.draft !== draft) return;
    this.#enter(this.#isCurrent(run) ? { kind: 'full-run', run } : { kind: 'earlier-run', run, wall: asRun.case });
  }

  async onRunChanged(run: RunRecord): Promise<void> {
    if (run.wallId !== editor.wallId || !this.underWay.update(run)) return;
    if (!this.#isCurrent(run)) {
      const refinesShown = run.settings.refined && run.fingerprint === this.earlier?.run.fingerprint;
      return refinesShown && run.status === 'finished' ? this.pick(run.id) : undefined;
    }
    if (run.status !== 'finished') this.#runFailure = run.message ? [run.message] : this.#runFailure;
    else if (!this.earlier || !run.automatic) this.#enter({ kind: 'full-run', run });
    if (run.status === 'finished' || run.automatic) await clearAutomaticRuns(run, () => view.shown?.id);
  }

  async onRunsRemoved(ids: string[]): Promise<void> {
    this.underWay.forget(ids);
    if (view.shown && ids.includes(view.shown.id)) await this.follow({ mayRun: false });
  }

  /** Another process sends no events of its runs, so the list must tell what has become of them. */
  async onDataChanged(): Promise<void> {
    const { shown } = view;
    const watched = [...this.underWay.list.map(({ run }) => run.id), ...(shown && !shown.preview ? [shown.id] : [])];
    const runs = await this.#listRuns();
    await this.onRunsRemoved(watched.filter((id) => !runs.some((run) => run.id === id)));
  }

  /** A run that is kept, at the wall's own settings. Returns it as it starts. */
  async run(): Promise<RunRecord | undefined> {
    clearTimeout(this.#pause);
    this.underWay.discardAutomatic();
    const { wallId } = editor;
    await saving.flush();
    return editor.wallId === wallId ? this.#start({ automatic: false }) : undefined;
  }

  /** Solves a run's wall again as a new run. Once finished, that takes its place on screen and in the comparison. */
  async runAgain(old: RunRecord, changes: { settings?: RunSettings; name?: string } = {}): Promise<void> {
    const { id } = await api.runs.rerun({ id: old.id, ...changes });
    const { status, message } = await api.runs.wait({ id });
    if (message) toasts.error(message);
    if (status !== 'finished') return;
    if (old.outdated) view.replaceCompared(old.id, id);
    if (this.earlier?.run.id === old.id) await this.pick(id);
  }

  /** The id of a stored run of what is on screen; a preview is first run in full. */
  async keepShown(): Promise<string | undefined> {
    const { state } = this;
    if ('run' in state) return keepRun(state.run).then(() => state.run.id);
    const started = await this.run();
    const run = started && (await api.runs.wait({ id: started.id }));
    return run?.status === 'finished' ? run.id : undefined;
  }

  async cancel(): Promise<void> {
    clearTimeout(this.#pause);
    await this.underWay.cancel();
  }

  changeSettings(changes: RunSettings): void {
    const { wallId } = editor;
    if (!wallId) return;
    settings.runSettings = { ...settings.runSettings, [wallId]: { ...settings.runSettings[wallId], ...changes } };
    this.underWay.discardAutomatic();
    this.#runAfterPause();
  }

  async refine(accuracy: Accuracy): Promise<void> {
    const run = this.earlier?.run;
    if (run) return this.runAgain(run, { settings: { accuracy }, name: `${run.name}, ${accuracy}` });
    this.changeSettings({ accuracy, method: undefined });
    await this.run();
  }

  /** The one way from state to state. */
  #enter(next: LiveState): void {
    const left = this.state;
    clearTimeout(this.#pause);
    this.state = next;
    this.#runFailure = undefined;
    switch (next.kind) {
      case 'updating':
        if (left.kind === 'earlier-run') view.shown = undefined;
        return;
      case 'preview':
        view.shown = { id: next.id, preview: true };
        return;
      case 'full-run':
      case 'earlier-run':
        view.shown = { id: next.run.id, preview: false };
        return;
      case 'no-wall':
      case 'opening':
      case 'unsolvable':
        // Results of another wall must not stand beside this one.
        view.shown = undefined;
    }
  }

  #update(mayRun: boolean): void {
    const { wallId, draft } = editor;
    if (!draft) return;
    this.#enter({ kind: 'updating', mayRun });
    this.#previews.submit(async () => {
      const preview = await solvePreview(draft);
      if (editor.wallId === wallId) this.#onPreview(preview, draft);
    });
  }

  #onPreview(preview: Preview, draft: WallDraft): void {
    const { state } = this;
    if (state.kind !== 'updating' || !editor.draft) return;
    const current = samePhysics(draft, editor.draft);
    switch (preview.kind) {
      case 'finished':
        // During a drag, a preview of a moment ago is better than none.
        if (!current) return void (view.shown = { id: preview.id, preview: true });
        this.#enter({ kind: 'preview', id: preview.id });
        if (state.mayRun) this.#runAfterPause();
        return;
      case 'unsolvable':
        if (current) this.#enter(preview);
        return;
      case 'superseded':
    }
  }

  #runAfterPause(): void {
    clearTimeout(this.#pause);
    if (settings.autoRun) this.#pause = setTimeout(() => attempt(() => this.#runAutomatically()), PAUSE_MILLISECONDS);
  }

  async #runAutomatically(): Promise<void> {
    const { state } = this;
    await saving.settled();
    if (saving.failure !== undefined) return;
    const runs = await this.#listRuns();
    if (this.state !== state) return;
    const alike = runs.filter((run) => this.#isCurrent(run) && this.#hasSettings(run));
    const run = alike.find(({ status }) => status === 'finished');
    if (run) this.#enter({ kind: 'full-run', run });
    else if (!alike.some(({ status }) => status === 'running')) await this.#start({ automatic: true });
  }

  async #start({ automatic }: { automatic: boolean }): Promise<RunRecord | undefined> {
    const { wallId, draft } = editor;
    if (!wallId || !draft) return undefined;
    try {
      return await api.runs.start({ wallId, draft, settings: this.runSettings, automatic });
    } catch (error) {
      if (editor.draft === draft) this.#runFailure = problemOf(error);
      return undefined;
    }
  }

  /** The open wall's runs. Catches up with those that have started or ended without an event. */
  async #listRuns(): Promise<RunRecord[]> {
    const { wallId } = editor;
    const runs = wallId ? await api.runs.list({ wallId, limit: Number.MAX_SAFE_INTEGER }) : [];
    for (const run of runs.toReversed()) {
      if (run.status !== 'running' && !this.underWay.has(run.id)) continue;
      void attempt(() => this.onRunChanged(run));
      // It may end between the list and now, when its event has already passed, or be discarded.
      if (run.status === 'running')
        api.runs.get({ id: run.id }).then(
          (now) => attempt(() => this.onRunChanged(now)),
          () => this.underWay.forget([run.id]),
        );
    }
    return runs;
  }

  /** Whether it is what running the wall as it stands would give. */
  #isCurrent(run: RunRecord): boolean {
    return !run.outdated && run.fingerprint === editor.fingerprint;
  }

  /** A refined run stands for the accuracy that was asked for, too. */
  #hasSettings({ settings: { accuracy = 'normal', method, refined } }: RunRecord): boolean {
    const wanted = this.runSettings;
    const chosen = (given: object = {}): object =>
      Object.fromEntries(Object.entries(given).filter(([, value]) => value));
    return (
      same(chosen(method), chosen(wanted.method)) && [accuracy, refined?.from].includes(wanted.accuracy ?? 'normal')
    );
  }
}

export const live = new Live();
editor.onchange = (by) => live.onWallChanged(by);
