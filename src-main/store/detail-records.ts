import type { DetailAssessment } from '../../solver/assess/detail/assessment.ts';
import { filesOfDetail } from '../../solver/case/detail/input.ts';
import type { Recipe } from '../../solver/case/detail/junctions/recipe.ts';
import type { Detail } from '../../solver/case/detail/schema.ts';
import { isBuiltin } from '../../solver/climate/builtin-name.ts';
import type { Message } from '../../solver/core/input-error.ts';
import type { SteadySummary, TransientSummary } from '../../solver/solution/detail/outcome.ts';
import { contentPrint } from './drafts.ts';
import type { RunRecord, WallRecord } from './records.ts';

/** A detail as the editor holds it. */
export interface DetailDraft {
  detail: Detail;
  /** File name in the detail → attachment id. */
  files: Record<string, string>;
  /** What it leaves out of the walls that it was built from. These sentences lead the warnings of its runs. */
  omissions?: string[];
}

/** How a detail follows its walls. */
export interface JunctionLink {
  recipe: Recipe;
  /** The fingerprints of its walls when it was last built. */
  builtFrom?: string;
  /** Why it cannot be built from them as they are now. It keeps its last drawing, but cannot be run. */
  fault?: Message;
}

export interface DetailRecord extends Omit<WallRecord, 'variantOf' | 'inclination'> {
  /** Null for a free drawing. */
  junction: JunctionLink | null;
}

export interface StoredDetail extends DetailRecord {
  draft: DetailDraft;
}

export interface DetailRunRecord extends Omit<RunRecord, 'wallId' | 'wallName' | 'summary' | 'verdict' | 'reserve'> {
  detailId: string | null;
  detailName: string;
  summary: SteadySummary | TransientSummary | null;
  verdict: DetailAssessment['answer']['status'] | null;
}

export function detailName({ detail }: DetailDraft): string {
  return detail.name?.trim() || 'Unnamed detail';
}

export function renamedDetail(draft: DetailDraft, name: string): DetailDraft {
  return { ...draft, detail: { ...draft.detail, name } };
}

/** Without generated weather, and without files that the detail no longer names. */
export function withOwnDetailFiles(draft: DetailDraft): DetailDraft {
  const used = new Set(filesOfDetail(draft.detail).map(({ name }) => name));
  const files = Object.entries(draft.files).filter(([name]) => used.has(name) && !isBuiltin(name));
  return { ...draft, files: Object.fromEntries(files) };
}

/** Changes with all but the name and the notes. A junction with a fault matches no run. */
export function detailFingerprint(draft: DetailDraft, junction?: JunctionLink | null): string {
  const { detail, files, omissions = [] } = withOwnDetailFiles(draft);
  return contentPrint([{ ...detail, name: undefined, notes: undefined }, files, omissions, junction?.fault]);
}
