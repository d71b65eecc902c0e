import { untrack } from 'svelte';

export interface Toast {
  id: number;
  message: string;
  failed: boolean;
  undo?: () => unknown;
}

const MOST_SHOWN = 3;
const SHOWN_MILLISECONDS = { plain: 4000, withUndo: 15_000 };

class Toasts {
  list = $state.raw<Toast[]>([]);
  /** A modal dialog makes the rest of the page inert, so toasts appear inside the topmost one. */
  places = $state.raw(['window']);
  #count = 0;

  /** Confirms what was done, and offers to take it back. */
  show(message: string, undo?: () => unknown): void {
    const id = this.#add({ message, failed: false, undo });
    setTimeout(() => this.dismiss(id), SHOWN_MILLISECONDS[undo ? 'withUndo' : 'plain']);
  }

  /** Stays until it is dismissed. */
  error(error: unknown): void {
    // These are bugs, which belong in the error log.
    if ([TypeError, RangeError, ReferenceError].some((kind) => error instanceof kind)) reportError(error);
    const message = messageOf(error);
    if (!untrack(() => this.list).some((toast) => toast.message === message)) this.#add({ message, failed: true });
  }

  dismiss(id: number): void {
    this.list = this.list.filter((toast) => toast.id !== id);
  }

  showIn(place: string): () => void {
    this.places = [...untrack(() => this.places), place];
    return () => (this.places = untrack(() => this.places).filter((other) => other !== place));
  }

  #add(toast: Omit<Toast, 'id'>): number {
    const id = ++this.#count;
    this.list = [...untrack(() => this.list), { ...toast, id }].slice(-MOST_SHOWN);
    return id;
  }
}

export const toasts = new Toasts();

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs what a user asked for. If it fails, the reason is shown and the result is undefined. */
export async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    toasts.error(error);
    return undefined;
  }
}
