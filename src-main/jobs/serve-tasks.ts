import type { DrawingError } from '../../solver/case/detail/drawing-error.ts';
import { InputError } from '../../solver/core/input-error.ts';
import type { Reply, Request } from './messages.ts';
import type { Task } from './task.ts';
import { startWatchdog } from './watchdog.ts';

const PROGRESS_INTERVAL_MS = 80;

function send(reply: Reply): void {
  // A failed write means that the parent is gone, and the watchdog is about to act on that.
  process.send?.(reply, undefined, undefined, () => undefined);
}

function described(thrown: unknown): { message: string; stack?: string } {
  const { message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
  return { message, stack };
}

/** Makes this process a child of the pool: it does one task at a time until the parent stops it or dies. */
export function serveTasks(tasks: Promise<Record<string, Task<never, unknown>>>): void {
  // Node reports an unhandled rejection in the same way. The parent ends this process once it has the reason.
  process.on('uncaughtException', (error: unknown) => {
    console.error(error);
    send({ kind: 'crashed', ...described(error) });
  });
  const isCancelled = startWatchdog();
  // Ctrl+C reaches the whole process group. The parent decides what becomes of the call.
  process.on('SIGINT', () => undefined);

  process.on('message', async ({ call, task, payload }: Request) => {
    let reportedAt = performance.now();
    const onProgress = (share: number): 'cancel' | undefined => {
      if (isCancelled(call)) return 'cancel';
      if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return undefined;
      reportedAt = performance.now();
      send({ kind: 'progress', share });
      return undefined;
    };
    const onPartial = (result: unknown): void => send({ kind: 'partial', result });
    try {
      send({ kind: 'done', result: await (await tasks)[task](payload as never, { onProgress, onPartial }) });
    } catch (thrown) {
      send(
        thrown instanceof InputError
          ? { kind: 'refused', message: thrown.parts, place: (thrown as Partial<DrawingError>).place }
          : { kind: 'failed', ...described(thrown) },
      );
    }
  });
}
