import { caseDoubts } from '../../solver/case/doubts/case-doubts.ts';
import type { Case } from '../../solver/case/schema.ts';
import { messagePath, type KeyPath, type Message } from '../../solver/core/input-error.ts';
import { messageOnScreen } from '../../solver/present/input-messages.ts';
import { settings } from './settings.svelte.ts';

/** An edit makes a new case, so each is checked once, however many fields ask. */
const checked = new WeakMap<Case, Message[]>();

/** The warnings about the value at `path` or within it. The window has no tables; theirs come with the results. */
export function doubtsAt(wall: Case, ...path: KeyPath): Message[] {
  const doubts = checked.get(wall) ?? caseDoubts({ case: wall, attachments: new Map() });
  checked.set(wall, doubts);
  return doubts.filter((doubt) => path.every((key, depth) => messagePath(doubt)?.[depth] === key));
}

/** The same as the text of a field's `warning`. */
export function warningAt(wall: Case, ...path: KeyPath): string | undefined {
  return (
    doubtsAt(wall, ...path)
      .map((doubt) => messageOnScreen(doubt, settings.units))
      .join(' ') || undefined
  );
}
