import { toasts } from '../ui/toasts.svelte.ts';

/** A copy that `mutate` has altered. If it refuses, the reason is shown and the result is undefined. */
export function editedCopy<Draft>(before: Draft, mutate: (draft: Draft) => void): Draft | undefined {
  const copy = structuredClone(before);
  try {
    mutate(copy);
  } catch (error) {
    toasts.error(error);
    return undefined;
  }
  // Through JSON, as it will be stored: this drops cleared keys and any reactive proxy.
  return JSON.parse(JSON.stringify(copy)) as Draft;
}
