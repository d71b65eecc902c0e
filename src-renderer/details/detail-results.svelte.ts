import type { SteadyFigures } from '../../solver/assess/detail/steady-figures.ts';
import { leadingVerdict } from '../../solver/assess/nearest-limit.ts';
import type { Verdict } from '../../solver/assess/verdict.ts';
import { EMPTY, paint, regionAt, type Box, type Spot } from '../../solver/case/detail/geometry.ts';
import type { Detail } from '../../solver/case/detail/schema.ts';
import type { Message } from '../../solver/core/input-error.ts';
import { worstPlaces } from '../../solver/present/detail/worst-places.ts';
import { api, connection, type Api } from '../host/index.ts';
import type { DetailDraft } from '../state/detail-draft.ts';
import { detailEditor } from '../state/detail-editor.svelte.ts';
import { detailRuns } from '../state/detail-runs.svelte.ts';
import { detailView } from '../state/detail-view.svelte.ts';
import { Latest } from '../state/latest.svelte.ts';
import { settings } from '../state/settings.svelte.ts';
import { attempt } from '../ui/toasts.svelte.ts';

export type DetailResult = Awaited<ReturnType<Api['detailResults']['get']>>;

/** Longer than the gaps in a drag. A steady detail is solved in less. */
const PAUSE_MILLISECONDS = 600;
/** Not the id of this window's previews of walls, which these would supersede. */
const WINDOW_ID = crypto.randomUUID();

/** The results that go with the open detail: a steady preview at each edit, and the shown run. Make it while a component starts. */
export class DetailResults {
  /** As text, so that a save or a new name asks for no preview. */
  readonly #drawing = $derived(detailEditor.drawing && JSON.stringify(detailEditor.drawing));
  readonly #preview = new Latest(
    () => (connection.status === 'open' ? this.#drawing : undefined),
    (text) =>
      api.details.preview({ draft: JSON.parse(text) as DetailDraft, detailId: detailEditor.id, windowId: WINDOW_ID }),
  );
  readonly #run = new Latest(
    () => detailRuns.shown && { id: detailRuns.shown.id },
    (run) => api.detailResults.get(run),
  );

  /** The fingerprint of the detail when it was last run by itself. */
  #tried = $state<string>();

  constructor() {
    $effect(() => {
      if (!this.#runsByItself || this.problem || this.behind) return;
      void detailRuns.runSettings;
      const { fingerprint } = detailEditor;
      const pause = setTimeout(async () => {
        await attempt(() => detailRuns.runAutomatically());
        this.#tried = fingerprint;
      }, PAUSE_MILLISECONDS);
      return () => clearTimeout(pause);
    });
  }

  /** A run over time may take minutes, so it starts only when it is asked for. */
  get #runsByItself(): boolean {
    return settings.autoRun && detailEditor.drawing?.detail.durationHours === undefined;
  }

  /** Whether verdicts are about to come without being asked for. */
  get isRenewing(): boolean {
    if (!this.#runsByItself || this.problem) return false;
    const { fingerprint } = detailEditor;
    const isComing = detailRuns.current.some(({ status }) => status === 'running' || status === 'finished');
    return isComing || fingerprint === undefined || fingerprint !== this.#tried;
  }

  /** Whether the preview is from before the last edit. */
  get behind(): boolean {
    return this.#preview.pending || detailEditor.fingerprint === undefined;
  }

  /** Why the detail as it stands cannot be solved. */
  get problem(): { parts: Message; place?: Box } | undefined {
    if (detailRuns.earlier) return undefined;
    const [fault, { value, error }] = [detailEditor.stored?.junction?.fault, this.#preview];
    if (fault) return { parts: fault };
    return error ? { parts: [error] } : value?.kind === 'refused' ? value : undefined;
  }

  get run(): DetailResult | undefined {
    return this.lastRun?.run.id === detailRuns.shown?.id ? this.lastRun : undefined;
  }

  /** The run that is on screen or, after an edit, was last. */
  get lastRun(): DetailResult | undefined {
    return this.#run.value;
  }

  get runError(): string | undefined {
    return detailRuns.shown && this.#run.error;
  }

  /** The drawing on screen. */
  get detail(): Detail | undefined {
    return (detailRuns.earlier && this.run?.detail) ?? detailEditor.drawing?.detail;
  }

  get #steady(): { id: string; figures: SteadyFigures } | undefined {
    const { value } = this.#preview;
    return value?.kind === 'finished' && !this.problem && !detailRuns.earlier ? value : undefined;
  }

  get figures(): SteadyFigures | undefined {
    return this.run?.assessment.steady ?? this.#steady?.figures;
  }

  /** Of the run or the preview that holds the steady temperatures. */
  get steadyId(): string | undefined {
    return this.run?.kind === 'steady' ? this.run.run.id : this.#steady?.id;
  }

  get leading(): Verdict | undefined {
    return leadingVerdict(this.run?.assessment.verdicts ?? []);
  }

  get hours(): number {
    const end = this.run?.run.durationHours ?? 0;
    return Math.min(detailView.timeHours ?? (this.leading?.atHours || end), end);
  }

  /** The one that the user picked, unless the drawing has since left it in the air. */
  get spot(): Spot | undefined {
    const [{ spot }, { detail }, place] = [detailView, this, this.leading?.place];
    if (spot && detail && regionAt(paint(detail), spot) !== EMPTY) return spot;
    return place ? [place.x, place.y ?? 0] : worstPlaces(this.run?.assessment.verdicts ?? []).at(0)?.spot;
  }
}
