import { hasFraming, hasMinorCorrections, type UValue } from '../../case/steady/u-value.ts';
import { findingFor, type Finding } from '../../criteria/finding.ts';
import type { Limits } from '../../criteria/limits.ts';

/** W/(m² K). Limits are national; this one only tells an insulated element from a poorly insulated one. */
const GUIDE_VALUE = 0.35;

const REASONS = { over: 'fail', rough: 'watch', high: 'watch', met: 'pass', insulated: 'pass' } as const;
export type UValueFinding = Finding<keyof typeof REASONS, 'betweenStuds' | 'uncorrected'> & {
  /** Why it is only a rough guide. */
  doubt?: string;
  /** Usual corrections that were not entered. */
  notes: string[];
  hasMinorCorrections: boolean;
};

export function judgeUValue(uValue: UValue, { uValue: required }: Limits): UValueFinding {
  const { value, betweenStuds, resistance, warnings, corrections = [], notes = [] } = uValue;
  const limit = required ?? GUIDE_VALUE;
  const reason = (): UValueFinding['reason'] => {
    if (required !== undefined && value > limit) return 'over';
    if (warnings.length > 0) return 'rough';
    if (required !== undefined) return 'met';
    return value > limit ? 'high' : 'insulated';
  };
  const figures = {
    ...(hasFraming(uValue) && { betweenStuds }),
    ...(corrections.length > 0 && { uncorrected: 1 / resistance }),
  };
  const finding = findingFor(REASONS, reason(), { value, limit, figures });
  return { ...finding, doubt: warnings.at(0), notes, hasMinorCorrections: hasMinorCorrections(uValue) };
}
