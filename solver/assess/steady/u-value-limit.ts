import type { UValue } from '../../case/steady/u-value.ts';
import { findingFor, type Finding } from '../../criteria/finding.ts';
import type { Limits } from '../../criteria/limits.ts';

/** W/(m² K). Limits are national; this one only tells an insulated element from a poorly insulated one. */
const GUIDE_VALUE = 0.35;

const REASONS = { over: 'fail', rough: 'watch', high: 'watch', met: 'pass', insulated: 'pass' } as const;
export type UValueFinding = Finding<keyof typeof REASONS, 'betweenStuds'>;

export function judgeUValue({ value, betweenStuds, warnings }: UValue, { uValue: required }: Limits): UValueFinding {
  const limit = required ?? GUIDE_VALUE;
  const reason = (): UValueFinding['reason'] => {
    if (required !== undefined && value > limit) return 'over';
    if (warnings.length > 0) return 'rough';
    if (required !== undefined) return 'met';
    return value > limit ? 'high' : 'insulated';
  };
  return findingFor(REASONS, reason(), { value, limit, figures: value === betweenStuds ? {} : { betweenStuds } });
}
