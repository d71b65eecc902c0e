import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Child, type Call } from './child-process.ts';
import type { TaskName, TaskPayload, TaskResult } from './tasks.ts';

/**
 * `preview` has a warm child to itself. `reading` a file is brief, so it waits for no solving. `foreground` is work that
 * the user waits for; it never waits for `background` work (studies, error estimates), which gets the cores that are left.
 * `spare` work (the reserve) starts only while a core is free, one call at a time, and nothing waits for it.
 */
export type Priority = 'preview' | 'reading' | 'foreground' | 'background' | 'spare';

export interface CallOptions<Result = never> {
  /** Aborting it cancels the call, and the promise rejects at once with the signal's reason. */
  signal?: AbortSignal;
  /** Told the share done, 0 to 1. */
  onProgress?: (share: number) => void;
  /** Gets the result as far as it has got, from a task that hands that over. */
  onPartial?: (result: Result) => void;
  /** `foreground` by default. */
  priority?: Priority;
}

export interface PoolOptions {
  /** How many children work at once; one per core by default. */
  jobs?: number;
  /** The built `child.js`; by default the one beside this code. */
  childPath?: string;
}

type RankedCall = Call & { priority: Priority };

const PRIORITIES: Priority[] = ['preview', 'reading', 'foreground', 'background', 'spare'];
const IDLE_LIFE_MS = 60_000;

/** Child processes that do the tasks of `tasks.ts`. They start when needed, and one that dies is replaced. */
export class Pool {
  readonly size: number;
  private readonly childPath: string;
  private readonly waiting: Record<Priority, RankedCall[]> = {
    preview: [],
    reading: [],
    foreground: [],
    background: [],
    spare: [],
  };
  private readonly children = new Set<Child<RankedCall>>();
  private previewChild: Child<RankedCall> | undefined;
  private closed = false;

  constructor({ jobs, childPath }: PoolOptions = {}) {
    this.size = jobs ?? availableParallelism();
    this.childPath = childPath ?? join(dirname(fileURLToPath(import.meta.url)), 'child.js');
  }

  get pids(): number[] {
    return [...this.children].flatMap((child) => child.pid ?? []);
  }

  /** Rejects with an `InputError` that the task threw, or a `ChildLostError` if its process died. */
  run<Name extends TaskName>(
    task: Name,
    payload: TaskPayload<Name>,
    options: CallOptions<TaskResult<Name>> = {},
  ): Promise<TaskResult<Name>> {
    const { signal, onProgress, priority = 'foreground' } = options;
    const onPartial = options.onPartial as Call['onPartial'];
    let abort = (): void => undefined;
    return new Promise<unknown>((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.closed) throw closing();
      const call: RankedCall = { task, payload, priority, onProgress, onPartial, resolve, reject };
      abort = () => this.cancel(call, signal?.reason);
      signal?.addEventListener('abort', abort);
      this.waiting[priority].push(call);
      this.dispatch();
    }).finally(() => signal?.removeEventListener('abort', abort)) as Promise<TaskResult<Name>>;
  }

  /** Cancels every call and waits until no child is left. */
  async close(): Promise<void> {
    this.closed = true;
    for (const call of PRIORITIES.flatMap((priority) => this.waiting[priority].splice(0))) call.reject(closing());
    for (const child of this.children) {
      child.call?.reject(closing());
      child.stop();
    }
    await Promise.all([...this.children].map((child) => child.exited));
  }

  private cancel(call: RankedCall, reason: unknown): void {
    call.onProgress = call.onPartial = undefined;
    call.reject(reason);
    this.waiting[call.priority] = this.waiting[call.priority].filter((other) => other !== call);
    for (const child of this.children) if (child.call === call) child.cancel();
  }

  private dispatch(): void {
    for (const priority of PRIORITIES) {
      const queue = this.waiting[priority];
      while (queue.length > 0 && this.hasRoom(priority)) this.idleChild(priority).start(queue.splice(0, 1)[0]);
    }
    for (const child of this.children) if (!child.call && child !== this.previewChild) child.stopAfter(IDLE_LIFE_MS);
  }

  private hasRoom(priority: Priority): boolean {
    const busy = (kind: Priority): number => [...this.children].filter(({ call }) => call?.priority === kind).length;
    if (priority === 'preview' || priority === 'reading') return busy(priority) === 0;
    if (priority === 'spare' && busy('spare') > 0) return false;
    return busy('foreground') + (priority === 'foreground' ? 0 : busy('background')) < this.size;
  }

  private idleChild(priority: Priority): Child<RankedCall> {
    if (priority === 'preview')
      return (this.previewChild = this.previewChild?.alive ? this.previewChild : this.spawn());
    return (
      [...this.children].find((child) => child.alive && !child.call && child !== this.previewChild) ?? this.spawn()
    );
  }

  private spawn(): Child<RankedCall> {
    const child = new Child<RankedCall>(this.childPath, () => this.dispatch());
    this.children.add(child);
    void child.exited.then(() => this.children.delete(child));
    return child;
  }
}

function closing(): Error {
  return new DOMException('Dewline is closing.', 'AbortError');
}
