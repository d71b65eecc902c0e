// A verdict's `value` follows the inputs continuously, for studies and advice. Where another figure decides its status,
// a reader must see that one, or a failure would stand beside a value within its limit.
import { TRACE as CONDENSATE_TRACE } from '../criteria/condensate.ts';
import { MOST_DAYS as MOST_DECAY_DAYS } from '../criteria/wood-decay.ts';
import type { CriterionId, Figure, Measure, Verdict } from './verdict.ts';

/** The figure that decided a verdict, with the limit that it was held against. */
export interface Reading {
  label: string;
  /** Both are null where the criterion does not apply. */
  value: number | null;
  limit: number | null;
  /** `below`: reaching the limit is a failure already. */
  bound: Verdict['bound'] | 'below';
  measure: Measure;
}

type Judged = Verdict & { value: number; limit: number };
/** What differs from the verdict's own value and limit. Figures are found by their order, which stored runs share. */
type Decider = (verdict: Judged, first?: Figure, second?: Figure) => Partial<Reading> | undefined;

const DECIDERS: Partial<Record<CriterionId, Decider>> = {
  'wood-decay': ({ status, reason }, days) =>
    reason !== undefined && days && (status !== 'pass' || days.value <= MOST_DECAY_DAYS)
      ? { ...days, limit: MOST_DECAY_DAYS }
      : undefined,
  'vtt-decay': () => ({ bound: 'below' }),
  condensate: ({ reason, limit }, runOff) => {
    if (reason === 'none') return { limit: Math.max(limit, CONDENSATE_TRACE) };
    return reason === 'runs-down' && runOff ? { limit: runOff.value } : undefined;
  },
  'temperature-factor': ({ status, limit }, required) => ({
    label: 'Temperature factor',
    limit: status === 'fail' && required ? required.value : limit,
  }),
  'glaser-monthly': (_, remaining) => (remaining && remaining.value > 0 ? { ...remaining, limit: 0 } : undefined),
  'glaser-period': ({ status, value }, evaporable, reserve) => {
    if (evaporable && value > evaporable.value) return { limit: evaporable.value };
    if (status !== 'watch' || !evaporable || !reserve) return undefined;
    return { label: 'Drying reserve', value: evaporable.value - value, limit: reserve.value, bound: 'at-least' };
  },
};

export function readingOf(verdict: Verdict): Reading {
  const { id, valueLabel, value, limit, bound, measure, reason, figures } = verdict;
  const decided = value === null || limit === null ? {} : DECIDERS[id]?.({ ...verdict, value, limit }, ...figures);
  const label = reason === 'dried-out' ? `${valueLabel}, after the initial drying` : valueLabel;
  return { label, value, limit, bound, measure, ...decided };
}

export function exceedsLimit({ value, limit, bound }: Reading): boolean {
  if (value === null || limit === null) return false;
  return bound === 'at-least' ? value < limit : bound === 'below' ? value >= limit : value > limit;
}
