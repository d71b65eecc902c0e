import { highestBy } from '../core/statistics.ts';
import { decidingVerdict } from './answer.ts';
import type { CriterionId, Verdict } from './verdict.ts';

/** How far from its limit a value is harmless, where that is not the limit itself. */
const HARMLESS_SPAN: Partial<Record<CriterionId, number>> = {
  'wood-moisture': 0.08,
  'fibre-moisture': 0.08,
  'wood-decay': 0.2,
  'interior-insulation': 0.2,
  'surface-condensation': 4,
  'temperature-factor': 0.3,
};

/** 0 for a harmless value, 1 at the limit, and more beyond it. */
export function shareOfLimit({ id, value, limit, bound }: Verdict): number {
  if (value === null || limit === null) return 0;
  const beyond = bound === 'at-most' ? value - limit : limit - value;
  return Math.max(0, 1 + beyond / (HARMLESS_SPAN[id] ?? (limit || 1)));
}

/**
 * The verdict to show first: the one that decides the answer or, if all pass, the one nearest its limit. Drying comes
 * last among those that pass, because a run that settles stops just under its limit.
 */
export function leadingVerdict(verdicts: readonly Verdict[]): Verdict | undefined {
  const counted = verdicts.filter(({ advisory, status }) => !advisory && status !== 'not-applicable');
  return decidingVerdict(verdicts) ?? highestBy(counted, ({ id }) => Number(id !== 'drying'), shareOfLimit);
}
