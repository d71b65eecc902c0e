import type { SevereYear } from '../../solver/variants/severe-year.ts';
import type { DownloadUpdate } from '../../src-main/api/downloads.ts';
import type { DownloadRequest } from '../../src-main/network/power/download.ts';
import { api } from '../host/index.ts';
import type { WallDraft } from '../state/draft.ts';
import { messageOf } from '../ui/toasts.svelte.ts';
import { library } from './library.svelte.ts';

export type Downloaded = Extract<DownloadUpdate, { kind: 'done' }>;

type DownloadState =
  | { kind: 'idle' | 'starting' }
  | Exclude<DownloadUpdate, { kind: 'failed' }>
  | { kind: 'failed'; message: string; fault?: Extract<DownloadUpdate, { kind: 'failed' }>['fault'] };

export type Ranking =
  { kind: 'progress'; share: number } | { kind: 'done'; severe: SevereYear } | { kind: 'failed'; message: string };

/** One dialog's download, and then the search for its most severe year. */
export class Download {
  state = $state.raw<DownloadState>({ kind: 'idle' });
  ranking = $state.raw<Ranking>();
  #running: AbortController | undefined;

  get isRunning(): boolean {
    return this.state.kind === 'starting' || this.state.kind === 'progress';
  }

  /** Without a wall, or for a single year, nothing is ranked. */
  async start(request: DownloadRequest, draft: WallDraft | undefined): Promise<void> {
    const { signal } = (this.#running = new AbortController());
    this.state = { kind: 'starting' };
    try {
      for await (const update of await api.downloads.start(request, { signal })) {
        if (signal.aborted) return;
        this.state = update;
        if (update.kind !== 'done') continue;
        void library.refresh();
        if (draft && request.years.last > request.years.first) void this.#rank(update.climate.id, draft, signal);
      }
    } catch (error) {
      if (!signal.aborted) this.state = { kind: 'failed', message: messageOf(error) };
    }
  }

  /** Ends whatever is under way. */
  stop(): void {
    this.#running?.abort();
    this.state = { kind: 'idle' };
  }

  async #rank(id: string, draft: WallDraft, signal: AbortSignal): Promise<void> {
    this.ranking = { kind: 'progress', share: 0 };
    try {
      for await (const update of await api.downloads.severeYear({ id, draft }, { signal })) {
        if (update.kind === 'progress') this.ranking = update;
        else if (update.result) this.ranking = { kind: 'done', severe: update.result };
      }
    } catch (error) {
      if (!signal.aborted) this.ranking = { kind: 'failed', message: messageOf(error) };
    }
  }
}
