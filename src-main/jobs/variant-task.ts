import { Recent } from '../../solver/core/recent.ts';
import type { VariantResult } from '../../solver/study/result.ts';
import type { StudyBase } from '../../solver/study/schema.ts';
import { variantResult, type Variant } from '../../solver/study/solve-variant.ts';
import type { TaskContext } from './task.ts';

/** Studies that run side by side take turns in the same children. */
const bases = new Recent<StudyBase>(3);

/** `key` names the base, which is sent only after the child has answered that it lacks it. */
export function studyVariant(
  { key, base: sent, variant }: { key: string; base?: StudyBase; variant: Variant },
  { onProgress }: TaskContext,
): VariantResult | undefined | 'needs-base' {
  const base = sent ? bases.set(key, sent) : bases.get(key);
  return base ? variantResult(base.input, base.study, variant, onProgress) : 'needs-base';
}
