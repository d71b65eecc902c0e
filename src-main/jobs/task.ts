/** What a task may do while it works in a child process. */
export interface TaskContext {
  /** Reports the share done, 0 to 1, and says whether to stop. It fits `Recording.onProgress` and is cheap to call. */
  onProgress: (share: number) => 'cancel' | undefined;
  /** Hands over the result as far as it has got. */
  onPartial?: (result: unknown) => void;
}

/** Payload and result must survive a structured clone. An `InputError` reaches the caller as one. */
export type Task<Payload, Result> = (payload: Payload, context: TaskContext) => Result | Promise<Result>;

/** A task whose code is loaded on first use, so that a child starts quickly. */
export function lazyTask<Payload, Result>(load: () => Promise<Task<Payload, Result>>): Task<Payload, Result> {
  return async (payload, context) => (await load())(payload, context);
}
