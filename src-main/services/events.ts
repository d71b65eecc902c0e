import { EventEmitter, on } from 'node:events';
import type { DetailRecord, DetailRunRecord } from '../store/detail-records.ts';
import type { RunRecord, WallRecord } from '../store/records.ts';
import type { StudyProgress } from './solve-study.ts';

export type AppEvent =
  /** The first event of every subscription: nothing that happens after it is missed. */
  | { kind: 'listening' }
  | { kind: 'run-progress'; runId: string; share: number }
  /** A run started, ended, was renamed, came back from deletion or got its error estimate or its reserve. */
  | { kind: 'run-changed'; run: RunRecord }
  /** `share` is 1 once the trials are stored, and null if they have ended without that. */
  | { kind: 'reserve-progress'; runId: string; share: number | null }
  | { kind: 'remedy-progress'; runId: string; share: number }
  /** The search for a run's remedies has started, found one, or ended. */
  | { kind: 'remedies-changed'; runId: string }
  | { kind: 'runs-removed'; runIds: string[] }
  | { kind: 'study-progress'; studyId: string; progress: StudyProgress }
  /** A study started, ended, or was renamed, deleted or restored. */
  | { kind: 'studies-changed' }
  /** A wall was saved or renamed. */
  | { kind: 'wall-changed'; wall: WallRecord }
  /** Walls or projects were added, moved, deleted or restored, or a project was renamed. */
  | { kind: 'walls-changed' }
  /** A detail was saved or renamed, or a junction has followed its walls. */
  | { kind: 'detail-changed'; detail: DetailRecord }
  /** Details were added, moved, deleted or restored. */
  | { kind: 'details-changed' }
  | { kind: 'detail-run-progress'; runId: string; share: number }
  | { kind: 'detail-run-changed'; run: DetailRunRecord }
  | { kind: 'detail-runs-removed'; runIds: string[] }
  /** Another process wrote to the database, or a backup was restored: any list may be out of date. */
  | { kind: 'data-changed' };

export class Events {
  private readonly emitter = new EventEmitter().setMaxListeners(0);

  publish(event: AppEvent): void {
    this.emitter.emit('event', event);
  }

  async *subscribe(signal?: AbortSignal): AsyncGenerator<AppEvent, void> {
    const events = on(this.emitter, 'event', { signal, close: ['close'] });
    try {
      yield { kind: 'listening' };
      for await (const [event] of events) yield event as AppEvent;
    } catch (error) {
      if (!signal?.aborted) throw error;
    } finally {
      await events.return?.();
    }
  }

  close(): void {
    this.emitter.emit('close');
  }
}
