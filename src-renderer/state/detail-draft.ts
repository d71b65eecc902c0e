import type { Recipe } from '../../solver/case/detail/junctions/recipe.ts';
import type { DetailDraft, DetailRecord, StoredDetail } from '../../src-main/store/detail-records.ts';
import { Clash, mergeKeys, same } from './three-way.ts';

export type { DetailDraft };

/** What the user sets: a junction's recipe, or else a free drawing. That has no name or notes of its own. */
export interface DetailEdits {
  name?: string;
  notes?: string;
  recipe?: Recipe;
  drawing?: DetailDraft;
}

export interface OpenDetail extends DetailRecord {
  draft: DetailEdits;
  /** The stored drawing, which for a junction was built from its recipe. */
  drawn: DetailDraft;
}

export function opened({ draft, ...record }: StoredDetail): OpenDetail {
  const { name, notes, ...detail } = draft.detail;
  const drawn = { ...draft, detail };
  const content = record.junction ? { recipe: record.junction.recipe } : { drawing: drawn };
  return { ...record, drawn, draft: { name, notes, ...content } };
}

/** As the routes take it. */
export function toStore(
  { drawn }: OpenDetail,
  { name, notes, recipe, drawing = drawn }: DetailEdits,
): { draft: DetailDraft; recipe?: Recipe } {
  return { draft: { ...drawing, detail: { ...drawing.detail, name, notes } }, recipe };
}

export function sameResults(a: DetailEdits, b: DetailEdits): boolean {
  return same([a.recipe, a.drawing], [b.recipe, b.drawing]);
}

/** Undefined if they clash. A drawing counts as one thing: two changes to it may make a third that nobody drew. */
export function mergeDetailEdits(base: DetailEdits, mine: DetailEdits, theirs: DetailEdits): DetailEdits | undefined {
  const content = ['recipe', 'drawing'];
  try {
    return mergeKeys(base, mine, theirs, { linkedTo: (key) => (content.includes(key) ? content : []) });
  } catch (error) {
    if (error instanceof Clash) return undefined;
    throw error;
  }
}
