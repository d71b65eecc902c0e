import type { JudgedRun } from './judged-run.ts';
import type { CriterionId } from './verdict.ts';

/** Why a method is ruled out by what lies beyond the outer face, or by a covering that holds rain; nothing if it is not. */
export function ruledOut(id: CriterionId, { space, layers }: JudgedRun): string | undefined {
  const isGlaser = id === 'glaser-monthly' || id === 'glaser-period';
  if (space === 'ground' && isGlaser) return 'Glaser’s method does not apply against the ground.';
  if (space === 'ground' && id === 'temperature-factor') return 'It is not defined against the ground.';
  if (isGlaser && layers[0].drains) return 'Glaser’s method does not apply under gravel or planting, which hold rain.';
  if (id === 'glaser-period' && space !== 'outdoors') return 'Its fixed winter applies only to outdoor air.';
  return undefined;
}
