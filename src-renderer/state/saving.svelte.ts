import { SvelteMap } from 'svelte/reactivity';
import { api } from '../host/index.ts';
import { messageOf } from '../ui/toasts.svelte.ts';
import { catalogue } from './catalogue.svelte.ts';
import type { WallDraft } from './draft.ts';

const RETRY_MILLISECONDS = 3000;

/** Writes each edit at once. One that cannot be written is kept and tried again until it is. */
class Saving {
  /** The newest draft of each wall that the disk has not confirmed. */
  readonly unsaved = new SvelteMap<string, WallDraft>();
  failure = $state<string>();
  #writing: Promise<void> | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  save(wallId: string, draft: WallDraft): void {
    this.unsaved.set(wallId, draft);
    void this.#write();
  }

  /** Throws unless every edit is on the disk. */
  async flush(): Promise<void> {
    do await this.#write();
    while (this.unsaved.size > 0 && this.failure === undefined);
    if (this.failure !== undefined) throw new Error(`The last change is not saved. ${this.failure}`);
  }

  #write(): Promise<void> {
    clearTimeout(this.#retry);
    return (this.#writing ??= this.#writeEach().then(() => {
      this.#writing = undefined;
      if (this.failure !== undefined) this.#retry = setTimeout(() => this.#write(), RETRY_MILLISECONDS);
      else if (this.unsaved.size > 0) void this.#write();
    }));
  }

  async #writeEach(): Promise<void> {
    let failure: string | undefined;
    for (const [id, draft] of [...this.unsaved]) {
      try {
        catalogue.replace(await api.walls.save({ id, draft }));
        if (this.unsaved.get(id) === draft) this.unsaved.delete(id);
      } catch (error) {
        failure = messageOf(error);
      }
    }
    this.failure = failure;
  }
}

export const saving = new Saving();
