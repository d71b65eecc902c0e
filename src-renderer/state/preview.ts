import { ORPCError } from '@orpc/client';
import type { Message } from '../../solver/core/input-error.ts';
import { messageOnScreen } from '../../solver/present/input-messages.ts';
import { api } from '../host/index.ts';
import { messageOf } from '../ui/toasts.svelte.ts';
import type { WallDraft } from './draft.ts';
import { settings } from './settings.svelte.ts';

export type Preview =
  { kind: 'finished'; id: string } | { kind: 'unsolvable'; problem: Message } | { kind: 'superseded' };

/** A preview supersedes only those of its own window. */
const WINDOW_ID = crypto.randomUUID();

/** Why the application refused a call, with the keys at fault where it names any. */
export function problemOf(error: unknown): Message {
  return error instanceof ORPCError && Array.isArray(error.data) ? (error.data as Message) : [messageOf(error)];
}

/** The same in the names and units on screen, for a toast. */
export function onScreen(error: unknown): Error {
  return new Error(messageOnScreen(problemOf(error), settings.units), { cause: error });
}

/** Never rejects. */
export async function solvePreview(draft: WallDraft): Promise<Preview> {
  try {
    const outcome = await api.previews.run({ draft, windowId: WINDOW_ID });
    switch (outcome.kind) {
      case 'refused':
        return { kind: 'unsolvable', problem: outcome.parts };
      case 'stalled':
        return { kind: 'unsolvable', problem: [{ words: outcome.message, path: ['layers', outcome.layer - 1] }] };
      default:
        return outcome;
    }
  } catch (error) {
    return { kind: 'unsolvable', problem: problemOf(error) };
  }
}
