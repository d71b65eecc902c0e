import { ORPCError } from '@orpc/client';
import { SvelteMap } from 'svelte/reactivity';
import type { Wall } from '../../src-main/store/records.ts';
import { api } from '../host/index.ts';
import { messageOf } from '../ui/toasts.svelte.ts';
import { catalogue } from './catalogue.svelte.ts';
import { withName } from './draft.ts';
import { mergeDrafts } from './merge-drafts.ts';
import { same } from './three-way.ts';

const RETRY_MILLISECONDS = 3000;

/** A wall or a detail, as it is stored. */
export interface Saved {
  id: string;
  name: string;
  draft: object;
}

/** How one kind of them is written. */
export interface Storage<Stored extends Saved> {
  /** Rejects with a `CONFLICT` unless `base` is still the newest revision. */
  save: (base: Stored, draft: Stored['draft']) => Promise<Stored>;
  find: (id: string) => Promise<Stored | null>;
  /** Undefined if they clash. */
  merge: (base: Stored['draft'], mine: Stored['draft'], theirs: Stored['draft']) => Stored['draft'] | undefined;
  /** Stores the draft beside the original. */
  branch: (base: Stored, draft: Stored['draft']) => Promise<Stored>;
  named: (draft: Stored['draft'], name: string) => Stored['draft'];
  onsaved: (stored: Stored) => void;
}

/** An edit that could not be written because of another window. It stands until the user has dealt with it. */
export type Conflict<Stored extends Saved = Wall> =
  /** Both changed the same thing. The original has the other window's version, and `variant` this one's. */
  | { kind: 'clash'; original: Stored; variant: Stored }
  /** `draft` is nowhere but here. */
  | { kind: 'deleted'; original: Stored; draft: Stored['draft'] };

interface Edits<Stored extends Saved> {
  /** What they build on. */
  base: Stored;
  draft: Stored['draft'];
  /** Sent without an answer, so any of them may have been stored. */
  unconfirmed: Set<Stored['draft']>;
}

/**
 * Writes each edit at once, on top of the revision that it builds on. If another window has saved meanwhile, the two
 * are merged. An edit that cannot be written is kept and tried again until it is.
 */
export class Saving<Stored extends Saved> {
  failure = $state<string>();
  conflicts = $state.raw<Conflict<Stored>[]>([]);
  /** Told when edits have been written, merged, or moved to the variant `base`. */
  onrebase: ((id: string, base: Stored, draft: Stored['draft']) => void) | undefined;
  /** Told when what has edits turns out to be deleted. */
  ondeleted: (() => void) | undefined;

  /** By id: what the disk has not confirmed. */
  readonly #edits = new SvelteMap<string, Edits<Stored>>();
  #writing: Promise<void> | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly storage: Storage<Stored>) {}

  get busy(): boolean {
    return this.#edits.size > 0;
  }

  /** Whether closing the window now would lose an edit. */
  get holdsEdits(): boolean {
    return this.busy || this.conflicts.some(({ kind }) => kind === 'deleted');
  }

  unsaved(id: string): Pick<Edits<Stored>, 'base' | 'draft'> | undefined {
    return this.#edits.get(id);
  }

  save(base: Stored, draft: Stored['draft']): void {
    const edits = this.#edits.get(base.id);
    if (edits) edits.draft = draft;
    else this.#add(base, draft);
    void this.#write();
  }

  /** Waits until every edit is written, or has failed to be. */
  async settled(): Promise<void> {
    while (this.#writing) await this.#writing;
  }

  /** Throws unless every edit is on the disk. */
  async flush(): Promise<void> {
    void this.#write();
    await this.settled();
    if (this.failure !== undefined) throw new Error(`The last change is not saved. ${this.failure}`);
  }

  dismiss(conflict: Conflict<Stored>): void {
    this.conflicts = this.conflicts.filter((other) => other !== conflict);
  }

  #add(base: Stored, draft: Stored['draft']): void {
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing on screen follows it
    this.#edits.set(base.id, { base, draft, unconfirmed: new Set() });
  }

  #write(): Promise<void> {
    clearTimeout(this.#retry);
    return (this.#writing ??= this.#writeEach().then(() => {
      this.#writing = undefined;
      if (this.failure !== undefined) this.#retry = setTimeout(() => this.#write(), RETRY_MILLISECONDS);
      else if (this.busy) void this.#write();
    }));
  }

  async #writeEach(): Promise<void> {
    let failure: string | undefined;
    for (const edits of [...this.#edits.values()]) {
      await this.#writeOne(edits).catch((error: unknown) => (failure = messageOf(error)));
    }
    this.failure = failure;
  }

  async #writeOne(edits: Edits<Stored>): Promise<void> {
    const { base, draft } = edits;
    try {
      const saved = await this.storage.save(base, draft);
      this.#rebase(edits, saved, edits.draft);
    } catch (error) {
      if (error instanceof ORPCError && error.code === 'CONFLICT') return this.#reconcile(edits);
      edits.unconfirmed.add(draft);
      throw error;
    }
  }

  async #reconcile(edits: Edits<Stored>): Promise<void> {
    const { base } = edits;
    const stored = await this.storage.find(base.id);
    if (!stored) {
      this.#edits.delete(base.id);
      const others = this.conflicts.filter(({ kind, original }) => kind !== 'deleted' || original.id !== base.id);
      this.conflicts = [...others, { kind: 'deleted', original: base, draft: edits.draft }];
      return this.ondeleted?.();
    }
    const isOwn = [...edits.unconfirmed].some((sent) => same(sent, stored.draft));
    const merged = isOwn ? edits.draft : this.storage.merge(base.draft, edits.draft, stored.draft);
    if (merged) return this.#rebase(edits, stored, merged);
    const variant = await this.storage.branch(base, edits.draft);
    this.conflicts = [...this.conflicts, { kind: 'clash', original: stored, variant }];
    // The user may have typed on meanwhile.
    this.#rebase(edits, variant, this.storage.named(edits.draft, variant.name));
  }

  /** From now on the edits are `draft`, and build on `base`. */
  #rebase({ base: { id } }: Edits<Stored>, base: Stored, draft: Stored['draft']): void {
    this.#edits.delete(id);
    if (!same(draft, base.draft)) this.#add(base, draft);
    this.storage.onsaved(base);
    this.onrebase?.(id, base, draft);
  }
}

export const saving = new Saving<Wall>({
  save: async ({ id, revision }, draft) => ({ ...(await api.walls.save({ id, draft, revision })), draft }),
  find: (id) => api.walls.find({ id }),
  merge: mergeDrafts,
  branch: ({ id }, draft) => api.walls.duplicate({ id, asVariant: true, draft }),
  named: withName,
  onsaved: (wall) => catalogue.replace(wall),
});
