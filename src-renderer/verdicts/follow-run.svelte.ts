import { messageOf } from '../ui/toasts.svelte.ts';

export interface Followed<Value> {
  value?: Value;
  error?: string;
}

/** Loads something of a run whenever the run changes. The old value stays until the new one is there. */
export function followRun<Value>(
  runId: () => string,
  load: (run: { id: string }) => Promise<Value>,
): Readonly<Followed<Value>> {
  let loaded = $state.raw<Followed<Value>>({});
  let [asked, answered] = [0, 0];
  $effect(() => {
    const request = ++asked;
    // While previews come faster than answers, an answer newer than the one shown is still worth showing.
    const settle = (next: Followed<Value>): void => {
      if (request > answered) [loaded, answered] = [next, request];
    };
    load({ id: runId() }).then(
      (value) => settle({ value }),
      (error: unknown) => request === asked && settle({ error: messageOf(error) }),
    );
  });
  return {
    get value() {
      return loaded.value;
    },
    get error() {
      return loaded.error;
    },
  };
}
