import { messageOf } from '../ui/toasts.svelte.ts';

/** The answer to a question that is asked again whenever what it reads changes. Make it while a component starts. */
export class Answer<Value> {
  /** The last answer stays while the next is awaited. */
  value = $state.raw<Value>();
  error = $state<string>();
  waiting = $state(false);

  constructor(ask: () => Promise<Value> | undefined) {
    $effect(() => {
      let current = true;
      const settle = (value?: Value, error?: string): void => {
        if (current) [this.value, this.error, this.waiting] = [value, error, false];
      };
      const asked = ask();
      this.waiting = true;
      if (asked) asked.then(settle, (error: unknown) => settle(undefined, messageOf(error)));
      else settle();
      return () => (current = false);
    });
  }
}
