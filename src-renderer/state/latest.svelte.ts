import { untrack } from 'svelte';
import { messageOf } from '../ui/toasts.svelte.ts';

/**
 * The answer to the newest request. One request is under way at a time and those made meanwhile collapse into the last,
 * so that scrubbing and previews never queue up. The old answer stays until the new one is there.
 */
export class Latest<Request, Value> {
  /** What was asked, with its answer. */
  loaded = $state.raw<{ request: Request; value: Value }>();
  error = $state<string>();
  /** Whether the answer is to an earlier request than the newest. */
  pending = $state(false);
  #waiting?: Request;
  #busy = false;

  /** Make it while a component starts. It follows whatever `request` reads. */
  constructor(
    request: () => Request | undefined,
    private readonly load: (request: Request) => Promise<Value>,
  ) {
    $effect(() => {
      this.#waiting = request();
      if (!this.#busy) untrack(() => void this.#work());
      return () => (this.#waiting = undefined);
    });
  }

  get value(): Value | undefined {
    return this.loaded?.value;
  }

  async #work(): Promise<void> {
    this.#busy = this.pending = true;
    for (let request = this.#waiting; request !== undefined; request = this.#waiting) {
      this.#waiting = undefined;
      try {
        this.loaded = { request, value: await this.load(request) };
        this.error = undefined;
      } catch (error) {
        if (this.#waiting === undefined) [this.loaded, this.error] = [undefined, messageOf(error)];
      }
    }
    this.#busy = this.pending = false;
  }
}
