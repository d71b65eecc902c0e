import type { MaterialRecord } from '../../src-main/store/materials.ts';
import { api } from '../host/index.ts';
import { attempt } from '../ui/toasts.svelte.ts';

/** The list outlives the views, so that a picker is ready at once while it is fetched again. */
class Library {
  records = $state.raw<MaterialRecord[]>();
  #latest: Promise<unknown> = Promise.resolve();

  refresh(): Promise<unknown> {
    this.#latest = attempt(async () => (this.records = await api.materials.list()));
    return this.#latest;
  }

  /** Resolves once the list that was last asked for is there. */
  loaded(): Promise<unknown> {
    return this.#latest;
  }
}

export const library = new Library();
