import { referencedFiles, withoutMeasurements } from '../../solver/case/input.ts';
import { isBuiltin } from '../../solver/climate/builtin-name.ts';
import { contentHash } from './packing.ts';
import type { WallDraft } from './records.ts';

export function wallName(draft: WallDraft): string {
  return draft.case.name?.trim() || 'Unnamed wall';
}

export function renamed(draft: WallDraft, name: string): WallDraft {
  return { ...draft, case: { ...draft.case, name } };
}

/** Without generated weather, and without files that the case no longer names. */
export function withOwnFilesOnly(draft: WallDraft): WallDraft {
  const used = new Set(referencedFiles(draft.case).map(({ name }) => name));
  const files = Object.entries(draft.files).filter(([name]) => used.has(name) && !isBuiltin(name));
  return { case: draft.case, files: Object.fromEntries(files) };
}

/** Changes with everything in a wall but its name, its notes, its measurements and the order of its keys. */
export function fingerprint(draft: WallDraft): string {
  const { case: wall, files } = withOwnFilesOnly({ ...draft, case: withoutMeasurements(draft.case) });
  return contentPrint([{ ...wall, name: undefined, notes: undefined }, files]);
}

/** A hash that does not depend on the order of keys. */
export function contentPrint(content: unknown): string {
  const json = JSON.stringify(content, (_key, value: unknown) =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
  return contentHash(json).slice(0, 32);
}
