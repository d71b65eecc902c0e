import { fork, type ChildProcess } from 'node:child_process';
import { DrawingError } from '../../solver/case/detail/drawing-error.ts';
import { InputError } from '../../solver/core/input-error.ts';
import { logError } from '../store/log.ts';
import type { Reply, Request } from './messages.ts';

/** A cancelled task that has not ended by then is ended with its process. */
const CANCEL_GRACE_MS = 2000;

/** The process ended, or never started, without an answer. */
export class ChildLostError extends Error {
  override readonly name = 'ChildLostError';
}

/** One call of a task. */
export interface Call {
  task: string;
  payload: unknown;
  onProgress?: (share: number) => void;
  onPartial?: (result: unknown) => void;
  resolve: (result: unknown) => void;
  reject: (error: unknown) => void;
}

function faultOf({ message, stack }: { message: string; stack?: string }): Error {
  return Object.assign(new Error(message), { stack });
}

/** The parent's handle on one child process. `onChange` is told when it falls idle or dies. */
export class Child<C extends Call> {
  call: C | undefined;
  alive = true;
  readonly exited: Promise<void>;
  private readonly process: ChildProcess;
  private callCount = 0;
  private deadline: NodeJS.Timeout | undefined;

  constructor(
    path: string,
    private readonly onChange: () => void,
  ) {
    this.process = fork(path, [], {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['pipe', 'ignore', 'inherit', 'ipc'],
    });
    // A broken pipe is followed by the exit, which is handled below.
    this.process.stdin?.on('error', () => undefined);
    this.process.on('message', (reply: Reply) => this.receive(reply));
    this.exited = new Promise((resolve) => {
      const lost = (reason: string): void => {
        this.lose(reason);
        resolve();
      };
      this.process.on('exit', (code, signal) => lost(signal ?? `status ${code}`));
      this.process.on('error', (error) => lost(error.message));
    });
  }

  get pid(): number | undefined {
    return this.process.pid;
  }

  start(call: C): void {
    this.clearDeadline();
    const request: Request = { call: ++this.callCount, task: call.task, payload: call.payload };
    try {
      this.process.send(request);
      this.call = call;
    } catch (error) {
      call.reject(error);
    }
  }

  /** Asks the task to stop, which keeps the process and its compiled code. */
  cancel(): void {
    this.process.stdin?.write(new Uint8Array(Int32Array.of(this.callCount).buffer));
    this.stopAfter(CANCEL_GRACE_MS);
  }

  /** Holds until the present call ends or the next one starts. */
  stopAfter(milliseconds: number): void {
    this.deadline ??= setTimeout(() => this.stop(), milliseconds).unref();
  }

  stop(): void {
    this.alive = false;
    this.process.kill('SIGKILL');
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'progress') return this.call?.onProgress?.(reply.share);
    if (reply.kind === 'partial') return this.call?.onPartial?.(reply.result);
    if (reply.kind === 'crashed') return this.lose(reply.message, faultOf(reply));
    const call = this.release();
    if (reply.kind === 'done') call?.resolve(reply.result);
    else if (reply.kind === 'refused')
      call?.reject(reply.place ? new DrawingError(reply.message, reply.place) : new InputError(reply.message));
    else {
      const fault = faultOf(reply);
      logError('child process', fault);
      call?.reject(fault);
    }
  }

  private lose(reason: string, cause?: Error): void {
    const error = new ChildLostError(`The solver's process ended unexpectedly (${reason}).`, { cause });
    if (this.alive) logError('child process', error);
    this.stop();
    this.release()?.reject(error);
  }

  private clearDeadline(): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
  }

  private release(): C | undefined {
    const { call } = this;
    this.call = undefined;
    this.clearDeadline();
    this.onChange();
    return call;
  }
}
